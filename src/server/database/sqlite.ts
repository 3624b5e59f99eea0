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
import type { Database } from './tables';

const MOST_PREPARED = 300;

export function databaseFile(folder: string): string {
  return join(folder, 'chaski.db');
}

/** Opens the embedded database in a folder, making both if need be. */
export function openSqlite(folder: string): Database {
  // The file holds the server's key. SQLite gives its journal the same mode.
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  closeSync(openSync(databaseFile(folder), 'a', 0o600));

  const connection = new Libsql(databaseFile(folder));
  // `secure_delete` overwrites erased details instead of leaving them in free pages.
  connection.exec(`
    pragma busy_timeout = 10000;
    pragma journal_mode = wal;
    pragma synchronous = full;
    pragma secure_delete = on;
    pragma cache_size = -32000;
  `);
  return new Kysely({ dialect: new Dialect({ database: forKysely(connection) }) });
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
    const all = (values: readonly unknown[]): unknown[] =>
      statement.all(values.map(toSqlite)).map(fromSqlite);
    return {
      reader: statement.reader,
      all,
      iterate: (values) => all(values).values(),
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
      connection.exec('pragma wal_checkpoint(truncate)');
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
