import { findProtocol } from '../core/protocols/lookup';
import type { Pack } from '../core/protocols/pack';
import { open } from '../core/records/envelope';
import type { AnyRecord, Parcel } from '../core/records/record';
import type { Refusal } from '../core/records/refusal';
import { mayRead, writersOf } from '../core/trust/access';
import { examine } from '../core/trust/examine';
import { commit } from './commit';
import { SaveError } from './errors';
import { keep, markAccepted, type Incoming } from './keep';
import { readPacks } from './packs';
import type { Phone } from './phone';
import { readSelf, type Self } from './self';

/** What became of one carried record. An unverified one is kept, and looked at again as the roster grows. */
export type Reception =
  | { outcome: 'verified' | 'unverified'; record: AnyRecord; isNew: boolean }
  | { outcome: 'refused'; reason: Refusal; record?: AnyRecord };

/** Takes records that came by SMS, QR code or file. One answer for each, in order; a bad one spoils no other. */
export async function receive(phone: Phone, parcels: readonly Parcel[]): Promise<Reception[]> {
  const opened = await Promise.all(parcels.map(open));
  const records = opened.filter((each) => typeof each !== 'string');
  const known = await phone.db.records.bulkGet(records.map(({ id }) => id));
  const before = new Set(known.map((row) => row?.id));
  const packs = await readPacks(phone);

  // Keys first, then who is who, then what they signed.
  const stage = ({ kind, code }: AnyRecord): number =>
    kind === 'successor' ? 0 : writersOf(code) === 'server' ? 1 : 2;
  const refusals = new Map<AnyRecord, Refusal>();
  for (const turn of [0, 1, 2]) {
    const self = await readSelf(phone);
    if (!self) throw new SaveError('not-set-up');
    const taken: Incoming[] = [];
    for (const record of records.filter((each) => stage(each) === turn)) {
      const result = await judge(record, self, packs);
      if (typeof result === 'string') refusals.set(record, result);
      else taken.push(result);
    }
    if (taken.length > 0) await commit(phone.db, () => keepCarried(phone, taken));
  }
  await review(phone);

  const rows = await phone.db.records.bulkGet(records.map(({ id }) => id));
  const stored = new Map(rows.map((row) => [row?.id, row]));
  return opened.map((record): Reception => {
    if (typeof record === 'string') return { outcome: 'refused', reason: record };
    const row = refusals.has(record) ? undefined : stored.get(record.id);
    if (!row) return { outcome: 'refused', reason: refusals.get(record) ?? 'forged', record };
    return { outcome: row.unverified ? 'unverified' : 'verified', record: row, isNew: !before.has(row.id) };
  });
}

async function judge(record: AnyRecord, self: Self, packs: Pack[]): Promise<Incoming | Refusal> {
  const verdict = await examine(record, self.roster, packs);
  const isStranger = verdict === 'unknown-author' || verdict === 'held';
  if (verdict !== 'accepted' && !isStranger) return verdict;

  // A stranger's units mean nothing here, so only the role is asked. So too for the server's word on who is who,
  // since placing a unit takes the record of that very unit.
  const placeless = isStranger || writersOf(record.code) === 'server';
  if (!mayRead(placeless ? { ...record, unit: self.unit.id } : record, self.member, self.roster))
    return 'not-readable';
  const level = record.kind === 'alert' ? findProtocol(packs, record.body.procedure)?.level : undefined;
  if (self.role === 'leader' && level?.public === false) return 'not-public';

  if (isStranger) return { ...record, state: 'pending', unverified: true };
  return { ...record, state: self.roster.serverKeys.has(record.author) ? 'accepted' : 'pending' };
}

/** The server's word that a record arrived may have been carried here before the record itself. */
async function keepCarried(phone: Phone, records: Incoming[]): Promise<void> {
  await keep(phone, records);
  const ids = records.map(({ id }) => id);
  for (const row of await phone.db.records.where('links').anyOf(ids).distinct().toArray()) {
    if (row.kind === 'acceptance' && !row.unverified) await markAccepted(phone, row.body.arrivals);
  }
}

/** Looks again at the records whose signer or kind was unknown. One that proves to be forged is dropped. */
export async function review(phone: Phone): Promise<void> {
  const rows = await phone.db.records.where({ review: 1 }).toArray();
  const self = rows.length > 0 ? await readSelf(phone) : undefined;
  if (!self) return;
  const packs = await readPacks(phone);

  const understood: Incoming[] = [];
  const forged: string[] = [];
  for (const row of rows) {
    const record = await open(row);
    if (typeof record === 'string') continue;
    const result = row.unverified ? await judge(record, self, packs) : { ...record, state: row.state };
    if (result === 'forged') forged.push(row.id);
    if (typeof result === 'string') continue;
    if (result.kind !== row.kind || (row.unverified && !result.unverified)) understood.push(result);
  }
  if (understood.length + forged.length === 0) return;
  await commit(phone.db, async () => {
    await phone.db.records.bulkDelete(forged);
    await keepCarried(phone, understood);
  });
  await review(phone); // A record that was just believed may vouch for further signers.
}
