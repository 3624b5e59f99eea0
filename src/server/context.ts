import type { Pack } from '../core/protocols/pack';
import type { Clock } from './clock';
import type { Cluster, Store } from './database/store';
import type { Database } from './database/tables';
import { loadIdentity, type Identity } from './identity';
import { Lanes } from './lanes';
import { SERVER_LIMITS } from './limits';
import { Live } from './live';
import { Log } from './log/log';
import { LastContacts } from './members/last-contacts';
import { Metrics } from './metrics';
import { Shelf } from './shelf';

/**
 * What routes and jobs work with. The roster is `log.roster`; `log.onStored` tells of new records; `ingest` and
 * `publish` in log/ingest.ts add them. The identity and the packs can change while the server runs: keep no copy.
 */
export interface Context extends Identity {
  store: Store;
  db: Database;
  cluster: Cluster;
  clock: Clock;
  /** The packs in force: those shipped, or an administrator's corrections of them. */
  readonly packs: readonly Pack[];
  shelf: Shelf;
  log: Log;
  live: Live;
  /** Bounds the memory that a rush of uploads takes, and lets an alert or a receipt pass it. */
  backlogs: Lanes;
  lastContacts: LastContacts;
  metrics: Metrics;
}

/** What each file in jobs/ exports as `start`. It gives back the way to stop it. */
export type Job = (context: Context) => Promise<Stop> | Stop;
export type Stop = () => Promise<void> | void;

export async function createContext(store: Store, clock: Clock, packs: readonly Pack[]): Promise<Context> {
  const { db, cluster } = store;
  const identity = await loadIdentity(db);
  const log = await Log.open(store, clock, { server: identity.signer });
  const shelf = new Shelf(db, packs);
  await shelf.reload();
  return {
    ...identity,
    store,
    db,
    cluster,
    clock,
    get packs() {
      return shelf.inForce;
    },
    shelf,
    log,
    live: new Live(log),
    backlogs: new Lanes(SERVER_LIMITS.backlogsAtOnce),
    lastContacts: new LastContacts(db),
    metrics: new Metrics(),
  };
}
