import { AlarmClock, Newspaper } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { awaitedBulletin } from '../../../core/bulletins/waiting';
import { useSelf } from '../../shell/session';
import { useClock } from '../../shell/useNow';
import { Button } from '../../ui/Button';
import { List, Row } from '../../ui/List';
import { Notice } from '../../ui/Notice';
import { formatMoment, formatSpan } from '../heading';
import { BulletinSheet } from './BulletinSheet';
import type { Running } from './props';
import { t } from './text';

/** When the next official bulletin is due: a quiet line until it is late. */
export function BulletinReminder(running: Running): ReactNode {
  const { zone } = useSelf().unit;
  const { now, trusted } = useClock(15);
  const [noting, setNoting] = useState(false);
  const next = awaitedBulletin(running.protocol, running.activation, now);
  if (!next) return null;
  const time = formatMoment(next.due, trusted, zone);
  const hours = next.everyMinutes / 60;
  const every = Number.isInteger(hours)
    ? t('bulletin.everyHours', { count: hours })
    : t('bulletin.everyMinutes', { minutes: next.everyMinutes });
  return (
    <>
      <div aria-live="polite">
        {next.late && trusted !== undefined ? (
          <Notice
            tone="warning"
            icon={AlarmClock}
            title={t('bulletin.late')}
            action={<Button onClick={() => setNoting(true)}>{t('bulletin.note')}</Button>}
          >
            <span aria-live="off">
              {t('bulletin.lateAdvice', { every, time, span: formatSpan(now - next.due) })}
            </span>
          </Notice>
        ) : (
          <List>
            <Row icon={Newspaper} title={t('bulletin.next', { time })} onClick={() => setNoting(true)} />
          </List>
        )}
      </div>
      {noting && <BulletinSheet {...running} onClose={() => setNoting(false)} />}
    </>
  );
}
