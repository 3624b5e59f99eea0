import { situationOf, type Situation } from '../alerts/situation';
import { isOfficial, threadsOf, type Alert, type Thread } from '../alerts/thread';
import type { UnitId } from '../records/ids';
import { isWithin, lineage, resolveUnit, type Tree } from '../trust/tree';

/**
 * A thread as a room sees it. It stands as it does where it is worst, so that a cancellation for one canton never
 * reads as the end for all.
 */
export interface Issued extends Situation {
  /** Where it went in the room's part of the tree, in the order of the latest revision. */
  territory: UnitId[];
  /** How it stands in one unit. Units that got the same revisions share one object. */
  at: (unit: UnitId) => Situation | undefined;
}

function worstFirst({ current: a }: Situation, { current: b }: Situation): number {
  return (
    +!!a.alert.body.ends - +!!b.alert.body.ends ||
    b.alert.body.severity - a.alert.body.severity ||
    b.alert.body.declared - a.alert.body.declared
  );
}

/** Undefined if no revision concerns `top` or any unit below it. */
export function issuedOf(thread: Thread, tree: Tree, top: UnitId): Issued | undefined {
  const topsOf = ({ to, unit }: Alert): UnitId[] => (to.length > 0 ? to : [resolveUnit(tree, unit)]);
  const revisions = thread.alerts.map((alert) => ({ alert, tops: new Set(topsOf(alert)) }));
  const known = new Map<string, Situation | undefined>();

  function at(unit: UnitId): Situation | undefined {
    const line = lineage(tree, unit);
    const alerts = revisions.filter(({ tops }) => line.some((id) => tops.has(id))).map(({ alert }) => alert);
    const key = alerts.map(({ id }) => id).join();
    if (!known.has(key)) known.set(key, situationOf(thread, alerts));
    return known.get(key);
  }

  const above = lineage(tree, top);
  const named = thread.alerts.toReversed().flatMap(topsOf);
  const territory = [...new Set(named.map((unit) => (above.includes(unit) ? top : unit)))].filter((unit) =>
    isWithin(tree, unit, top),
  );
  const [worst] = [...new Set(territory.flatMap((unit) => at(unit) ?? []))].sort(worstFirst);
  return worst && { ...worst, territory, at };
}

/** All that rooms and feeds have issued for this part of the tree, real alerts first and then the newest. */
export function allIssued(alerts: readonly Alert[], tree: Tree, top: UnitId): Issued[] {
  const isReal = ({ thread }: Issued): number => +(thread.mode === 'real');
  return threadsOf(alerts.filter(isOfficial))
    .flatMap((thread) => issuedOf(thread, tree, top) ?? [])
    .sort((a, b) => isReal(b) - isReal(a) || b.current.declared - a.current.declared);
}
