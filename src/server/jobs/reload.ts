import { ofKind } from '../../core/records/record';
import type { Job } from '../context';
import { loadIdentity } from '../identity';
import { report } from '../logger';

/** Takes up a new key or a corrected pack, whichever process stored it. */
export const start: Job = (context) => {
  const { log, db, clock, shelf } = context;
  let isStale = false;
  let latest = Promise.resolve();
  const reload = (): Promise<void> =>
    (latest = latest.then(async () => {
      if (!isStale) return;
      isStale = false;
      try {
        Object.assign(context, await loadIdentity(db));
        await shelf.reload();
      } catch (error) {
        isStale = true;
        report('key or packs not reloaded', error);
      }
    }));

  const stopListening = log.onStored((records) => {
    if (ofKind(records, 'successor', 'pack').length === 0) return;
    isStale = true;
    void reload();
  });
  const stopRetrying = clock.every(5, reload);
  return () => {
    stopListening();
    stopRetrying();
    return latest;
  };
};
