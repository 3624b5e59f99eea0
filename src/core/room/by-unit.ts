import type { UnitId } from '../records/ids';
import { resolveUnit, type Tree } from '../trust/tree';

/** Files things under their unit in one pass, so that no unit has to search those of thousands of others. */
export function byUnit<T extends { unit: UnitId }>(items: Iterable<T>, tree: Tree): (unit: UnitId) => T[] {
  const index = new Map<UnitId, T[]>();
  for (const item of items) {
    const unit = resolveUnit(tree, item.unit);
    const others = index.get(unit);
    if (others) others.push(item);
    else index.set(unit, [item]);
  }
  return (unit) => index.get(unit) ?? [];
}
