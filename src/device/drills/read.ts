import type { Cue } from '../../core/drills/firing';
import { RUN_KINDS, runsOf, type Run } from '../../core/drills/runs';
import type { Id } from '../../core/records/ids';
import { ofKind } from '../../core/records/record';
import type { Phone } from '../phone';
import { recordsAbout, recordsOfKind } from '../read';
import { readSelf } from '../self';

/** These await only the database, so each can run in a live query. */

export async function readRuns(phone: Phone): Promise<Run[]> {
  const [self, records] = await Promise.all([readSelf(phone), recordsOfKind(phone, ...RUN_KINDS)]);
  return self ? runsOf(records, self.key) : [];
}

export async function readRun(phone: Phone, id: Id): Promise<Run | undefined> {
  return (await readRuns(phone)).find((run) => run.id === id);
}

/** What this phone has played of a run, in order. */
export async function readCues(phone: Phone, run: Id): Promise<Cue[]> {
  const [self, records] = await Promise.all([readSelf(phone), recordsAbout(phone, [run])]);
  return ofKind(records, 'drillCue')
    .filter(({ author }) => author === self?.key)
    .sort((a, b) => a.counter - b.counter);
}
