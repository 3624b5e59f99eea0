import { revisionOf } from '../alerts/thread';
import type { Pack } from '../protocols/pack';
import { entities, standing, type Entity } from '../records/corrections';
import type { UnitId } from '../records/ids';
import { ofKind, writtenAt, type RecordOf } from '../records/record';
import { fromWallTime, wallTime, type Seconds } from '../time/zoned';
import type { Unit } from '../trust/roster';
import { resolveUnit, type Tree } from '../trust/tree';
import type { Run } from './runs';

/** What a unit owes: the drills and tests that its protocol asks for, and the lessons of earlier ones. */

export const CALENDAR_KINDS = ['alert', 'receipt', 'result'] as const;

export interface Duty {
  upkeep: Pack['upkeep'][number];
  last?: Seconds;
  /** The end of the last day on which it is in time. Undefined if it has never been done. */
  due?: Seconds;
  overdue: boolean;
}

function monthsAfter(time: Seconds, months: number, zone: string): Seconds {
  const wall = wallTime(time, zone);
  const count = wall.month - 1 + months;
  const [year, month] = [wall.year + Math.floor(count / 12), (count % 12) + 1];
  const day = Math.min(wall.day, new Date(Date.UTC(year, month, 0)).getUTCDate());
  return fromWallTime({ year, month, day, hour: 23, minute: 59, second: 59 }, zone);
}

export function dutiesOf(
  pack: Pack,
  unit: Unit,
  { records, runs, tree }: { records: readonly RecordOf[]; runs: readonly Run[]; tree: Tree },
  now: Seconds,
): Duty[] {
  const isOwn = (id: UnitId | undefined): boolean => id !== undefined && resolveUnit(tree, id) === unit.id;
  const runOf = new Map(
    ofKind(records, 'alert').map((alert) => [
      revisionOf(alert),
      runs.find(({ id }) => id === alert.body.run),
    ]),
  );
  const own = standing(records.filter((record) => record.mode !== 'real' && isOwn(record.unit)));

  return pack.upkeep.map((upkeep) => {
    const counts = (run: Run | undefined): boolean =>
      !run?.plan.practice && (!upkeep.unannounced || !!run?.plan.unannounced);
    const proves = (record: RecordOf): boolean =>
      upkeep.mechanisms
        ? record.kind === 'result' && record.body.outcome !== 'skipped'
        : record.kind === 'receipt';
    const logged = own.filter(
      (record) => record.mode === upkeep.mode && proves(record) && counts(runOf.get(record.about ?? '')),
    );
    const led = runs.filter(
      (run) => upkeep.mode === 'drill' && isOwn(run.unit) && counts(run) && run.schedule.timed.length > 0,
    );
    const last = [...logged.map(writtenAt), ...led.map(({ schedule }) => schedule.starts)]
      .filter((time) => time <= now)
      .sort((a, b) => b - a)[0];
    const due = last === undefined ? undefined : monthsAfter(last, upkeep.months, unit.zone);
    return { upkeep, last, due, overdue: due !== undefined && due < now };
  });
}

export type Lesson = Entity<RecordOf<'lesson'>>;

/** The soonest due first. Each unit corrects only its own. */
export function lessonsOf(records: readonly RecordOf<'lesson'>[], tree: Tree): Lesson[] {
  const unitOf = (record: RecordOf): UnitId => resolveUnit(tree, record.unit);
  return [...new Set(records.map(unitOf))]
    .flatMap((unit) => entities(records.filter((record) => unitOf(record) === unit)))
    .sort((a, b) => a.current.body.due - b.current.body.due);
}
