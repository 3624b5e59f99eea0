import { standing } from '../records/corrections';
import type { Id, UnitId } from '../records/ids';
import type { Seconds } from '../time/zoned';
import { lineage, resolveUnit, type Tree } from '../trust/tree';
import {
  isOfficial,
  levelOf,
  revisionOf,
  supersedes,
  threadsOf,
  type Alert,
  type Join,
  type Thread,
} from './thread';

/** A stretch of a thread at one level. It takes one receipt and has one timeline. */
export interface Phase {
  /** Its revisions. A receipt or a result that names any of them counts. */
  names: Id[];
  /** The revision to show. */
  alert: Alert;
  /** When the level was first declared. Updates at the same level do not restart the clock. */
  declared: Seconds;
  /** The copies with which staff gave a procedure to a revision that had none. `alert` shows the one that stands. */
  readings?: Alert[];
}

/** A thread as it stands for one unit, since one storm is red in one state and green in the next. */
export interface Situation {
  thread: Thread;
  /** The earliest first; the last is `current`. */
  phases: Phase[];
  current: Phase;
}

/** An alert with a territory covers those units and all below them. One with none covers its own unit alone. */
export function covers(alert: Alert, unit: UnitId, tree: Tree): boolean {
  // A stranger's units mean nothing here, and when in doubt we warn.
  if (alert.unverified) return true;
  const line = lineage(tree, unit);
  if (alert.to.length === 0) return resolveUnit(tree, alert.unit) === line[0];
  return alert.to.some((top) => line.includes(top));
}

export function situationsOf(
  unit: UnitId,
  alerts: readonly Alert[],
  joins: readonly Join[],
  tree: Tree,
): Situation[] {
  const here = (alert: Alert): boolean => covers(alert, unit, tree);
  // Official revisions for other units still link the thread. What another unit wrote down does not.
  const relevant = alerts.filter((alert) => here(alert) || isOfficial(alert));
  const ownJoins = joins.filter((join) => resolveUnit(tree, join.unit) === unit);
  return threadsOf(relevant, ownJoins).flatMap(
    (thread) => situationOf(thread, thread.alerts.filter(here)) ?? [],
  );
}

/** How a thread stands, counting only the given revisions: by default all of them, as a room sees it. */
export function situationOf(thread: Thread, alerts: readonly Alert[] = thread.alerts): Situation | undefined {
  const uncorrected = [
    ...alerts.filter(isOfficial),
    ...standing(alerts.filter((alert) => !isOfficial(alert))),
  ];
  const revisions = bestCopies(uncorrected);
  const later = (alert: Alert): Alert[] =>
    revisions.filter((other) => supersedes(thread, revisionOf(other), revisionOf(alert)));

  // Revisions share a phase if they have one level and the same changes of level come after them.
  const groups = new Map<string, Alert[]>();
  for (const alert of revisions) {
    const changes = later(alert).filter((other) => levelOf(other) !== levelOf(alert));
    const key = [levelOf(alert), ...changes.map(revisionOf)].join();
    groups.set(key, [...(groups.get(key) ?? []), alert]);
  }

  const ranked = [...groups.values()].flatMap((group) => {
    const [alert] = [...group].sort((a, b) => later(a).length - later(b).length || standsBefore(a, b));
    const declared = Math.min(...group.map(({ body }) => body.declared));
    return alert
      ? { phase: { names: group.map(revisionOf), alert, declared }, behind: later(alert).length }
      : [];
  });
  const phases = ranked
    .sort((a, b) => b.behind - a.behind || standsBefore(b.phase.alert, a.phase.alert))
    .map(({ phase }) => withReading(phase, uncorrected));
  const current = phases.at(-1);
  return current && { thread, phases, current };
}

/**
 * An agency's alert may name no procedure, and staff then choose one. Their choice is no revision, which the agency
 * could never follow: it holds through the updates of that phase, and ends with it.
 */
function withReading(phase: Phase, alerts: readonly Alert[]): Phase {
  const isReading = (alert: Alert): boolean =>
    !!alert.body.procedure && phase.names.includes(revisionOf(alert));
  const readings = phase.alert.body.procedure ? [] : alerts.filter(isReading).sort(standsBefore);
  if (!readings[0]) return phase;
  const { procedure, pack, severity, ends, blanks } = readings[0].body;
  const body = { ...phase.alert.body, procedure, pack, severity, ends, blanks };
  return { ...phase, readings, alert: { ...phase.alert, body } };
}

/** Of two concurrent revisions the more severe stands. The rest only makes every device choose alike. */
function standsBefore(a: Alert, b: Alert): number {
  return (
    +!!a.body.ends - +!!b.body.ends ||
    b.body.severity - a.body.severity ||
    +isOfficial(b) - +isOfficial(a) ||
    b.body.declared - a.body.declared ||
    (a.id < b.id ? -1 : 1)
  );
}

/** One record for each revision: the official one before a unit's copy or reading, the full one before its short form. */
function bestCopies(alerts: readonly Alert[]): Alert[] {
  const isBetter = (a: Alert, b: Alert): boolean =>
    (+isOfficial(b) - +isOfficial(a) ||
      +!!a.body.procedure - +!!b.body.procedure ||
      +!!a.body.short - +!!b.body.short ||
      standsBefore(a, b)) < 0;
  const best = new Map<Id, Alert>();
  for (const alert of alerts) {
    const other = best.get(revisionOf(alert));
    if (!other || isBetter(alert, other)) best.set(revisionOf(alert), alert);
  }
  return [...best.values()];
}
