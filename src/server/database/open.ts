import { existsSync } from 'node:fs';
import { sql } from 'kysely';
import { migrate } from './migrate';
import { openPostgres } from './postgres';
import { databaseFile, openSqlite } from './sqlite';
import type { Location, Store } from './store';

const CAUSES: Record<string, string> = {
  EACCES: 'there is no permission to write there',
  EPERM: 'there is no permission to write there',
  EROFS: 'it is on a read-only disk',
  ENOSPC: 'the disk is full',
  SQLITE_FULL: 'the disk is full',
  ENOENT: 'there is no such folder',
  EEXIST: 'it is a file, not a folder',
  ENOTDIR: 'part of that path is a file, not a folder',
  SQLITE_NOTADB: 'its chaski.db is not a database',
  ECONNREFUSED: 'nothing answers at that address',
};

export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

/** For messages. The address is never quoted, since it holds a password. */
export function nameOf({ data, databaseUrl }: Location): string {
  return databaseUrl ? 'the database at DATABASE_URL' : `the data folder ${data}`;
}

/** The database as it stands, made if need be. `prepare` runs before it is handed over. */
export async function connect(
  location: Location,
  prepare: (store: Store) => Promise<unknown>,
): Promise<Store> {
  const { data, databaseUrl } = location;
  if (databaseUrl && !/^postgres(ql)?:\/\//.test(databaseUrl)) {
    throw new Error('DATABASE_URL must start with postgres://; leave it unset to use the data folder');
  }
  let store: Store | undefined;
  try {
    store = databaseUrl ? openPostgres(databaseUrl) : openSqlite(data);
    await prepare(store);
    return store;
  } catch (error) {
    await store?.close();
    throw new Error(`cannot use ${nameOf(location)}: ${causeOf(error)}`, { cause: error });
  }
}

/** The database, brought up to date. */
export function openStore(location: Location): Promise<Store> {
  return connect(location, ({ db, engine }) => migrate(db, engine));
}

/** The database of a server that has already run, as it stands. A mistyped place is left untouched. */
export async function openExisting(location: Location): Promise<Store> {
  const advice = `run "chaski serve" first, or ${location.databaseUrl ? 'correct the address' : 'give --data'}`;
  if (!location.databaseUrl && !existsSync(databaseFile(location.data))) {
    throw new Error(`there is no server's data in ${location.data}; ${advice}`);
  }
  return connect(location, async (store) => {
    if (!(await tablesOf(store)).includes('records')) throw new Error(`it holds no server's data; ${advice}`);
  });
}

/** Every table, whichever feature made it. */
export async function tablesOf({ db, engine }: Pick<Store, 'db' | 'engine'>): Promise<string[]> {
  const query =
    engine === 'sqlite'
      ? sql<{
          name: string;
        }>`select name from sqlite_master where type = 'table' and name not glob 'sqlite_*'`
      : sql<{ name: string }>`select tablename as name from pg_tables where schemaname = current_schema()`;
  return (await query.execute(db)).rows.map(({ name }) => name).sort();
}
