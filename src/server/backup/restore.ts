import { sql } from 'kysely';
import { isBookkeeping, migrate, MIGRATIONS } from '../database/migrate';
import { connect, tablesOf } from '../database/open';
import type { Location, Store } from '../database/store';
import type { Database } from '../database/tables';
import { entriesOf, fromCell, inspect, type Heading } from './format';

/** Rows in one statement. Attachments' chunks are 64 KiB each. */
const BATCH = 200;

/** Fills an empty database from a backup of either engine and of this or any earlier version. It overwrites nothing. */
export async function restore(file: string, location: Location): Promise<Heading> {
  const heading = await inspect(file);
  if (!heading.migrations.every((name) => MIGRATIONS.includes(name))) {
    throw new Error(`${file} was written by a later version of Chaski`);
  }

  const store = await connect(location, async (target) => {
    const { db, engine } = target;
    if ((await tablesOf(target)).length > 0) {
      throw new Error('it already holds data, which a restore never overwrites; give an empty one');
    }
    try {
      // The rows go into tables of their own time, which are then brought up to date as any old database is.
      await migrate(db, engine, heading.migrations);
      await db.transaction().execute((within) => fill({ db: within, engine }, file));
      await migrate(db, engine);
    } catch (error) {
      await empty(target).catch(() => undefined);
      throw error;
    }
  });
  await store.close();
  return heading;
}

async function fill(target: Pick<Store, 'db' | 'engine'>, file: string): Promise<void> {
  const { db } = target;
  // A migration may have put in first rows, and the backup has them too.
  for (const table of (await tablesOf(target)).filter((name) => !isBookkeeping(name))) {
    await sql`delete from ${sql.table(table)}`.execute(db);
  }

  let into = { table: '', columns: [] as string[] };
  const rows: unknown[][] = [];
  for await (const entry of entriesOf(file)) {
    if (Array.isArray(entry)) rows.push(entry.map(fromCell));
    if (!Array.isArray(entry) || rows.length >= BATCH) await insert(db, into, rows.splice(0));
    if ('table' in entry) into = entry;
  }
}

async function insert(
  db: Database,
  { table, columns }: { table: string; columns: string[] },
  rows: unknown[][],
): Promise<void> {
  if (rows.length === 0) return;
  const names = sql.join(columns.map((column) => sql.id(column)));
  const values = sql.join(rows.map((row) => sql`(${sql.join(row)})`));
  await sql`insert into ${sql.id(table)} (${names}) values ${values}`.execute(db);
}

/** Leaves the place as it was found, so that the restore can be tried again. */
async function empty(target: Store): Promise<void> {
  for (const table of await tablesOf(target)) await target.db.schema.dropTable(table).execute();
}
