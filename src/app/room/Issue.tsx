import type { ReactNode } from 'react';
import { useParams, useSearchParams } from 'wouter';
import { lastProtocol } from '../../core/alerts/choices';
import type { Situation } from '../../core/alerts/situation';
import { LIMITS } from '../../core/records/limits';
import { MODES } from '../../core/records/record';
import { readClock } from '../../device/clock';
import type { StoredPack } from '../../device/database';
import { nameIn } from '../alert/heading';
import { AlertNotFound } from '../alert/NamedActivation';
import { DeclaredField } from '../alert/take-down/DeclaredField';
import { draftOf } from '../alert/take-down/draft';
import { prefill } from '../alert/take-down/form';
import { ModeField } from '../alert/take-down/ModeField';
import { ProcedurePicker } from '../alert/take-down/ProcedurePicker';
import { t as field } from '../alert/take-down/text';
import { useOwnPack, usePhone, useSelf } from '../shell/session';
import { useLive } from '../shell/useLive';
import { TextArea, TextField } from '../ui/Field';
import { useDraft } from '../ui/useDraft';
import { IssueFrame } from './IssueFrame';
import { readIssuedThread, territoryOf } from './read';
import { t } from './text';
import { UnitPicker } from './UnitPicker';

function Form({ pack, follows }: { pack: StoredPack; follows?: Situation }): ReactNode {
  const phone = usePhone();
  const self = useSelf();
  const [query] = useSearchParams();
  const [form, setForm, clear] = useDraft(`issue.${follows ? nameIn(follows) : ''}.${query.toString()}`, {
    ...prefill(query, pack, follows),
    ...(!follows && { mode: '' as const }),
    to: follows ? territoryOf(follows, self) : [],
  });
  const change = (part: Partial<typeof form>): void => setForm((current) => ({ ...current, ...part }));

  return (
    <IssueFrame
      title={t(follows ? 'update' : 'new')}
      back={follows ? `/issue/${nameIn(follows)}` : '/issue'}
      mode={form.mode}
      to={form.to}
      prepare={async () =>
        draftOf(form, {
          pack,
          follows,
          clock: await readClock(phone),
          content: { origin: 'room', sender: self.unit.name },
        })
      }
      onIssued={clear}
    >
      {!follows && <ModeField modes={MODES} value={form.mode} onChange={(mode) => change({ mode })} />}
      <ProcedurePicker
        pack={pack}
        form={form}
        onChange={change}
        follows={!!follows}
        fixed={!!(follows && lastProtocol(follows, [pack]))}
      />
      <UnitPicker value={form.to} onChange={(to) => change({ to })} />
      <DeclaredField value={form.declared} onChange={(declared) => change({ declared })} />
      <TextField
        label={t('authorised')}
        maxLength={LIMITS.line}
        value={form.by}
        onChange={(by) => change({ by })}
      />
      <TextArea
        label={field('instruction')}
        hint={field('instructionHint')}
        maxLength={LIMITS.text}
        value={form.instruction}
        onChange={(instruction) => change({ instruction })}
      />
    </IssueFrame>
  );
}

/** Issues an alert from a procedure, or the next revision of one. */
export default function Issue(): ReactNode {
  const pack = useOwnPack();
  const { name } = useParams();
  const follows = useLive(async (phone) => (name && (await readIssuedThread(phone, name))) || null, [name]);
  if (!pack || follows === undefined) return null;
  return name && !follows ? <AlertNotFound /> : <Form pack={pack} follows={follows ?? undefined} />;
}
