import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { type AnyRecord, ofKind } from '../../../core/records/record';
import type { Refusal } from '../../../core/records/refusal';
import { formatDateTime } from '../../../core/time/zoned';
import { Button, ButtonLink } from '../../ui/Button';
import { Card } from '../../ui/Card';
import { ModeBand } from '../../ui/ModeBand';
import { Notice } from '../../ui/Notice';
import { copyText } from '../../ui/share';
import { AlertSummary } from '../AlertSummary';
import { t } from '../text';

/**
 * Records opened where nothing can be kept: on a new phone, or in the browser that an iPhone opens links in, which
 * does not share the installed app's store. A public alert is still shown, since it may be all the warning there is.
 */
export function BeforeSetUp({ opened }: { opened: (AnyRecord | Refusal)[] }): ReactNode {
  const [path] = useLocation();
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const records = opened.filter((each) => typeof each !== 'string');
  const [alert] = ofKind(records, 'alert')
    .filter(({ circle }) => circle === 'public')
    .sort((a, b) => b.body.declared - a.body.declared);
  const copy = (
    <Button icon={Copy} onClick={() => void copyText(location.href)}>
      {t('early.copy')}
    </Button>
  );
  return (
    <>
      {opened.includes('truncated') && (
        <Notice tone="error" title={t('received.cutOff', { count: 1 })}>
          {t('received.cutOffAdvice')}
        </Notice>
      )}
      {alert && (
        <Card>
          <ModeBand mode={alert.mode} />
          <AlertSummary alert={{ ...alert, unverified: true }} />
          <p className="muted">
            {t('alert.declared', { time: formatDateTime(alert.body.declared, timeZone) })}
          </p>
          <strong>{t('alert.confirm')}</strong>
        </Card>
      )}
      {path.startsWith('/r/') && (
        <Notice title={t('early.installed')} action={copy}>
          {t('early.installedAdvice')}
        </Notice>
      )}
      <p>{t('early.setUp')}</p>
      <ButtonLink href={`/setup?next=${encodeURIComponent(path)}`} variant="primary">
        {t('early.start')}
      </ButtonLink>
    </>
  );
}
