import type { Id } from './ids';
import { writtenAt, type RecordOf } from './record';

/** Nothing is edited: a correction names what it replaces. These work out what stands. */

const scoped = (record: RecordOf, id: Id): string => `${record.kind}/${record.mode}/${id}`;

/**
 * The records that no other has replaced, less those that only withdraw. Two corrections of one record both stand.
 * Give it one unit's records, so that no unit corrects another's.
 */
export function standing<R extends RecordOf>(records: readonly R[]): R[] {
  const replaced = new Set(
    records.flatMap((each) => (each.body.replaces ?? []).map((id) => scoped(each, id))),
  );
  return records.filter((record) => !replaced.has(scoped(record, record.id)) && !record.body.withdrawn);
}

/**
 * The order for showing records: by time, except that each author's stay in the order in which they were written,
 * whatever that author's clock did.
 */
export function inOrder<R extends RecordOf>(records: readonly R[]): R[] {
  const latest = new Map<string, number>();
  return [...records]
    .sort((a, b) => a.counter - b.counter || writtenAt(a) - writtenAt(b))
    .map((record) => {
      const at = Math.max(writtenAt(record), latest.get(record.author) ?? 0);
      latest.set(record.author, at);
      return { record, at };
    })
    .sort(
      (a, b) => a.at - b.at || a.record.counter - b.record.counter || (a.record.id < b.record.id ? -1 : 1),
    )
    .map(({ record }) => record);
}

/** Something that is edited over time, such as a contact: all the records that are `about` one id. */
export interface Entity<R> {
  id: Id;
  /** The version to show first. */
  current: R;
  /** Every version that stands. More than one is a conflict, which a person settles by replacing them all. */
  versions: R[];
}

export function entities<R extends RecordOf>(records: readonly R[]): Entity<R>[] {
  const found = new Map<Id, Entity<R>>();
  for (const record of inOrder(standing(records))) {
    const id = record.about ?? record.id;
    found.set(id, { id, current: record, versions: [...(found.get(id)?.versions ?? []), record] });
  }
  return [...found.values()];
}

/** The `replaces` of a correction to all of these. It names what they replaced too, in case one never arrives. */
export function replacing(versions: readonly RecordOf[]): Id[] {
  const direct = versions.map(({ id }) => id);
  const earlier = versions.flatMap(({ body }) => body.replaces ?? []);
  return [...new Set([...direct, ...earlier])].slice(0, direct.length + 8);
}
