import type { ReactNode } from 'react';
import { inLogOf } from '../../../core/activations/activation';
import { blanksSaid } from '../../../core/alerts/choices';
import type { Protocol } from '../../../core/protocols/lookup';
import type { Mechanism } from '../../../core/protocols/pack';
import { automaticBlanks, type ScriptInMode } from '../../../core/protocols/scripts';
import { LIMITS } from '../../../core/records/limits';
import type { StoredActivation } from '../../../device/read';
import { ScriptCard } from '../../protocols/ScriptCard';
import { usePhone, useSelf } from '../../shell/session';
import { useNow } from '../../shell/useNow';
import { Failure } from '../../ui/Notice';
import { useAction } from '../../ui/useAction';
import { t } from './text';

interface Props {
  activation: StoredActivation;
  protocol: Protocol;
  /** From `scriptsFor` or `inMode`. */
  script: ScriptInMode;
  mechanism?: Mechanism;
  untitled?: boolean;
}

/** A script filled from an alert. What staff type in one is in all the others of that level. */
export function AlertScript({ activation, ...card }: Props): ReactNode {
  const phone = usePhone();
  const { zone, name } = useSelf().unit;
  const now = useNow(30);
  const { pack } = card.protocol;
  const { declared, names } = activation.current;
  // The official wording is in the pack; any other exists nowhere unless the log keeps it.
  const keep = useAction((text: string) =>
    phone.write({
      kind: 'entry',
      ...inLogOf(activation),
      body: { text: t('adapted', { text }).slice(0, LIMITS.text) },
    }),
  );
  return (
    <>
      <ScriptCard
        {...card}
        pack={pack}
        mode={activation.thread.mode}
        values={{ ...automaticBlanks(pack, { now, declared, zone, unit: name }), ...blanksSaid(activation) }}
        draftKey={names[0] ?? ''}
        onSent={({ text, adapted }) => adapted && keep.run(text)}
      />
      <Failure of={keep} />
    </>
  );
}
