import type { Bytes } from '../../core/records/bytes';
import { fromCbor, toCbor } from '../../core/records/codec';
import { open } from '../../core/records/envelope';
import { LIMITS } from '../../core/records/limits';
import { CBOR_TYPE, fromWire, syncReply, toWire, type SyncReply } from '../../core/sync/wire';
import { afterServer } from '../../core/time/clock';
import { mayRead } from '../../core/trust/access';
import { ROSTER_KINDS } from '../../core/trust/roster';
import { ofKind } from '../../core/records/record';
import { expect, isCode, request, unreachable } from '../api';
import { commit } from '../commit';
import type { Row } from '../database';
import { ServerError } from '../errors';
import { keep, markAccepted, type Incoming } from '../keep';
import type { Phone } from '../phone';
import { noteDeliveries } from '../push/delivered';
import { review } from '../receive';
import { readSelf } from '../self';
import { adoptEarlierKeys } from './join';
import { inState, offerAgain } from './outbox';

/** Sends what is pending and takes what is new, until neither is left. Safe to cut short, repeat or run twice at once. */
export async function sync(phone: Phone): Promise<void> {
  try {
    await adoptEarlierKeys(phone).catch((error: unknown) => {
      // A refusal concerns the former phones' records alone, and must not stop alerts.
      if (!(error instanceof ServerError) || isCode(error, 'unreachable', 'not-chaski')) throw error;
    });
    await noteDeliveries(phone);
    while (await exchange(phone));
  } catch (error) {
    const failure = error instanceof ServerError ? error.code : 'storage';
    const { db } = phone;
    await commit(db, async () => db.set('sync', { ...(await db.get('sync')), failure }));
    throw error;
  }
}

/** One request. Answers whether another is needed. */
async function exchange(phone: Phone): Promise<boolean> {
  const { db } = phone;
  const batch = await nextBatch(phone);
  const { cursor } = (await db.get('sync')) ?? {};
  const sent = phone.reading();
  const reply = await post(phone, toCbor({ cursor, records: batch.map(toWire) }));
  const clock = afterServer(sent, phone.reading(), reply.time);
  const records = await incoming(reply);

  // The cursor moves in the same transaction as the records that it covers.
  await commit(db, async () => {
    if (reply.restart === 'restored') await offerEverything(phone);
    await markUntaken(phone, reply);
    // A new role or unit may allow what the last one did not.
    if (reply.restart === 'scope') await offerAgain(phone);
    // `keep` applies an acceptance that is new. One that this phone already had may be news again, after a restore.
    const repeats = await db.records.bulkGet(ofKind(records, 'acceptance').map(({ id }) => id));
    await keep(phone, records);
    for (const { id, body } of ofKind(records, 'acceptance')) {
      if (repeats.some((row) => row?.id === id)) await markAccepted(phone, body.arrivals);
    }
    const rescoped = reply.restart === 'scope' || (await db.get('sync'))?.rescoped;
    if (rescoped && !reply.more) await dropUnreadable(phone);
    await db.set('sync', { cursor: reply.cursor, last: reply.time, rescoped: rescoped && reply.more });
    await db.set('clock', clock);
  });
  if (ofKind(records, ...ROSTER_KINDS).length > 0) await review(phone);
  if (ofKind(records, 'alert', ...ROSTER_KINDS).length > 0) await noteDeliveries(phone);

  const next = new Set(await inState(phone, 'pending').limit(LIMITS.batchRecords).primaryKeys());
  const isStuck = batch.length > 0 && !reply.restart && batch.every(({ id }) => next.has(id));
  if (isStuck) throw new ServerError('not-chaski', 'The reply named none of the records sent.');
  return !!reply.more || next.size > 0;
}

async function nextBatch(phone: Phone): Promise<Row[]> {
  let size = 0;
  return (await inState(phone, 'pending').limit(LIMITS.batchRecords).toArray()).filter((row, i) => {
    size += row.bytes.length + (row.sidecar?.length ?? 0);
    return i === 0 || size <= LIMITS.batchBytes;
  });
}

/** Below this, compression saves less than its header costs. */
const COMPRESS_FROM = 1024;

async function post(phone: Phone, message: Bytes): Promise<SyncReply> {
  const compress = message.length >= COMPRESS_FROM && typeof CompressionStream !== 'undefined';
  const gzipped = compress && new Response(message).body?.pipeThrough(new CompressionStream('gzip'));
  const response = await request(phone, '/api/sync', {
    method: 'POST',
    headers: { 'content-type': CBOR_TYPE, ...(gzipped && { 'content-encoding': 'gzip' }) },
    body: gzipped ? await new Response(gzipped).arrayBuffer() : message,
  });
  return expect(syncReply, fromCbor(new Uint8Array(await response.arrayBuffer().catch(unreachable))));
}

/** The server checked these when it took them, and the connection says that this is the server. */
async function incoming({ records, acceptance, time }: SyncReply): Promise<Incoming[]> {
  const all = acceptance ? [...records, [acceptance, time] as const] : records;
  const opened = await Promise.all(
    all.map(async ([parcel, arrived]) => ({ record: await open(fromWire(parcel)), arrived })),
  );
  return opened.flatMap(({ record, arrived }) =>
    typeof record === 'string' ? [] : { ...record, state: 'accepted', arrived },
  );
}

/** Only of what is still pending, since another tab's later sync may have heard better. */
async function markUntaken({ db }: Phone, { held = [], refused = [] }: SyncReply): Promise<void> {
  const verdicts = [
    ...held.map((id) => ({ id, state: 'held' as const, reason: undefined })),
    ...refused.map(({ id, reason }) => ({ id, state: 'refused' as const, reason })),
  ];
  const [signer, rows] = await Promise.all([
    db.get('signer'),
    db.records.bulkGet(verdicts.map(({ id }) => id)),
  ]);
  const updates = verdicts.flatMap(({ id, state, reason }, i) => {
    const row = rows[i];
    if (row?.state !== 'pending') return [];
    // It was carried here from a device that this phone did not yet know to be revoked.
    const isDisowned =
      (state === 'held' || reason === 'rejected') && row.author !== signer?.key && !row.arrived;
    return { key: id, changes: { state, reason, ...(isDisowned && { unverified: true }) } };
  });
  await db.records.bulkUpdate(updates);
}

/** The server was restored from a backup, so "on the server" is no longer known to be true. Phones heal it. */
async function offerEverything({ db }: Phone): Promise<void> {
  await db.records.toCollection().modify({ state: 'pending' });
  await db.files.where({ state: 'synced' }).modify({ state: 'local' });
}

/** Only what the server holds is dropped. The roster stays, since it says who signed what remains. */
async function dropUnreadable(phone: Phone): Promise<void> {
  const self = await readSelf(phone);
  if (!self) return;
  const isRoster = (row: Row): boolean => ofKind([row], ...ROSTER_KINDS).length > 0;
  await inState(phone, 'accepted')
    .filter((row) => !isRoster(row) && !mayRead(row, self.member, self.roster))
    .delete();
}
