import { Check } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useParams } from 'wouter';
import { markHanded } from '../../../device/sync/outbox';
import { replySms } from '../../../formats/sms/write';
import { AlertBand } from '../../alert/AlertBand';
import { navigate } from '../../shell/location';
import { usePhone } from '../../shell/session';
import { useLive } from '../../shell/useLive';
import { kindName } from '../../text/terms';
import { Button } from '../../ui/Button';
import { Failure, Notice } from '../../ui/Notice';
import { Screen } from '../../ui/Screen';
import { useAction } from '../../ui/useAction';
import { useDraft } from '../../ui/useDraft';
import { t } from '../text';
import { SmsButton, SmsForm } from './Sms';

/** One small record, such as a receipt, as an SMS. */
export default function SendRecord(): ReactNode {
  const { id = '' } = useParams();
  const phone = usePhone();
  const record = useLive(async ({ db }) => (await db.records.get(id)) ?? null, [id]);
  // Never cleared: replies go to the same room every time.
  const [number, setNumber] = useDraft('sms.room', '');
  const [left, setLeft] = useState(false);
  const finish = useAction(async () => {
    await markHanded(phone, [id]);
    navigate('/', { replace: true });
  });
  if (!record) {
    return (
      <Screen title={t('sms.title')} back="/">
        {record === null && <Notice>{t('notHere')}</Notice>}
      </Screen>
    );
  }

  const word = record.kind === 'receipt' ? t('sms.received') : 'Chaski';
  const sms = { text: replySms(word, record.mode, record.bytes), number, onLeave: () => setLeft(true) };
  const action = (
    <>
      <SmsButton {...sms} again={left} />
      {left && (
        <Button variant="primary" icon={Check} busy={finish.busy} onClick={() => finish.run()}>
          {t('sms.sent')}
        </Button>
      )}
    </>
  );
  return (
    <>
      <AlertBand mode={record.mode} />
      <Screen title={t('sms.title')} subtitle={kindName(record.kind)} back="/" action={action}>
        {record.state === 'accepted' && <Notice tone="good">{t('sms.arrived')}</Notice>}
        <SmsForm {...sms} onNumber={setNumber} />
        <p className="muted">{t('sms.whole')}</p>
        <Failure of={finish} />
      </Screen>
    </>
  );
}
