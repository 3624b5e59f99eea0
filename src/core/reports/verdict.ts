import { during } from '../activations/activation';
import { inOrder } from '../records/corrections';
import type { UnitId } from '../records/ids';
import { ofKind, type RecordOf } from '../records/record';
import type { Board } from '../room/board';
import { lineage, resolveUnit, type Tree } from '../trust/tree';
import type { Consolidated } from './consolidated';
import type { UnitReport } from './unit-report';

export type Verdict = RecordOf<'verdict'>;

/** One room's verdicts on the board's level that stand, the latest last. More than one is a conflict. */
export function verdictsOf<R extends Verdict>(
  records: readonly R[],
  { situation: { thread, current } }: Board,
  room: UnitId,
  tree: Tree,
): R[] {
  const own = records.filter(({ unit, mode }) => mode === thread.mode && resolveUnit(tree, unit) === room);
  return inOrder(ofKind(during(current, own), 'verdict'));
}

/** Whether the figures have changed since the room judged. */
export function isOutdated({ body: { knew } }: Verdict, { counts }: Consolidated): boolean {
  return (['units', 'confirmed', 'reported', 'fellShort'] as const).some((key) => knew[key] !== counts[key]);
}

/**
 * The units that fell short and are still at this level. An old report must not undo a cancellation, so a unit is
 * also left out if one below it, which its alert would reach, has moved on.
 */
export function toActivateAgain(
  { situation, rows }: Board,
  { fellShort }: Consolidated,
  tree: Tree,
): UnitReport[] {
  const movedOn = rows.filter(
    ({ unit, issued }) => issued.alert.body.ends || situation.at(unit.id)?.current !== issued,
  );
  const barred = new Set(movedOn.flatMap(({ unit }) => lineage(tree, unit.id)));
  return fellShort.filter(({ row }) => !barred.has(row.unit.id));
}
