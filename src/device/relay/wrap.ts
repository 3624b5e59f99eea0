import type { Bytes } from '../../core/records/bytes';
import type { Id } from '../../core/records/ids';
import { sealOf } from '../../formats/bundle/audit';
import { BUNDLE_LIMITS, filesNamedBy, type Bundle, type Cover } from '../../formats/bundle/bundle';
import { readClock } from '../clock';
import type { Row } from '../database';
import { SaveError } from '../errors';
import { readFile } from '../files';
import type { Phone } from '../phone';
import { recordsOfKind } from '../read';
import { activationRows, credentialsFor } from './load';
import { acceptancesOf } from './proof';

/** Making bundles from what this phone holds. */

/** Left for the cover, the packs and each entry's head. */
const SPARE_BYTES = 4 * 1024 * 1024;

export async function bundleOf(phone: Phone, purpose: string, rows: readonly Row[]): Promise<Bundle> {
  const { db } = phone;
  const [signer, sync, { now }, server] = await Promise.all([
    db.get('signer'),
    db.get('sync'),
    readClock(phone),
    firstServerKey(phone),
  ]);
  if (!signer) throw new SaveError('not-set-up');
  const cover: Cover = {
    purpose,
    from: signer.publicKey,
    made: Math.max(0, now),
    server,
    synced: sync?.last,
  };
  return { cover, records: rows.map(({ bytes, sidecar }) => ({ bytes, sidecar })), files: [], packs: [] };
}

/** Each key of a server vouches for the next, so a check has to start from the first. */
export async function firstServerKey(phone: Phone): Promise<string | undefined> {
  const successors = (await recordsOfKind(phone, 'successor')).map(({ body }) => body);
  const first = successors.find(
    ({ previous }) => !successors.some(({ publicKey }) => publicKey === previous),
  );
  return first?.previous ?? (await phone.db.get('server'))?.publicKey;
}

/** The attachments of these records that are whole on this phone, and how many more there is no room for. */
export async function attachmentsOf(
  phone: Phone,
  rows: readonly Row[],
): Promise<{ files: Bytes[]; omitted: number }> {
  let room = BUNDLE_LIMITS.bytes - SPARE_BYTES;
  for (const { bytes, sidecar } of rows) room -= bytes.length + (sidecar?.length ?? 0);
  const found = { files: [] as Bytes[], omitted: 0 };
  for (const hash of filesNamedBy(rows)) {
    const file = await readFile(phone, hash);
    if (!file) continue;
    if (file.length > room) found.omitted++;
    else {
      found.files.push(file);
      room -= file.length;
    }
  }
  return found;
}

/**
 * An activation as evidence: its records, the server's word on when they arrived, who signed them, and this phone's
 * signed list of it all. Personal details stay out, since no erasure could reach them in an archive.
 */
export async function exportOf(phone: Phone, name: Id): Promise<Bundle> {
  const signer = await phone.db.get('signer');
  if (!signer) throw new SaveError('not-set-up');
  const log = await activationRows(phone, name);
  const rows = [
    ...log,
    ...(await acceptancesOf(
      phone,
      log.map(({ id }) => id),
    )),
  ];
  const all = [...(await credentialsFor(phone, rows, [signer.key])), ...rows];
  const { cover } = await bundleOf(phone, 'export', []);
  return {
    cover: {
      ...cover,
      seal: await sealOf(
        signer,
        cover.made,
        all.map(({ id }) => id),
      ),
    },
    records: all.map(({ bytes }) => ({ bytes })),
    files: (await attachmentsOf(phone, log)).files,
    packs: [],
  };
}
