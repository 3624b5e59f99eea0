import { MessageSquareText } from 'lucide-react';
import type { ReactNode } from 'react';
import { during } from '../../../core/activations/activation';
import { ofKind, writtenAt } from '../../../core/records/record';
import type { StoredActivation } from '../../../device/read';
import { readSyncStatus } from '../../../device/sync/outbox';
import { useSelf } from '../../shell/session';
import { useLive } from '../../shell/useLive';
import { useNow } from '../../shell/useNow';
import { ButtonLink } from '../../ui/Button';
import { Notice } from '../../ui/Notice';
import { t } from './text';

/** In seconds. With a signal an answer is gone by then, and a hanging request should not be waited out. */
const GRACE = 10;

/** Offers the SMS while the unit's answer to someone else's alert is stuck on this phone. */
export default function ReplyBySms({
  activation: { current, log },
}: {
  activation: StoredActivation;
}): ReactNode {
  const { key, server } = useSelf();
  const now = useNow(GRACE / 2);
  const status = useLive(readSyncStatus, []);
  const answer = ofKind(during(current, log), 'receipt', 'clarification').at(-1);
  if (answer?.state !== 'pending' || answer.handed || answer.author !== key) return null;
  const isStuck = server ? status?.failure || now - writtenAt(answer) > GRACE : current.alert.author !== key;
  if (!isStuck) return null;

  const action = (
    <ButtonLink href={`/send/record/${answer.id}`} icon={MessageSquareText}>
      {t('reply.send')}
    </ButtonLink>
  );
  return (
    <Notice tone="warning" action={action}>
      {t(`reply.${answer.kind}`)}
    </Notice>
  );
}
