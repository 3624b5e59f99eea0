import { useMemo } from 'react';
import type { Id } from '../../../core/records/ids';
import { boardOf, plansOf } from '../../../core/room/board';
import { readPlans, readPriorityLists, type StoredBoard, threadReader } from '../../../device/board';
import { readRoster } from '../../../device/self';
import { useSelf } from '../../shell/session';
import { useLive } from '../../shell/useLive';

/**
 * A live board: undefined while it loads, and null if this device has no such alert. Each source is followed apart,
 * so a receipt does not read the plans again, and the passing of time reads nothing. A mere count needs no `plans`.
 */
export function useBoard(
  name: Id,
  { pinned = false, plans: withPlans = true } = {},
): StoredBoard | null | undefined {
  const { roster, unit } = useSelf();
  const read = useMemo(() => threadReader(name), [name]);
  const thread = useLive(read, [read]);
  const plans = useLive(
    async (phone) => (withPlans ? readPlans(phone) : plansOf([], await readRoster(phone))),
    [withPlans],
  );
  const lists = useLive(readPriorityLists, []);
  return useMemo(
    () =>
      thread &&
      plans &&
      lists &&
      (boardOf({ ...thread, plans, lists, roster }, { name, top: unit.id, pinned }) ?? null),
    [thread, plans, lists, roster, name, unit.id, pinned],
  );
}
