import { inOrder } from '../records/corrections';
import type { RecordOf } from '../records/record';
import type { Roster } from '../trust/roster';

export type Members = Pick<Roster, 'members'>;

export function isByStaff({ author }: RecordOf, { members }: Members): boolean {
  return (members.get(author)?.role ?? 'leader') !== 'leader';
}

/**
 * One unit's records that stand, in order. Every leader may write these kinds, so a leader corrects only their own:
 * no one loses a call for help, or the unit's recording, to a neighbour's phone.
 */
export function upheld<R extends RecordOf>(records: readonly R[], roster: Members): R[] {
  const corrections = records.filter(({ body }) => body.replaces);
  const isReplaced = (record: R): boolean =>
    corrections.some(
      (later) =>
        later.body.replaces?.includes(record.id) &&
        later.kind === record.kind &&
        later.mode === record.mode &&
        (later.author === record.author || isByStaff(later, roster)),
    );
  return inOrder(records.filter((record) => !record.body.withdrawn && !isReplaced(record)));
}
