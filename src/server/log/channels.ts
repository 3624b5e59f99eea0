import { KINDS } from '../../core/records/catalogue';
import type { KeyId, UnitId } from '../../core/records/ids';
import { CIRCLES, type Circle, type Header } from '../../core/records/record';
import { mayRead } from '../../core/trust/access';
import type { Post } from '../../core/trust/roster';
import { lineage, type Tree } from '../../core/trust/tree';

/**
 * Each record is filed under a few channels, and each reader follows a few, so that finding a phone's records costs
 * no more than there are of them. Whoever may read a record shares a channel with it. The reverse does not hold,
 * since a unit that moves leaves its entries behind: `mayRead` has the last word. The names are stored.
 */

export type Reader = Post & { key: KeyId };

/** Records from or for this unit or any below it. */
const within = (circle: Circle, unit: UnitId): string => `${CIRCLES.indexOf(circle)}<${unit}`;
/** Records addressed to this unit, which those below it read too. */
const addressed = (circle: Circle, unit: UnitId): string => `${CIRCLES.indexOf(circle)}>${unit}`;
export const device = (key: KeyId): string => `@${key}`;

/** Each channel has a twin that holds only alerts and their joins, to find those at the end of a backlog. */
export const urgent = (channel: string): string => `!${channel}`;

export function channelsOf({ code, unit, circle, to, readers }: Header, tree: Tree): string[] {
  const units = new Set([unit, ...to].flatMap((each) => [each, ...lineage(tree, each)]));
  const channels = [
    ...[...units].map((each) => within(circle, each)),
    ...[...new Set(to)].map((each) => addressed(circle, each)),
    ...[...new Set(readers)].map(device),
  ];
  const isUrgent = code === KINDS.alert.code || code === KINDS.join.code;
  return isUrgent ? [...channels, ...channels.map(urgent)] : channels;
}

export function channelsFor(reader: Reader, tree: Tree): string[] {
  const { unit } = reader;
  const above = lineage(tree, unit).slice(1);
  const circles = CIRCLES.filter((circle) => mayRead({ unit, circle, to: [], readers: [] }, reader, tree));
  return [
    ...circles.flatMap((circle) => [within(circle, unit), ...above.map((each) => addressed(circle, each))]),
    device(reader.key),
  ];
}

/** When a unit comes under new ones: each channel of its own, with each channel that must now hold the same. */
export function inheritances(unit: UnitId, tree: Tree): [from: string, to: string][] {
  const above = lineage(tree, unit).filter((each) => each !== unit);
  return CIRCLES.flatMap((circle) =>
    above.flatMap((each): [string, string][] => [
      [within(circle, unit), within(circle, each)],
      [urgent(within(circle, unit)), urgent(within(circle, each))],
    ]),
  );
}
