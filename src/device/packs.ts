import type { Pack } from '../core/protocols/pack';
import type { Bytes } from '../core/records/bytes';
import { hashOf, type Id } from '../core/records/ids';
import { correctionsOf } from '../core/trust/published-packs';
import { commit } from './commit';
import type { StoredPack } from './database';
import type { Phone } from './phone';
import { recordsOfKind } from './read';

// A hash names one content for good, so a pack that was read once is never read again.
const remembered = new WeakMap<Phone, Map<Id, StoredPack>>();

/** One version of a pack, current or not, if this phone ever had it. */
export async function readPackVersion(phone: Phone, hash: Id): Promise<StoredPack | undefined> {
  const memory = remembered.get(phone) ?? new Map<Id, StoredPack>();
  remembered.set(phone, memory);
  const pack = memory.get(hash) ?? (await phone.db.packs.get(hash)) ?? (await readPublished(phone, hash));
  if (pack) memory.set(hash, pack);
  return pack;
}

/** A correction is an attachment that the server checked and signed for. No other attachment is ever read as a pack. */
async function readPublished(phone: Phone, hash: Id): Promise<StoredPack | undefined> {
  const isSigned = (await recordsOfKind(phone, 'pack')).some(({ body }) => body.files?.[0]?.hash === hash);
  const file = isSigned ? await phone.db.files.get(hash) : undefined;
  if (file?.state !== 'synced' && file?.state !== 'local') return undefined;
  const pack = JSON.parse(new TextDecoder().decode(file.bytes)) as Pack;
  // A later server may publish in a format that this app cannot run.
  return pack.format === 1 ? { ...pack, hash } : undefined;
}

/** The version in force of every pack. Empty until `loadPacks` has run once. */
export async function readPacks(phone: Phone): Promise<StoredPack[]> {
  const [packs, published] = await Promise.all([readShippedPacks(phone), recordsOfKind(phone, 'pack')]);
  for (const [place, { id }] of packs.entries()) {
    for (const hash of correctionsOf(published, id)) {
      const corrected = await readPackVersion(phone, hash);
      if (!corrected) continue;
      packs[place] = corrected;
      break;
    }
  }
  return packs;
}

/** The packs that came with the app, whatever an administrator has published since. */
export async function readShippedPacks(phone: Phone): Promise<StoredPack[]> {
  const hashes = Object.values((await phone.db.get('packs')) ?? {});
  const packs = await Promise.all(hashes.map((hash) => readPackVersion(phone, hash)));
  return packs.filter((pack) => pack !== undefined);
}

/** Checks a pack's file and keeps it. Throws if it is not a pack. */
export async function storePack(phone: Phone, bytes: Bytes): Promise<StoredPack> {
  const hash = await hashOf(bytes);
  const known = await readPackVersion(phone, hash);
  if (known) return known;
  const { packSchema } = await import('../core/protocols/pack');
  const pack = { ...packSchema.parse(JSON.parse(new TextDecoder().decode(bytes))), hash };
  await commit(phone.db, () => phone.db.packs.put(pack));
  return pack;
}

/**
 * Takes the packs that came with this version of the app, from the folder at `base`. One that cannot be had keeps
 * its last good version, and the first such failure is thrown once the others are stored.
 */
export async function loadPacks(phone: Phone, base = 'protocols/'): Promise<void> {
  const get = async (path: string): Promise<Response> => {
    const response = await phone.fetch(base + path);
    if (!response.ok) throw new Error(`${base}${path} answered ${response.status}`);
    return response;
  };
  const ids = (await (await get('index.json')).json()) as string[];
  const results = await Promise.allSettled(
    ids.map(async (id) =>
      storePack(phone, new Uint8Array(await (await get(`${id}/pack.json`)).arrayBuffer())),
    ),
  );
  const loaded = results.flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
  const current = (await phone.db.get('packs')) ?? {};
  if (loaded.some(({ id, hash }) => current[id] !== hash)) {
    await phone.db.set('packs', {
      ...current,
      ...Object.fromEntries(loaded.map(({ id, hash }) => [id, hash])),
    });
  }
  for (const result of results) if (result.status === 'rejected') throw result.reason;
}
