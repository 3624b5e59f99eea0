import { AlarmClock, Timer } from 'lucide-react';
import type { ReactNode } from 'react';
import { DAY, HOUR, MINUTE, type Seconds } from '../../../core/time/zoned';
import { useSelf } from '../../shell/session';
import { useClock } from '../../shell/useNow';
import { Tag } from '../../ui/Tag';
import { formatMoment, formatSpan } from '../heading';
import { t } from './text';

function digits(span: Seconds): string {
  if (span >= HOUR) return formatSpan(span);
  return `${Math.floor(span / MINUTE)}:${String(Math.floor(span % MINUTE)).padStart(2, '0')}`;
}

/** The time left for a step. With a clock that has jumped it gives only the deadline, for a wall clock to judge. */
export function Countdown({ due }: { due: Seconds }): ReactNode {
  const { zone } = useSelf().unit;
  const { trusted: now } = useClock();
  const time = formatMoment(due, now, zone);
  if (now === undefined) return <Tag icon={Timer}>{t('due.by', { time })}</Tag>;
  if (now - due >= DAY) return <Tag tone="warning">{t('due.passed', { time })}</Tag>;
  const late = now > due;
  return (
    <Tag
      tone={late ? 'error' : due - now <= 2 * MINUTE ? 'warning' : 'neutral'}
      icon={late ? AlarmClock : Timer}
    >
      <span className="figures" role="timer">
        {t(late ? 'due.late' : 'due.left', { span: digits(Math.abs(due - now)) })}
      </span>
    </Tag>
  );
}
