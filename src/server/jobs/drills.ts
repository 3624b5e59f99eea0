import { serverDrafts } from '../../core/drills/firing';
import { runsOf, type Run } from '../../core/drills/runs';
import { dueAt, stateAt } from '../../core/drills/schedule';
import { KINDS } from '../../core/records/catalogue';
import type { Id } from '../../core/records/ids';
import { ofKind } from '../../core/records/record';
import type { Context, Job } from '../context';
import { publish } from '../log/ingest';
import { openStored } from '../log/stored';
import { report } from '../logger';

const TICK = 2;

async function readRuns({ db }: Context): Promise<Run[]> {
  const codes = [KINDS.drillRun.code, KINDS.drillControl.code];
  const rows = await db.selectFrom('records').selectAll().where('code', 'in', codes).execute();
  return runsOf(ofKind(await openStored(rows), 'drillRun', 'drillControl'), '');
}

async function give(context: Context, run: Run): Promise<void> {
  const { db, log, clock, packs } = context;
  const logged = db.selectFrom('records').selectAll().where('about', '=', run.id);
  const rows = await logged.where('code', '=', KINDS.drillCue.code).execute();
  const cues = ofKind(await openStored(rows), 'drillCue').filter(({ author }) =>
    log.roster.serverKeys.has(author),
  );
  const drafts = await serverDrafts(run, { now: clock.now(), cues, packs });
  if (drafts.length > 0) await log.write((turn) => publish(context, turn, drafts));
}

/** A closed app fires no injects, so the server gives a run's alerts too, and push wakes the phones. */
export const start: Job = (context) => {
  const { clock, cluster, log } = context;
  let runs: Promise<Run[]> | undefined;
  /** How many injects of each run are known to have been given. */
  const given = new Map<Id, number>();
  let last = Promise.resolve();

  async function pass(): Promise<void> {
    const now = clock.now();
    for (const run of await (runs ??= readRuns(context))) {
      if (run.to.length === 0 || stateAt(run.schedule, now) === 'over') continue;
      const due = dueAt(run.schedule, now).length;
      if (due === (given.get(run.id) ?? 0)) continue;
      await cluster.alone(`drill ${run.id}`, async () => {
        await give(context, run);
        given.set(run.id, due);
      });
    }
  }

  const stopListening = log.onStored((records) => {
    if (ofKind(records, 'drillRun', 'drillControl').length > 0) runs = undefined;
  });
  const stopTicking = clock.every(TICK, () => {
    last = last.then(pass).catch((error: unknown) => {
      runs = undefined;
      report('drill pass failed', error);
    });
    return last;
  });
  return () => {
    stopListening();
    stopTicking();
    return last;
  };
};
