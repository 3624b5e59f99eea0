import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import pg from 'pg';
import { report } from '../logger';
import { oneAtATime, type Cluster, type News } from './store';
import type { Database } from './tables';

const RECONNECT_MS = 1000;

/** One connection of its own listens for news and holds this process's locks, so that both end when it does. */
export class PostgresCluster implements Cluster {
  readonly #config: pg.ClientConfig;
  readonly #name = randomUUID();
  readonly #here = oneAtATime();
  readonly #listeners = new Set<(news: News) => void>();
  #session: Promise<pg.Client> | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #retry: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(config: pg.ClientConfig) {
    this.#config = config;
  }

  alone(name: string, task: () => Promise<void>): Promise<void> {
    return this.#here(name, async () => {
      const client = await this.#connect();
      if (!(await this.#lock(client, 'pg_try_advisory_lock', name))) return;
      try {
        await task();
      } finally {
        // Ending the session frees the lock just as well.
        await this.#lock(client, 'pg_advisory_unlock', name).catch(() => client.end());
      }
    });
  }

  async tell(db: Database, news: News): Promise<void> {
    await sql`select pg_notify('chaski', ${`${this.#name} ${news}`})`.execute(db);
  }

  async hear(listener: (news: News) => void): Promise<void> {
    this.#listeners.add(listener);
    await this.#connect();
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#retry);
    await (await this.#session?.catch(() => undefined))?.end();
  }

  /** A connection takes one query at a time. */
  #lock(client: pg.Client, call: string, name: string): Promise<boolean> {
    const done = this.#queue.then(async () => {
      const text = `select ${call}(hashtextextended($1, 0)) as done`;
      return (await client.query<{ done: boolean }>(text, [name])).rows[0]?.done === true;
    });
    this.#queue = done.catch(() => undefined);
    return done;
  }

  #connect(): Promise<pg.Client> {
    if (this.#isClosed) return Promise.reject(new Error('The database has been closed.'));
    return (this.#session ??= this.#open());
  }

  async #open(): Promise<pg.Client> {
    const client = new pg.Client(this.#config);
    client.on('error', (error) => report('database connection lost', error));
    client.on('notification', ({ payload = '' }) => {
      if (!payload.startsWith(this.#name)) this.#pass(payload.slice(payload.indexOf(' ') + 1) as News);
    });
    try {
      await client.connect();
      await client.query('listen chaski');
    } catch (error) {
      void client.end();
      this.#lost();
      throw error;
    }
    client.once('end', () => this.#lost());
    // Whatever was written while nobody listened.
    this.#pass('log');
    return client;
  }

  #lost(): void {
    this.#session = undefined;
    clearTimeout(this.#retry);
    if (this.#isClosed) return;
    this.#retry = setTimeout(() => void this.#connect().catch(() => undefined), RECONNECT_MS);
  }

  #pass(news: News): void {
    for (const listener of this.#listeners) listener(news);
  }
}
