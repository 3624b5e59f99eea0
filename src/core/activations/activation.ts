import { situationsOf, type Phase, type Situation } from '../alerts/situation';
import { revisionOf, type Alert, type Join } from '../alerts/thread';
import { inOrder, standing } from '../records/corrections';
import type { Id, KeyId, UnitId } from '../records/ids';
import { ofKind, type Mode, type RecordOf } from '../records/record';
import { resolveUnit, type Tree } from '../trust/tree';

/** One unit's work on one thread: the alert as it stands there, and all that the unit logged about it. */
export interface Activation<R extends RecordOf = RecordOf> extends Situation {
  unit: UnitId;
  /** Everything logged, of whatever kind, corrected records included, in order. */
  log: R[];
  /** The first receipt of the current phase. */
  receipt?: R;
  /** The closing of the current phase. A change of level opens the log again. */
  closing?: R;
}

/** Whose view it is. A leader confirms and puts away for themselves alone; everyone else does so for the unit. */
export interface Viewpoint {
  unit: UnitId;
  leader?: KeyId;
}

export function activationOf<R extends RecordOf>(
  situation: Situation,
  records: readonly R[],
  { unit, leader }: Viewpoint,
  tree: Tree,
): Activation<R> {
  const { thread, current } = situation;
  const log = inOrder(
    records.filter(
      (record) =>
        record.kind !== 'alert' &&
        record.kind !== 'delivered' &&
        record.mode === thread.mode &&
        thread.names.has(record.about ?? '') &&
        resolveUnit(tree, record.unit) === unit,
    ),
  );
  const now = during(current, log);
  const own = now.filter((record) => record.kind === 'seen' && record.author === leader);
  return {
    ...situation,
    unit,
    log,
    receipt: leader ? own[0] : ofKind(now, 'receipt')[0],
    closing: leader ? own.find(({ body }) => 'done' in body && body.done) : ofKind(now, 'closing')[0],
  };
}

export function activationsOf<R extends RecordOf>(
  { alerts, joins, records }: { alerts: readonly Alert[]; joins: readonly Join[]; records: readonly R[] },
  viewpoint: Viewpoint,
  tree: Tree,
): Activation<R>[] {
  const about = new Map<Id | null, R[]>();
  for (const record of records) {
    const others = about.get(record.about);
    if (others) others.push(record);
    else about.set(record.about, [record]);
  }
  return situationsOf(viewpoint.unit, alerts, joins, tree).map((situation) => {
    const logged = [...situation.thread.names.keys()].flatMap((name) => about.get(name) ?? []);
    return activationOf(situation, logged, viewpoint, tree);
  });
}

/** The records of a log that stand and belong to one phase. */
export function during<R extends RecordOf>(phase: Phase, log: readonly R[]): R[] {
  return standing(log).filter(({ about }) => about !== null && phase.names.includes(about));
}

/** The part of a draft that puts it in an activation's log, in the same mode as the alert. */
export function inLogOf({ thread, current }: Situation, phase: Phase = current): { about: Id; mode: Mode } {
  return { about: revisionOf(phase.alert), mode: thread.mode };
}
