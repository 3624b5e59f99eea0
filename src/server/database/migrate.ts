import { Migrator, type Kysely } from 'kysely';
import type { Database } from './tables';

export type Engine = 'sqlite' | 'postgres';
type Up = (db: Kysely<unknown>, engine: Engine) => Promise<void>;

/** Each file in migrations/ exports `up`, and runs once, in the order of the names. Never rename or edit one. */
const files = import.meta.glob<Up>('./migrations/*.ts', { eager: true, import: 'up' });

const UPS = new Map(Object.entries(files).map(([path, up]) => [path.replace(/^.*\/|\.ts$/g, ''), up]));

export const MIGRATIONS: readonly string[] = [...UPS.keys()];

/** Whether a table is the migrator's own. */
export const isBookkeeping = (table: string): boolean => table.startsWith('kysely_migration');

/** Runs those of the migrations named that have yet to run. */
export async function migrate(db: Database, engine: Engine, names = MIGRATIONS): Promise<void> {
  const migrations = Object.fromEntries(
    [...UPS]
      .filter(([name]) => names.includes(name))
      .map(([name, up]) => [name, { up: (within: Kysely<unknown>) => up(within, engine) }]),
  );
  const provider = { getMigrations: () => Promise.resolve(migrations) };
  const { error } = await new Migrator({ db, provider, allowUnorderedMigrations: true }).migrateToLatest();
  if (!(error instanceof Error)) return;
  if (!/previously executed migration .* is missing/.test(error.message)) throw error;
  throw new Error('it was written by a later version of Chaski', { cause: error });
}
