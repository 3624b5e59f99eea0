import { MailOpen, RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatDateTime, MINUTE } from '../../core/time/zoned';
import { sync } from '../../device/sync/exchange';
import { offerAgain, readSyncStatus } from '../../device/sync/outbox';
import { usePhone, useSelf } from '../shell/session';
import { useLive } from '../shell/useLive';
import { useClock } from '../shell/useNow';
import { serverTrouble } from '../text/terms';
import { Button, ButtonLink } from '../ui/Button';
import { Card } from '../ui/Card';
import { Facts } from '../ui/Facts';
import { Failure, Notice } from '../ui/Notice';
import { Screen } from '../ui/Screen';
import { useAction } from '../ui/useAction';
import { t } from './text';
import { Waiting } from './Waiting';

/** The server, and every record that has not reached it. */
export default function Sync(): ReactNode {
  const phone = usePhone();
  const { server, unit } = useSelf();
  const status = useLive(readSyncStatus, []);
  const { warning } = useClock(MINUTE);
  const retry = useAction(
    async () => {
      await offerAgain(phone);
      await sync(phone);
    },
    { done: t('sync.done') },
  );
  const invited = (
    <ButtonLink href="/join" icon={MailOpen} variant={server ? 'quiet' : 'primary'}>
      {t(server ? 'sync.joinAgain' : 'sync.join')}
    </ButtonLink>
  );

  if (!server) {
    return (
      <Screen title={t('sync.title')} back="/more" action={invited}>
        <Notice title={t('sync.alone')}>{t('sync.aloneAdvice')}</Notice>
        <Waiting state="pending" count={status?.pending} />
      </Screen>
    );
  }
  return (
    <Screen
      title={t('sync.title')}
      back="/more"
      action={
        <Button variant="primary" icon={RefreshCw} busy={retry.busy} onClick={() => retry.run()}>
          {t(retry.busy ? 'sync.syncing' : 'sync.now')}
        </Button>
      }
    >
      <Card>
        <Facts
          items={[
            [t('sync.server'), new URL(server.url).host],
            [
              t('sync.last'),
              status && (status.last ? formatDateTime(status.last, unit.zone) : t('sync.never')),
            ],
          ]}
        />
      </Card>
      {status?.failure ? (
        <Notice tone="warning" title={serverTrouble(status.failure)}>
          {t('sync.keepsTrying')}
        </Notice>
      ) : (
        <Failure of={retry} />
      )}
      {warning === 'off' && <Notice tone="warning">{t('sync.clockOff')}</Notice>}
      {status && status.pending + status.held + status.refused === 0 && (
        <Notice tone="good">{t('sync.sent')}</Notice>
      )}
      <Waiting state="refused" count={status?.refused} />
      <Waiting state="held" count={status?.held} />
      <Waiting state="pending" count={status?.pending} />
      {invited}
    </Screen>
  );
}
