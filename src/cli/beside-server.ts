import { systemClock } from '../server/clock';
import { createContext, type Context } from '../server/context';
import { migrate } from '../server/database/migrate';
import { locationOf } from './options';

/** Works on a server's data, whether or not the server is running. */
export async function besideServer(
  options: { data: string },
  work: (context: Context) => Promise<void>,
): Promise<void> {
  // Loaded here, so that the other commands start without the database's native library.
  const { openExisting } = await import('../server/database/open');
  const store = await openExisting(locationOf(options));
  try {
    await migrate(store.db, store.engine);
    await work(await createContext(store, systemClock, []));
  } finally {
    await store.close();
  }
}
