import type { ReactNode } from 'react';
import type { Protocol } from '../../../core/protocols/lookup';
import type { Values } from '../../../core/protocols/scripts';
import { blanksToAsk } from '../../../core/room/message';
import { BlankField } from '../../protocols/BlankField';
import { Disclosure } from '../../ui/Disclosure';
import { t } from './text';

interface Props {
  protocol: Protocol;
  values: Values;
  onChange: (id: string, value: string) => void;
}

/** The scripts' blanks, filled here once so that no unit has to guess them. */
export function Blanks({ protocol, values, onChange }: Props): ReactNode {
  const { now, later } = blanksToAsk(protocol);
  const field = (id: string): ReactNode => {
    const blank = protocol.pack.blanks[id];
    return (
      blank && (
        <BlankField
          key={id}
          blank={blank}
          value={values[id] ?? ''}
          onChange={(value) => onChange(id, value)}
        />
      )
    );
  };
  return (
    <>
      {now.map(field)}
      {later.length > 0 && <Disclosure title={t('reportBlanks')}>{later.map(field)}</Disclosure>}
    </>
  );
}
