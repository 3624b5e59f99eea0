import { FileUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { alertFrom } from '../../../core/alerts/revise';
import { findProtocol } from '../../../core/protocols/lookup';
import type { Draft } from '../../../core/records/envelope';
import type { FileRef } from '../../../core/records/fields';
import type { UnitId } from '../../../core/records/ids';
import { blanksFrom, suggestedWords } from '../../../core/room/message';
import { automaticBlanks } from '../../../core/protocols/scripts';
import { formatDateTime } from '../../../core/time/zoned';
import type { StoredPack } from '../../../device/database';
import { attach } from '../../../device/files';
import { blanksFor } from '../../alert/take-down/draft';
import { prefill } from '../../alert/take-down/form';
import { ProcedurePicker } from '../../alert/take-down/ProcedurePicker';
import { useOwnPack, usePacks, usePhone, useSelf } from '../../shell/session';
import { useNow } from '../../shell/useNow';
import { Button } from '../../ui/Button';
import { Card } from '../../ui/Card';
import { Checkbox } from '../../ui/Checkbox';
import { Facts } from '../../ui/Facts';
import { List, Row } from '../../ui/List';
import { Failure, Notice } from '../../ui/Notice';
import { Screen } from '../../ui/Screen';
import { pickFiles } from '../../ui/share';
import { Explained, useAction } from '../../ui/useAction';
import { ChannelTexts } from './ChannelTexts';
import { IssueFrame } from './IssueFrame';
import { type Authorised, MessageFields } from './MessageFields';
import { ReachSummary } from './ReachSummary';
import { type LoadedAlert, readCapFile } from './read-cap';
import { t } from './text';
import { UnitPicker } from './UnitPicker';

function CapForm({
  alert: { draft, suggestion, attachments },
  pack,
}: {
  alert: LoadedAlert;
  pack: StoredPack;
}): ReactNode {
  const phone = usePhone();
  const { zone } = useSelf().unit;
  const now = useNow(30);
  const { body, mode } = draft;
  const [form, setForm] = useState({
    ...prefill(new URLSearchParams({ procedure: suggestion?.id ?? '' }), pack),
    blanks: body.blanks ?? {},
  });
  const [to, setTo] = useState<UnitId[]>([]);
  const [knowingly, setKnowingly] = useState(false);
  const [typed, setTyped] = useState<Partial<Authorised>>({});
  const protocol = findProtocol([pack], form.procedure);
  const blanks = { ...(protocol && blanksFrom(protocol, { ...body, ...typed })), ...form.blanks };
  const words = protocol && suggestedWords(protocol, blanks);
  const message = {
    sender: body.sender ?? '',
    headline: body.headline ?? words?.headline ?? '',
    description: body.description ?? words?.description ?? '',
    instruction: body.instruction ?? words?.instruction ?? '',
    area: body.area ?? '',
    by: '',
    ...typed,
  };
  const expiry =
    !body.ends && body.expires !== undefined && body.expires <= now && formatDateTime(body.expires, zone);

  async function prepare(): Promise<Draft<'alert'>> {
    if (expiry && !knowingly) throw new Explained(t('cap.mustKnow'));
    const files: FileRef[] = [];
    for (const { bytes, lazy } of attachments) files.push(await attach(phone, bytes, { lazy }));
    const content = {
      ...body,
      origin: 'room' as const,
      via: 'file',
      pack: pack.hash,
      blanks: blanksFor({ ...form, blanks }, protocol),
      files,
      // With its expiry it would be over on arrival, and no phone would show it.
      ...(expiry && { expires: undefined, doubts: [...(body.doubts ?? []), 'expired'] }),
    };
    return { ...(protocol ? alertFrom(protocol, content) : { ...draft, body: content }), mode };
  }

  const values = { ...automaticBlanks(pack, { now, declared: body.declared, zone }), ...blanks };
  const preview = (
    <>
      <ReachSummary to={to} isPublic={protocol?.level.public ?? draft.circle === 'public'} />
      {protocol && <ChannelTexts protocol={protocol} mode={mode} values={values} />}
    </>
  );
  return (
    <IssueFrame title={t('cap.title')} back="/issue" {...{ mode, to, message, prepare, preview }}>
      <Card>
        <strong>{body.headline}</strong>
        <Facts items={[[t('cap.sent'), formatDateTime(body.declared, zone)]]} />
      </Card>
      {expiry && (
        <Notice tone="warning" title={t('cap.expired', { time: expiry })}>
          <Checkbox label={t('cap.knowingly')} checked={knowingly} onChange={setKnowingly} />
        </Notice>
      )}
      <UnitPicker hazard={form.hazard} value={to} onChange={setTo} />
      <Notice>{t(body.ends ? 'cap.ends' : suggestion ? 'cap.suggested' : 'cap.choose')}</Notice>
      {!body.ends && (
        <ProcedurePicker pack={pack} form={form} onChange={(part) => setForm({ ...form, ...part })} />
      )}
      <MessageFields message={message} onChange={(part) => setTyped({ ...typed, ...part })} />
    </IssueFrame>
  );
}

/** Issues an agency's CAP file to chosen units. */
export default function LoadCap(): ReactNode {
  const { unit } = useSelf();
  const packs = usePacks();
  const pack = useOwnPack();
  const now = useNow(30);
  const [loaded, setLoaded] = useState<LoadedAlert[]>();
  const [chosen, setChosen] = useState<LoadedAlert>();
  const load = useAction(async (file: File) => setLoaded(await readCapFile(file, unit, packs, now)));
  const alert = chosen ?? (loaded?.length === 1 ? loaded[0] : undefined);
  if (pack && alert) return <CapForm alert={alert} pack={pack} />;

  return (
    <Screen
      title={t('cap.title')}
      back="/issue"
      action={
        <Button
          variant="primary"
          icon={FileUp}
          busy={load.busy}
          onClick={() => void pickFiles().then(([file]) => file && load.run(file))}
        >
          {t('cap.pick')}
        </Button>
      }
    >
      <p>{t(loaded ? 'cap.several' : 'cap.advice')}</p>
      <Failure of={load} />
      <List>
        {loaded?.map((each, i) => (
          <Row
            key={i}
            title={each.draft.body.headline ?? each.draft.body.sender}
            detail={each.draft.body.area}
            onClick={() => setChosen(each)}
          />
        ))}
      </List>
    </Screen>
  );
}
