import type { Bytes } from '../core/records/bytes';
import type { FileRef } from '../core/records/fields';
import { hashOf, type Id } from '../core/records/ids';
import { LIMITS } from '../core/records/limits';
import { commit } from './commit';
import { SaveError } from './errors';
import type { Phone } from './phone';

/** Keeps an attachment. Put the result in a record's `files`, and sync takes it up after the records. */
export async function attach({ db }: Phone, bytes: Bytes, { lazy = false } = {}): Promise<FileRef> {
  if (bytes.length > LIMITS.fileBytes) throw new SaveError('oversized');
  const file = { hash: await hashOf(bytes), size: bytes.length };
  await commit(db, async () => {
    if ((await db.files.get(file.hash))?.state !== 'synced')
      await db.files.put({ ...file, bytes, state: 'local' });
  });
  return lazy ? { ...file, lazy } : file;
}

/** Undefined until the whole file is on this phone. */
export async function readFile({ db }: Phone, hash: Id): Promise<Bytes | undefined> {
  const file = await db.files.get(hash);
  return file?.state === 'local' || file?.state === 'synced' ? file.bytes : undefined;
}

/** Asks for a lazy attachment, which the next sync fetches. */
export async function requestFile({ db }: Phone, hash: Id): Promise<void> {
  await db.files
    .where({ hash })
    .and(({ state }) => state === 'lazy')
    .modify({ state: 'wanted' });
}
