import type { UnitId } from '../records/ids';
import type { Header } from '../records/record';
import { lineage, type Tree } from '../trust/tree';

/** With the longest texts that an alert may hold, a record still has room for this many units. */
const MOST_UNITS = 500;

/**
 * The headers of the records that cover these units and no other. A unit in `to` brings all below it, so one that
 * has a child left out gets a record of its own, with no territory. `owner` is above them all.
 */
export function addressing(
  units: ReadonlySet<UnitId>,
  owner: UnitId,
  tree: Tree,
): Pick<Header, 'unit' | 'to'>[] {
  const leftOut = [...tree.units.values()].filter(({ id, archived }) => !archived && !units.has(id));
  const partial = new Set(leftOut.flatMap(({ id }) => lineage(tree, id)));
  const isWhole = (unit: UnitId): boolean => units.has(unit) && !partial.has(unit);
  const tops = [...units].filter((unit) => isWhole(unit) && !lineage(tree, unit).slice(1).some(isWhole));
  return [
    ...Array.from({ length: Math.ceil(tops.length / MOST_UNITS) }, (_, i) => ({
      unit: owner,
      to: tops.slice(i * MOST_UNITS, (i + 1) * MOST_UNITS),
    })),
    ...[...units].filter((unit) => partial.has(unit)).map((unit) => ({ unit, to: [] })),
  ];
}
