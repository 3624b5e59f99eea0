import type { Id } from '../records/ids';
import type { RecordOf } from '../records/record';

/**
 * An administrator's correction of a pack stands until it is withdrawn or replaced, even over the copy in a later
 * app. So an update never undoes it unseen, and all of a server's phones read one text, whichever app they have.
 */

/** What has been published about one pack, the latest first. A restored server can sign one version twice. */
export function historyOf<R extends RecordOf<'pack'>>(records: readonly R[], pack: string): R[] {
  return records
    .filter(({ body }) => body.pack === pack)
    .sort((a, b) => b.body.version - a.body.version || b.time - a.time || (a.id < b.id ? -1 : 1));
}

/** The files to use for a pack, best first: until the latest has arrived, the one before it serves. */
export function correctionsOf(records: readonly RecordOf<'pack'>[], pack: string): Id[] {
  const hashes: Id[] = [];
  for (const { body } of historyOf(records, pack)) {
    const [file] = body.files ?? [];
    if (body.withdrawn || !file) break;
    hashes.push(file.hash);
  }
  return hashes;
}
