import { setImmediate as nextTurn } from 'node:timers/promises';
import { KINDS } from '../../core/records/catalogue';
import type { Id } from '../../core/records/ids';
import type { Anchors, Roster } from '../../core/trust/roster';
import type { Clock } from '../clock';
import type { Cluster, Store } from '../database/store';
import type { Database } from '../database/tables';
import { SERVER_LIMITS } from '../limits';
import { note, report } from '../logger';
import { admit, type Examined, type Outcome } from './admit';
import type { Head, Turn } from './append';
import { emptyRegister, extend, REGISTER_KINDS, type Register } from './register';
import { openStored, type Stored } from './stored';

/** The log as it stood after one commit. */
export interface View {
  head: Head;
  register: Register;
}

interface Group {
  examined: Examined[];
  outcomes: Promise<Map<Id, Outcome>>;
}

/** The append-only log of records. Writers take turns, here and across processes; readers never wait for one. */
export class Log {
  #view: View;
  #queue: Promise<unknown> = Promise.resolve();
  #group: Group | undefined;
  readonly #db: Database;
  readonly #cluster: Cluster;
  readonly #clock: Clock;
  readonly #listeners = new Set<(records: readonly Stored[]) => void>();

  private constructor({ db, cluster }: Store, clock: Clock, view: View) {
    this.#db = db;
    this.#cluster = cluster;
    this.#clock = clock;
    this.#view = view;
  }

  static async open(store: Store, clock: Clock, anchors: Anchors): Promise<Log> {
    return new Log(store, clock, await readView(store.db, anchors));
  }

  get view(): View {
    return this.#view;
  }

  get roster(): Roster {
    return this.#view.register.roster;
  }

  /** Tells a listener of records once they are durable, in order, until the function returned is called. */
  onStored(listener: (records: readonly Stored[]) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Stores examined records. Callers that come together share one commit, and so one wait for the disk. */
  admit(examined: readonly Examined[]): Promise<Map<Id, Outcome>> {
    if (!this.#group || this.#group.examined.length >= SERVER_LIMITS.commitRecords) {
      const group: Group = {
        examined: [],
        outcomes: this.#inOrder(async () => {
          await nextTurn();
          if (this.#group === group) this.#group = undefined;
          return this.#commit((turn) => admit(turn, group.examined));
        }),
      };
      this.#group = group;
    }
    this.#group.examined.push(...examined);
    return this.#group.outcomes;
  }

  /** Runs work that must see the latest roster and happen whole or not at all. It must query `turn.db` only. */
  write<T>(work: (turn: Turn) => Promise<T>): Promise<T> {
    return this.#inOrder(() => this.#commit(work));
  }

  /** Takes in what other processes have written, after the writes that this one has begun. */
  refresh(): Promise<void> {
    return this.#inOrder(() => this.#catchUp(this.#db));
  }

  /** Waits for the writes that have begun, however they end. */
  async settled(): Promise<void> {
    await this.#queue;
  }

  #inOrder<T>(task: () => Promise<T>): Promise<T> {
    const done = this.#queue.then(task);
    this.#queue = done.catch(() => undefined);
    return done;
  }

  async #commit<T>(work: (turn: Turn) => Promise<T>): Promise<T> {
    const [{ head, register, stored }, result] = await this.#db.transaction().execute(async (db) => {
      await db.updateTable('log_lock').set({ turn: 0 }).execute();
      await this.#catchUp(db);
      const turn: Turn = { ...this.#view, db, now: this.#clock.now(), stored: [] };
      const result = await work(turn);
      if (turn.stored.length > 0) await this.#cluster.tell(db, 'log');
      return [turn, result] as const;
    });
    this.#advance({ head, register }, stored);
    return result;
  }

  async #catchUp(db: Database): Promise<void> {
    for (;;) {
      const { head, register } = this.#view;
      const next = db.selectFrom('records').selectAll().where('place', '>=', head.place).orderBy('place');
      const rows = await next.limit(SERVER_LIMITS.commitRecords).execute();
      // A standby that took over may lack the last commits. Building on them would hide the loss from phones.
      if (head.place > 0 && rows.shift()?.chain !== head.chain) {
        note('error', 'the database has lost records; phones will send them again');
        this.#view = await readView(db, register.anchors);
        continue;
      }
      const last = rows.at(-1);
      if (!last) return;
      const records = await openStored(rows);
      const { place, chain } = last;
      this.#advance({ head: { place, chain }, register: extend(register, records) }, records);
    }
  }

  #advance(view: View, records: readonly Stored[]): void {
    this.#view = view;
    if (records.length === 0) return;
    for (const listener of this.#listeners) {
      try {
        listener(records);
      } catch (error) {
        report('listener failed', error); // The commit stands, and its writer must hear so.
      }
    }
  }
}

async function readView(db: Database, anchors: Anchors): Promise<View> {
  const last = db.selectFrom('records').select(['place', 'chain']).orderBy('place', 'desc').limit(1);
  const head = (await last.executeTakeFirst()) ?? { place: 0, chain: '' };
  const codes = REGISTER_KINDS.map((kind) => KINDS[kind].code);
  const rows = await db.selectFrom('records').selectAll().where('code', 'in', codes).execute();
  const records = await openStored(rows.filter(({ place }) => place <= head.place));
  records.sort((a, b) => a.place - b.place);
  return { head, register: extend(emptyRegister(anchors), records) };
}
