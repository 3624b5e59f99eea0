import type { Pack } from '../core/protocols/pack';
import type { Clock } from './clock';
import type { Database } from './database/tables';
import { loadIdentity, type Identity } from './identity';
import { Live } from './live';
import { Log } from './log/log';
import { LastContacts } from './members/last-contacts';

/**
 * What routes and jobs work with. The roster is `log.roster`; `log.onStored` tells of new records; `ingest` and
 * `publish` in log/ingest.ts add them.
 */
export interface Context extends Identity {
  db: Database;
  clock: Clock;
  packs: readonly Pack[];
  log: Log;
  live: Live;
  lastContacts: LastContacts;
}

/** What each file in jobs/ exports as `start`. It gives back the way to stop it. */
export type Job = (context: Context) => Promise<Stop> | Stop;
export type Stop = () => Promise<void> | void;

export async function createContext(db: Database, clock: Clock, packs: readonly Pack[]): Promise<Context> {
  const identity = await loadIdentity(db);
  const log = await Log.open(db, clock, { server: identity.signer });
  return { ...identity, db, clock, packs, log, live: new Live(log), lastContacts: new LastContacts(db) };
}
