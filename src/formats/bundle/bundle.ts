import * as z from 'zod/mini';
import type { Bytes } from '../../core/records/bytes';
import { id, line, publicKey, seconds, type CommonFields } from '../../core/records/fields';
import type { Id } from '../../core/records/ids';
import type { AnyRecord, Parcel } from '../../core/records/record';

/** Any set of records, to be carried as a file or a moving code. docs/relay.md gives it byte by byte. */
export interface Bundle {
  cover: Cover;
  records: Parcel[];
  /** Attachments, which their hashes name. */
  files: Bytes[];
  /** In a backup, the versions of the packs that its records name, as JSON. */
  packs: Bytes[];
}

/** What the sender says of the bundle. Only `seal` is signed: the records answer for themselves. */
export const coverSchema = z.object({
  /** `pending`, `reply`, `log`, `export` or `backup`. Any other is read as plain records. */
  purpose: line,
  from: publicKey,
  made: seconds,
  /** The first key of the sender's server. */
  server: z.optional(publicKey),
  /** When the sender last synced, so that a runner knows what is new for them. */
  synced: z.optional(seconds),
  /** The sender's signed list of an export's records, by which a missing one shows. */
  seal: z.optional(z.object({ ids: z.array(id), signature: line })),
});
export type Cover = z.infer<typeof coverSchema>;

export const BUNDLE_LIMITS = {
  /** Before it is opened: room for a full bundle in base64, with its line breaks. */
  fileBytes: 96 * 1024 * 1024,
  /** After decompression. */
  bytes: 64 * 1024 * 1024,
  entries: 200_000,
  coverBytes: 4 * 1024 * 1024,
} as const;

/** Why a bundle could not be read or made. */
export const BUNDLE_FAULTS = {
  'cut-off': 'it is cut off',
  damaged: 'it was damaged or edited after it was made',
  'too-large': 'it holds more than 64 MiB or 200,000 entries',
  'later-version': 'it is in a later format than this version reads',
} as const;
export type BundleFault = keyof typeof BUNDLE_FAULTS;

export function filesNamedBy(records: readonly AnyRecord[]): Set<Id> {
  return new Set(records.flatMap(({ body }) => (body as CommonFields).files ?? []).map(({ hash }) => hash));
}
