import { DAY, formatDate } from '../../core/time/zoned';
import { formatMoment } from '../alert/heading';
import { useSelf } from '../shell/session';
import { useLive } from '../shell/useLive';
import { useClock } from '../shell/useNow';
import { t } from './text';

/** Push can stop with no error anywhere, so only an arrival shows that it still works. */
const TRUSTED_FOR = 7 * DAY;

/** When the last push arrived, in words, asking for a test if that was long ago. */
export function useLastPush(): string | undefined {
  const { zone } = useSelf().unit;
  const { now, trusted } = useClock(60);
  const last = useLive(async ({ db }) => (await db.get('lastPush')) ?? null, []);
  if (!last) return last === null ? t('row.never') : undefined;
  return now - last.time > TRUSTED_FOR
    ? t('row.old', { time: formatDate(last.time, zone) })
    : t('row.last', { time: formatMoment(last.time, trusted, zone) });
}
