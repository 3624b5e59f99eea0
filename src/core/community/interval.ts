import { standing } from '../records/corrections';
import type { RecordOf } from '../records/record';
import { MINUTE, type Seconds } from '../time/zoned';

export const PAUSES: readonly Seconds[] = [10, 30, MINUTE, 2 * MINUTE, 5 * MINUTE, 10 * MINUTE];
export const DEFAULT_PAUSE: Seconds = 30;

/** The pauses that stand for one unit, the shortest first. Two are a conflict, and repeating sooner is the safer. */
export function pausesOf(records: readonly RecordOf<'repeatInterval'>[]): Seconds[] {
  const real = standing(records).filter(({ mode }) => mode === 'real');
  return [...new Set(real.map(({ body }) => body.seconds))].sort((a, b) => a - b);
}
