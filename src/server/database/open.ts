import { migrate } from './migrate';
import { openSqlite } from './sqlite';
import type { Database } from './tables';

const CAUSES: Record<string, string> = {
  EACCES: 'there is no permission to write there',
  EPERM: 'there is no permission to write there',
  EROFS: 'it is on a read-only disk',
  ENOSPC: 'the disk is full',
  EEXIST: 'it is a file, not a folder',
  ENOTDIR: 'part of that path is a file, not a folder',
  SQLITE_NOTADB: 'its chaski.db is not a database',
};

/** The database of a data folder, brought up to date. */
export async function openDatabase(folder: string): Promise<Database> {
  let db: Database | undefined;
  try {
    db = openSqlite(folder);
    await migrate(db, 'sqlite');
    return db;
  } catch (error) {
    await db?.destroy();
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(`cannot use the data folder ${folder}: ${CAUSES[code] ?? message}`, { cause: error });
  }
}
