import { Clock } from 'lucide-react';
import type { ReactNode } from 'react';
import { clockAt } from '../../core/time/clock';
import { formatDateTime, MINUTE } from '../../core/time/zoned';
import { confirmClock } from '../../device/clock';
import { Button } from '../ui/Button';
import { Failure, Notice } from '../ui/Notice';
import { useAction } from '../ui/useAction';
import { usePhone, useSelf } from './session';
import { t } from './text';
import { useClock } from './useNow';

/** On every screen while the time is unknown, since each deadline and each entry depends on it. */
export function ClockWarning(): ReactNode {
  const phone = usePhone();
  const { zone } = useSelf().unit;
  const { now, warning } = useClock(MINUTE / 4);
  const confirm = useAction(() => confirmClock(phone));
  if (warning !== 'jumped') return null;
  // A reading such as 1970 is wrong whatever anyone says.
  const believable = clockAt({}, now).trusted !== undefined;
  return (
    <Notice
      tone="warning"
      icon={Clock}
      title={t('clock.title')}
      action={believable && <Button onClick={() => confirm.run()}>{t('clock.right')}</Button>}
    >
      {t('clock.advice', { time: formatDateTime(now, zone) })}
      <Failure of={confirm} />
    </Notice>
  );
}
