import { linksOf } from '../core/alerts/thread';
import { standing } from '../core/records/corrections';
import type { CommonFields } from '../core/records/fields';
import type { Id } from '../core/records/ids';
import { ofKind, type AnyRecord } from '../core/records/record';
import type { Seconds } from '../core/time/zoned';
import { erases, writersOf } from '../core/trust/access';
import { ROSTER_KINDS } from '../core/trust/roster';
import { lineage, resolveUnit } from '../core/trust/tree';
import type { Keeping, Row } from './database';
import type { Phone } from './phone';
import { readRoster, readSelf, rosterChanged } from './self';
import { inState } from './sync/outbox';

export type Incoming = AnyRecord & Keeping;

/**
 * The one way into the store: adds records, and applies what they mean for those already there.
 * Call it inside `commit`. Repeats are harmless. Returns the rows as stored.
 */
export async function keep(phone: Phone, records: readonly Incoming[]): Promise<Row[]> {
  const { db } = phone;
  const stored = await db.records.bulkGet(records.map(({ id }) => id));
  const rows = records.map((record, i) => merge(stored[i], record));
  const fresh = rows.filter(
    (row, i) => row.kind !== stored[i]?.kind || row.unverified !== stored[i]?.unverified,
  );
  const verified = fresh.filter(({ unverified }) => !unverified);
  const placing = ofKind(verified, ...ROSTER_KINDS);
  const post = placing.length > 0 ? await readPost(phone) : undefined;
  await db.records.bulkPut(rows);

  if (placing.length > 0) await applyRoster(phone, placing, post);
  for (const { body } of ofKind(verified, 'acceptance')) await markAccepted(phone, body.arrivals);
  await applyErasures(phone, [...ofKind(verified, 'erasure'), ...rows.filter(({ sidecar }) => sidecar)]);
  await forgetCopies(phone, ofKind(rows, 'contactCopy'));
  await unshelve(phone, ofKind(fresh, 'alert', 'join', 'closing', 'seen'));
  await wantFiles(phone, verified);
  return rows;
}

function merge(stored: Row | undefined, incoming: Incoming): Row {
  if (!stored) return file(incoming);
  // The id leaves the signature out, so a stranger's copy must never replace the bytes that were verified.
  const record = incoming.unverified && !stored.unverified ? stored : incoming;
  const { state, reason } = incoming.state === 'accepted' ? incoming : stored;
  const { sidecar, details } = incoming.sidecar ? incoming : stored;
  const arrived = stored.arrived ?? incoming.arrived;
  const row = file(
    Object.assign({ ...record, state, reason, arrived, handed: stored.handed }, { sidecar, details }),
  );
  return stored.shelf && row.unverified === stored.unverified ? { ...row, shelf: stored.shelf } : row;
}

function file(record: Incoming): Row {
  const review = record.unverified || record.kind === 'unknown' ? 1 : undefined;
  const row = { ...record, priority: priorityOf(record), review } as const;
  if (record.kind === 'alert' || record.kind === 'join') return { ...row, links: linksOf(record), shelf: '' };
  return record.kind === 'acceptance' ? { ...row, links: Object.keys(record.body.arrivals) } : row;
}

/** Receipts and calls for help go up first. Before them goes only what a restored server needs in order to judge the rest. */
function priorityOf({ kind, code }: AnyRecord): number {
  if (kind === 'acceptance' || kind === 'erasure') return 1;
  if (writersOf(code) === 'server') return 0;
  if (['receipt', 'clarification', 'delivered', 'signs', 'sectorReport'].includes(kind)) return 2;
  return kind === 'alert' ? 3 : 4;
}

/** Only the server's signed word takes a record out of the outbox. It vouches for the record's signer, too. */
export async function markAccepted(phone: Phone, arrivals: Record<Id, Seconds>): Promise<void> {
  const named = await phone.db.records.bulkGet(Object.keys(arrivals));
  const changed = named.flatMap((row) => (row && row.state !== 'accepted' ? row : []));
  if (changed.length === 0) return;
  const accepted = { state: 'accepted', reason: undefined, unverified: undefined } as const;
  await keep(
    phone,
    changed.map((row) => ({ ...row, ...accepted, arrived: arrivals[row.id] })),
  );
}

/** All that decides which alerts are for this phone. */
async function readPost(phone: Phone): Promise<string | undefined> {
  const self = await readSelf(phone);
  return self && [self.role, ...lineage(self.roster, self.unit.id)].join();
}

async function applyRoster(phone: Phone, placing: Row[], formerPost: string | undefined): Promise<void> {
  await rosterChanged(phone);
  // What asked nothing of the former post may be live for the new one.
  if ((await readPost(phone)) !== formerPost)
    await phone.db.records.where('shelf').above('').modify({ shelf: '' });

  const admitted = new Set(ofKind(placing, 'membership', 'adoption').map(({ about }) => about));
  await inState(phone, 'refused')
    .filter(({ reason, author }) => reason === 'unknown-author' && admitted.has(author))
    .modify({ state: 'pending' });
}

/** Drops the details that an erasure covers, whichever of the two came first. */
async function applyErasures(phone: Phone, touched: Row[]): Promise<void> {
  if (touched.length === 0) return;
  const { db } = phone;
  const subjects = new Set(touched.map(({ about }) => about));
  const erasures = await db.records.where({ kind: 'erasure' }).toArray();
  for (const erasure of erasures.filter(
    ({ about, unverified }) => about && subjects.has(about) && !unverified,
  )) {
    const roster = await readRoster(phone);
    await db.records
      .where({ about: erasure.about })
      .filter((row) => !!row.sidecar && erases(erasure, row, roster))
      .modify({ sidecar: undefined, details: undefined });
  }
}

/** A leader keeps a contact's details only for as long as their copy stands, in whatever order its versions came. */
async function forgetCopies(phone: Phone, copies: Row[]): Promise<void> {
  const self = copies.length > 0 ? await readSelf(phone) : undefined;
  if (self?.role !== 'leader') return;
  const { records } = phone.db;
  const subjects = new Set(copies.flatMap(({ about }) => about ?? []));
  const held = await records
    .where('about')
    .anyOf([...subjects])
    .toArray();
  const own = ofKind(held, 'contactCopy').filter(
    ({ unit, unverified }) => !unverified && resolveUnit(self.roster, unit) === self.unit.id,
  );
  const stands = new Set(standing(own));
  const stale = own.filter((copy) => copy.sidecar && !stands.has(copy)).map(({ id }) => id);
  await records.where('id').anyOf(stale).modify({ sidecar: undefined, details: undefined });
}

/** A thread that was put away comes back whole when anything could change how it stands. */
async function unshelve({ db }: Phone, rows: Row[]): Promise<void> {
  const names = rows.flatMap(({ links, about }) => links ?? about ?? []);
  if (names.length === 0) return;
  const linked = await db.records.where('links').anyOf(names).toArray();
  const shelves = linked.flatMap(({ shelf }) => shelf || []);
  if (shelves.length > 0) await db.records.where('shelf').anyOf(shelves).modify({ shelf: '' });
}

async function wantFiles({ db }: Phone, rows: Row[]): Promise<void> {
  for (const { hash, size, lazy } of rows.flatMap(({ body }) => (body as CommonFields).files ?? [])) {
    if (await db.files.get(hash)) continue;
    await db.files.add({ hash, size, bytes: new Uint8Array(), state: lazy ? 'lazy' : 'wanted' });
  }
}
