import type { Id, UnitId } from '../../core/records/ids';
import type { Mode } from '../../core/records/record';
import type { Seconds } from '../../core/time/zoned';
import { inSlices } from '../database/slices';
import type { Database, Tables } from '../database/tables';
import type { Feed } from './tables';

/** The messages that feeds have given, by thread. It is written in the same commit as their records. */

export type Remembered = Tables['feed_messages'];

/** Feeds with the same audience share their memory, so an alert both posted and polled is taken once. */
export function scopeOf({ unit, country }: Feed, mode: Mode): string {
  return [unit, country ?? '', mode].join('/');
}

export function recall(db: Database, scope: string, name: Id): Promise<Remembered | undefined> {
  return db
    .selectFrom('feed_messages')
    .selectAll()
    .where('scope', '=', scope)
    .where('name', '=', name)
    .executeTakeFirst();
}

/** All the messages of the threads that hold any of these, the oldest first. */
export async function recallThreads(db: Database, scope: string, names: Id[]): Promise<Remembered[]> {
  if (names.length === 0) return [];
  const messages = db.selectFrom('feed_messages').where('scope', '=', scope);
  const threads = messages.select('thread').where('name', 'in', names);
  const rows = await messages.selectAll().where('thread', 'in', threads).execute();
  return rows.sort((a, b) => (a.sent ?? 0) - (b.sent ?? 0));
}

export function holdersOf(thread: readonly Remembered[]): Set<UnitId> {
  return new Set(thread.flatMap(({ units }) => units.split(' ')).filter(Boolean));
}

export interface Seen {
  name: Id;
  sent: Seconds;
  event?: string;
  units: readonly UnitId[];
  cited?: readonly Id[];
}

/** Adds a message, and makes one thread of it, of what it cites and of `earlier`. */
export async function remember(
  db: Database,
  scope: string,
  { name, sent, event = '', units, cited = [] }: Seen,
  earlier: readonly Remembered[] = [],
): Promise<void> {
  const [thread = name, ...merged] = new Set(earlier.map((row) => row.thread));
  if (merged.length > 0) {
    const others = db.updateTable('feed_messages').where('scope', '=', scope).where('thread', 'in', merged);
    await others.set({ thread }).execute();
  }
  const rows: Remembered[] = [
    { scope, thread, name, sent, event, units: units.join(' ') },
    ...cited.map((each) => ({ scope, thread, name: each, sent: null, event: '', units: '' })),
  ];
  await inSlices(rows, (slice) =>
    db
      .insertInto('feed_messages')
      .values(slice)
      .onConflict((conflict) => conflict.doNothing()),
  );
}
