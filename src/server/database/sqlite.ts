import { closeSync, mkdirSync, openSync } from 'node:fs';
import { join } from 'node:path';
import {
  Kysely,
  SqliteAdapter,
  SqliteDialect,
  type DialectAdapter,
  type SqliteDatabase,
  type SqliteStatement,
} from 'kysely';
import Libsql from 'libsql';
import { oneAtATime, type Store } from './store';
import type { Database } from './tables';

const MOST_PREPARED = 300;
const BUSY_MS = 10_000;

export function databaseFile(folder: string): string {
  return join(folder, 'chaski.db');
}

/** Opens the embedded database in a folder, making both if need be. */
export function openSqlite(folder: string): Store {
  // The file holds the server's key. SQLite gives its journal the same mode.
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  closeSync(openSync(databaseFile(folder), 'a', 0o600));

  const connection = new Libsql(databaseFile(folder));
  // `secure_delete` overwrites erased details instead of leaving them in free pages.
  connection.exec(`
    pragma busy_timeout = ${BUSY_MS};
    pragma journal_mode = wal;
    pragma synchronous = full;
    pragma secure_delete = on;
    pragma cache_size = -32000;
  `);
  const db: Database = new Kysely({ dialect: new Dialect({ database: forKysely(connection) }) });
  const nobodyElse = (): Promise<void> => Promise.resolve();
  return {
    engine: 'sqlite',
    db,
    cluster: { alone: oneAtATime(), tell: nobodyElse, hear: nobodyElse },
    // Through Kysely, so that it waits for a transaction under way to end.
    scrub: () => db.connection().execute(() => Promise.resolve(emptyJournal(connection))),
    close: () => db.destroy(),
  };
}

/** It gives up at once if another process is reading, since waiting here would stop the whole server. */
function emptyJournal(connection: Libsql.Database): boolean {
  connection.exec('pragma busy_timeout = 0');
  try {
    const [result] = connection.prepare('pragma wal_checkpoint(truncate)').all() as { busy: number }[];
    return result?.busy === 0;
  } finally {
    connection.exec(`pragma busy_timeout = ${BUSY_MS}`);
  }
}

/** Kysely assumes that SQLite cannot undo a change of schema. It can, so a power cut leaves no half migration. */
class Adapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

class Dialect extends SqliteDialect {
  override createAdapter(): DialectAdapter {
    return new Adapter();
  }
}

function forKysely(connection: Libsql.Database): SqliteDatabase {
  const prepared = new Map<string, SqliteStatement>();

  function prepare(text: string): SqliteStatement {
    const statement = connection.prepare(text);
    return {
      reader: statement.reader,
      all: (values) => statement.all(values.map(toSqlite)).map(fromSqlite),
      *iterate(values) {
        for (const row of statement.iterate(values.map(toSqlite))) yield fromSqlite(row);
      },
      run(values) {
        // SQLite has already rolled back after a full disk. Its complaint would hide that cause.
        if (text === 'rollback' && !connection.inTransaction) return { changes: 0, lastInsertRowid: 0 };
        return statement.run(values.map(toSqlite));
      },
    };
  }

  return {
    prepare(text) {
      const statement = prepared.get(text) ?? prepare(text);
      if (prepared.size >= MOST_PREPARED) prepared.clear();
      prepared.set(text, statement);
      return statement;
    },
    close() {
      // libsql keeps the file open until its statements are collected, so its own last checkpoint comes too late.
      try {
        emptyJournal(connection);
      } catch {
        // On a full disk the journal stays, and the next start reads it.
      }
      connection.close();
    },
  };
}

/** libsql aborts the whole process on a value that it cannot bind. */
function toSqlite(value: unknown): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'number') return value;
  if (ArrayBuffer.isView(value)) return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  throw new TypeError(`The database cannot store a value of type ${typeof value}.`);
}

function fromSqlite(row: unknown): unknown {
  const columns = row as Record<string, unknown>;
  for (const [name, value] of Object.entries(columns)) {
    if (typeof value === 'object' && value !== null) columns[name] = new Uint8Array(value as ArrayBuffer);
  }
  return columns;
}
