import { Gunzip, gzipSync } from 'fflate';
import { concat, utf8, type Bytes } from '../../core/records/bytes';
import { fromCbor, toCbor } from '../../core/records/codec';
import { BUNDLE_LIMITS, coverSchema, type Bundle, type BundleFault } from './bundle';
import { crc32 } from './crc32';

/** A bundle to and from its compressed bytes. */

const MAGIC = utf8('CHASKI');
const VERSION = 1;
const TAGS = { cover: 0, record: 1, sidecar: 2, file: 3, pack: 4 } as const;
/** A tag, and a length in four bytes. */
const ENTRY_HEAD = 5;
/** Deflate can grow a thousandfold, so it is fed this little at a time and stopped at the limit. */
const SIP = 4096;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function entry(tag: number, content: Uint8Array): Uint8Array[] {
  const head = Uint8Array.of(tag, 0, 0, 0, 0);
  viewOf(head).setUint32(1, content.length);
  return [head, content];
}

export function packBundle({ cover, records, files, packs }: Bundle): Bytes | 'too-large' {
  const parts = [
    ...entry(TAGS.cover, toCbor(cover)),
    ...records.flatMap(({ bytes, sidecar }) => [
      ...entry(TAGS.record, bytes),
      ...(sidecar ? entry(TAGS.sidecar, sidecar) : []),
    ]),
    ...files.flatMap((file) => entry(TAGS.file, file)),
    ...packs.flatMap((pack) => entry(TAGS.pack, pack)),
  ];
  const plain = concat([MAGIC, Uint8Array.of(VERSION), ...parts]);
  // What could not be read back is never written.
  if (plain.length > BUNDLE_LIMITS.bytes || parts.length / 2 > BUNDLE_LIMITS.entries) return 'too-large';
  return new Uint8Array(gzipSync(plain, { mtime: 0 }));
}

export function isPacked(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function unpackBundle(packed: Uint8Array): Bundle | BundleFault {
  const plain = inflate(packed);
  if (typeof plain === 'string') return plain;
  if (!MAGIC.every((byte, i) => plain[i] === byte)) return 'damaged';
  if (plain[MAGIC.length] !== VERSION) return 'later-version';

  const contents: Omit<Bundle, 'cover'> = { records: [], files: [], packs: [] };
  let cover: unknown;
  for (let at = MAGIC.length + 1, count = 1; at < plain.length; count++) {
    if (count > BUNDLE_LIMITS.entries) return 'too-large';
    const start = at + ENTRY_HEAD;
    const end = start > plain.length ? Infinity : start + viewOf(plain).getUint32(at + 1);
    if (end > plain.length) return 'damaged';
    const [tag, bytes] = [plain[at], plain.slice(start, end)];
    const last = contents.records.at(-1);
    if (tag === TAGS.cover && bytes.length <= BUNDLE_LIMITS.coverBytes) cover ??= fromCbor(bytes);
    else if (tag === TAGS.record) contents.records.push({ bytes });
    else if (tag === TAGS.sidecar && last) last.sidecar = bytes;
    else if (tag === TAGS.file) contents.files.push(bytes);
    else if (tag === TAGS.pack) contents.packs.push(bytes);
    at = end;
  }
  const checked = coverSchema.safeParse(cover);
  return checked.success ? { cover: checked.data, ...contents } : 'damaged';
}

function inflate(packed: Uint8Array): Bytes | BundleFault {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length; at += SIP) {
      stream.push(packed.subarray(at, at + SIP), at + SIP >= packed.length);
      if (size > BUNDLE_LIMITS.bytes) return 'too-large';
    }
    const plain = concat(chunks);
    return viewOf(packed).getUint32(packed.length - 8, true) === crc32(plain) ? plain : 'damaged';
  } catch {
    return 'damaged';
  }
}
