import { ofKind } from '../../core/records/record';
import type { Job } from '../context';
import { report } from '../logger';

const RETRY = 30;

/** Erased details stay in the database's journal until it is emptied, which a backup under way can delay. */
export const start: Job = async ({ clock, log, store }) => {
  let isOwed = true;
  const scrub = async (): Promise<void> => {
    if (!isOwed) return;
    isOwed = false;
    const isDone = await store.scrub().catch((error) => report('journal not emptied', error));
    if (!isDone) isOwed = true;
  };

  // The last run may have been killed between an erasure and this.
  let latest = scrub();
  await latest;
  const stopListening = log.onStored((records) => {
    if (ofKind(records, 'erasure').length === 0) return;
    isOwed = true;
    latest = scrub();
  });
  const stopRetrying = clock.every(RETRY, scrub);
  return () => {
    stopListening();
    stopRetrying();
    return latest;
  };
};
