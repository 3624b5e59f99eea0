import type { Seconds } from '../time/zoned';
import type { UnitRow } from './row';

/** The share of units that had confirmed, against the time since their level was declared. */
export interface Curve {
  /** The units that are waited for. */
  total: number;
  /** Each rise, in order: `confirmed` units had done so `after` so many seconds. */
  points: { after: Seconds; confirmed: number }[];
  /**
   * The earliest deadline that the protocol gives a municipal unit, in seconds after the declaration. No protocol
   * gives a municipality one for the receipt itself. Undefined if the procedure has none.
   */
  deadline: Seconds | undefined;
}

export function curveOf(rows: readonly UnitRow[], deadline: Seconds | undefined): Curve {
  const awaited = rows.filter(({ state }) => state !== 'issuer');
  const delays = awaited
    // A unit may have had it by radio before the time that the room gave.
    .flatMap(({ confirmed, issued }) => (confirmed ? Math.max(0, confirmed.at - issued.declared) : []))
    .sort((a, b) => a - b);
  const points = delays
    .map((after, i) => ({ after, confirmed: i + 1 }))
    .filter(({ after }, i) => delays[i + 1] !== after);
  return { total: awaited.length, points, deadline };
}

/** How many had confirmed by then; by default, in all. */
export function confirmedBy({ points }: Curve, after: Seconds = Infinity): number {
  return points.findLast((point) => point.after <= after)?.confirmed ?? 0;
}
