import type { Database } from './database';
import { SaveError } from './errors';

function isFull(error: unknown): boolean {
  const { name, inner } = error as { name?: string; inner?: { name?: string } };
  return name === 'QuotaExceededError' || inner?.name === 'QuotaExceededError';
}

/**
 * Runs `work` in one transaction, and resolves only once it is on the disk. Browsers close a database when they
 * please, so a failure reopens it and tries once more. `work` may await only the database: any other `await`, such
 * as a signature, ends the transaction.
 */
export async function commit<T>(db: Database, work: () => Promise<T>): Promise<T> {
  // Dexie follows native `await`s only from a function that is itself `async`.
  const attempt = (): Promise<T> => db.transaction('rw', db.tables, async () => work());
  try {
    return await attempt();
  } catch (first) {
    if (isFull(first)) throw new SaveError('full', first);
    try {
      await reopen(db);
      return await attempt();
    } catch (second) {
      throw new SaveError(isFull(second) ? 'full' : 'storage', second);
    }
  }
}

export async function reopen(db: Database): Promise<void> {
  db.close({ disableAutoOpen: false });
  await db.open();
}
