import { standing } from '../records/corrections';
import type { Id, UnitId } from '../records/ids';
import type { Seconds } from '../time/zoned';
import { lineage, resolveUnit, type Tree } from '../trust/tree';
import {
  isOfficial,
  levelOf,
  linksOf,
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
  const linking = alerts.filter((alert) => here(alert) || isOfficial(alert));
  // A stranger's copy of a revision that this unit holds, or has seen replaced, is no news.
  const known = new Set(
    alerts
      .filter((alert) => !alert.unverified && here(alert))
      .flatMap((alert) => linksOf(alert).map((name) => `${alert.mode}/${name}`)),
  );
  const relevant = linking.filter(
    (alert) => !alert.unverified || !known.has(`${alert.mode}/${revisionOf(alert)}`),
  );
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
    const key = [levelOf(alert), returnsOf(alert, revisions, thread), ...changes.map(revisionOf)].join();
    groups.set(key, [...(groups.get(key) ?? []), alert]);
  }

  const ranked = [...groups.values()].flatMap((group) => {
    const [alert] = [...group].sort((a, b) => later(a).length - later(b).length || standsBefore(a, b));
    const timed = group.filter(({ offset }) => offset !== false);
    const declared = Math.min(...(timed.length > 0 ? timed : group).map(({ body }) => body.declared));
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

/** How often the thread had come back to this level. A revision that does not say goes by those around it. */
function returnsOf(alert: Alert, revisions: readonly Alert[], thread: Thread): number {
  const name = revisionOf(alert);
  const alike = revisions.filter((other) => levelOf(other) === levelOf(alert));
  const again = ({ body }: Alert): number => body.again ?? 0;
  const before = alike.filter((other) => supersedes(thread, name, revisionOf(other))).map(again);
  // A unit's own copy belongs with the first official revision to follow it.
  const after = isOfficial(alert)
    ? []
    : alike.filter((other) => isOfficial(other) && supersedes(thread, revisionOf(other), name)).map(again);
  return Math.max(again(alert), ...before, after.length > 0 ? Math.min(...after) : 0);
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

function bySeverity({ body: a }: Alert, { body: b }: Alert): number {
  return +!!a.ends - +!!b.ends || b.severity - a.severity;
}

/** Of two concurrent revisions the more severe stands. The rest only makes every device choose alike. */
function standsBefore(a: Alert, b: Alert): number {
  return (
    bySeverity(a, b) ||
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
      bySeverity(a, b) ||
      +!!a.body.short - +!!b.body.short ||
      standsBefore(a, b)) < 0;
  const best = new Map<Id, Alert>();
  for (const alert of alerts) {
    const other = best.get(revisionOf(alert));
    if (!other || isBetter(alert, other)) best.set(revisionOf(alert), alert);
  }
  return [...best.values()];
}
