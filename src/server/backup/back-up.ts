import { randomUUID } from 'node:crypto';
import { createWriteStream, existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { sql } from 'kysely';
import { formatIso, type Seconds } from '../../core/time/zoned';
import { isBookkeeping, type Engine } from '../database/migrate';
import { causeOf, tablesOf } from '../database/open';
import type { Store } from '../database/store';
import type { Database } from '../database/tables';
import { FORMAT, inspect, toCell, type Entry, type Heading, type Value } from './format';

type Row = Record<string, Value>;

/**
 * Writes the whole database as it stood at one moment, while others go on writing to it. The file gets its name only
 * once it is on the disk and has been read back.
 */
export async function backUp({ db, engine }: Store, file: string, now: Seconds): Promise<void> {
  if (existsSync(file)) throw new Error(`${file} already exists; choose another name`);
  const partial = `${file}.${randomUUID()}.partial`;
  try {
    await db.transaction().execute(async (snapshot) => {
      if (engine === 'postgres') {
        await sql`set transaction isolation level repeatable read, read only`.execute(snapshot);
      }
      // It holds the server's key.
      const out = createWriteStream(partial, { flags: 'wx', mode: 0o600, flush: true });
      await pipeline(inChunks(contentsOf(snapshot, engine, now)), createGzip(), out);
    });
    await inspect(partial);
    await rename(partial, file);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw new Error(`cannot write ${file}: ${causeOf(error)}`, { cause: error });
  }
}

async function* contentsOf(db: Database, engine: Engine, now: Seconds): AsyncGenerator<Heading | Entry> {
  const ran = await sql<{ name: string }>`select name from kysely_migration order by name`.execute(db);
  const migrations = ran.rows.map(({ name }) => name);
  yield { chaski: 'backup', format: FORMAT, created: formatIso(now), migrations };

  let rows = 0;
  for (const table of (await tablesOf({ db, engine })).filter((name) => !isBookkeeping(name))) {
    const before = rows;
    for await (const row of rowsOf(db, engine, table)) {
      if (rows++ === before) yield { table, columns: Object.keys(row) };
      yield Object.values(row).map(toCell);
    }
  }
  yield { rows };
}

/** A few at a time, since a table may be larger than memory. */
async function* rowsOf(db: Database, engine: Engine, table: string): AsyncGenerator<Row> {
  const all = db.selectFrom(sql.table(table).as('source')).selectAll();
  if (engine === 'sqlite') {
    yield* all.stream() as AsyncIterable<Row>;
    return;
  }
  await sql`declare backup no scroll cursor for ${all}`.execute(db);
  for (;;) {
    const { rows } = await sql<Row>`fetch 500 from backup`.execute(db);
    if (rows.length === 0) break;
    yield* rows;
  }
  await sql`close backup`.execute(db);
}

/** Handing gzip one short line at a time is many times slower. */
async function* inChunks(lines: AsyncIterable<object>): AsyncGenerator<string> {
  let chunk = '';
  for await (const line of lines) {
    chunk += `${JSON.stringify(line)}\n`;
    if (chunk.length < 65_536) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
