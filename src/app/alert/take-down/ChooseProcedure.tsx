import { type ReactNode, useState } from 'react';
import { blanksSaid } from '../../../core/alerts/choices';
import { reading } from '../../../core/alerts/revise';
import { findProtocol } from '../../../core/protocols/lookup';
import type { StoredPack } from '../../../device/database';
import type { StoredActivation } from '../../../device/read';
import { navigate } from '../../shell/location';
import { useOwnPack, usePhone } from '../../shell/session';
import { Button } from '../../ui/Button';
import { Failure } from '../../ui/Notice';
import { Screen } from '../../ui/Screen';
import { Explained, useAction } from '../../ui/useAction';
import { AlertBand } from '../AlertBand';
import { nameIn } from '../heading';
import { NamedActivation } from '../NamedActivation';
import { blanksFor } from './draft';
import { prefill } from './form';
import { ProcedurePicker } from './ProcedurePicker';
import { t } from './text';

function Form({ activation, pack }: { activation: StoredActivation; pack: StoredPack }): ReactNode {
  const phone = usePhone();
  const { procedure, suggested, headline } = activation.current.alert.body;
  const [form, setForm] = useState({
    ...prefill(new URLSearchParams({ procedure: procedure ?? suggested ?? '' }), pack),
    blanks: blanksSaid(activation),
  });
  const back = `/alert/${nameIn(activation)}`;
  const save = useAction(async () => {
    const protocol = findProtocol([pack], form.procedure);
    if (!protocol) throw new Explained(t(form.hazard ? 'lacks.level' : 'lacks.hazard'));
    await phone.write(
      reading(activation.current, protocol, { pack: pack.hash, blanks: blanksFor(form, protocol) }),
    );
    navigate(back, { replace: true });
  });
  return (
    <>
      <AlertBand mode={activation.thread.mode} />
      <Screen
        title={t('title.choose')}
        subtitle={headline}
        back={back}
        onSubmit={() => save.run()}
        action={
          <>
            <Failure of={save} />
            <Button type="submit" variant="primary" large busy={save.busy}>
              {t('save.procedure')}
            </Button>
          </>
        }
      >
        <p className="muted small">{t('chooseAdvice')}</p>
        <ProcedurePicker pack={pack} form={form} onChange={(part) => setForm({ ...form, ...part })} />
      </Screen>
    </>
  );
}

/** Gives a procedure to an agency's alert that names none. */
export default function ChooseProcedure(): ReactNode {
  const pack = useOwnPack();
  return (
    <NamedActivation>{(activation) => pack && <Form activation={activation} pack={pack} />}</NamedActivation>
  );
}
