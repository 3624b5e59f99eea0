import type { Pack } from '../../core/protocols/pack';
import { KINDS } from '../../core/records/catalogue';
import { toCbor } from '../../core/records/codec';
import type { Draft } from '../../core/records/envelope';
import type { FileRef } from '../../core/records/fields';
import { hashOf } from '../../core/records/ids';
import { LIMITS } from '../../core/records/limits';
import type { Outcome } from '../../core/sources/wire';
import type { Attachment } from '../../formats/cap/attachments';
import type { Turn } from '../log/append';
import { writeChunk } from '../log/files';
import type { ServerDraft } from '../log/ingest';
import type { Feed } from './tables';
import type { PlacedUnit } from './territories';

/** What it takes to turn a feed's messages into records, within one commit. */
export interface Intake {
  turn: Turn;
  feed: Feed;
  packs: readonly Pack[];
  /** The units that the feed serves. They are placed only if a message turns out to be new. */
  units: () => Promise<PlacedUnit[]>;
}

export interface Delivery {
  outcome: Outcome;
  units: number;
  drafts: ServerDraft[];
}

export const undelivered = (outcome: Outcome): Delivery => ({ outcome, units: 0, drafts: [] });

/** For the header, with its territory, and the signature. */
const HEADER_BYTES = 4096;

/** One message that cannot be signed must not stop those that came with it. */
export function isSignable({ kind, body }: Draft): boolean {
  return KINDS[kind].body.safeParse(body).success && toCbor(body).length <= LIMITS.recordBytes - HEADER_BYTES;
}

export async function keepFiles(
  { db }: Turn,
  attachments: readonly Attachment[],
): Promise<FileRef[] | undefined> {
  const files: FileRef[] = [];
  for (const { bytes, lazy } of attachments) {
    const file = { hash: await hashOf(bytes), size: bytes.length, lazy: lazy || undefined };
    // A phone may have begun to upload the very same file.
    for (let start: number | undefined = 0; start !== undefined && start < file.size;) {
      start = await writeChunk(db, file, start, bytes.subarray(start, start + LIMITS.fileChunkBytes));
    }
    files.push(file);
  }
  return files.length > 0 ? files : undefined;
}
