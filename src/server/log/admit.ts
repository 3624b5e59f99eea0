import type { Id, KeyId } from '../../core/records/ids';
import { ofKind, type AnyRecord, type RecordOf } from '../../core/records/record';
import type { Refusal } from '../../core/records/refusal';
import type { Seconds } from '../../core/time/zoned';
import type { Verdict } from '../../core/trust/examine';
import { inSlices } from '../database/slices';
import { append, rowOf, type Arrival, type Turn } from './append';
import { findErased } from './erasures';
import { openRow } from './stored';

/** A record whose signature is good, with what `examine` said of it. */
export interface Examined {
  record: AnyRecord;
  verdict: Verdict;
  carrier?: KeyId;
}

export type Outcome =
  | { status: 'accepted'; id: Id; record: AnyRecord; arrived: Seconds }
  | { status: 'held'; id: Id }
  | { status: 'refused'; id: Id; reason: Refusal };

const byId = <Row extends { id: Id }>(rows: Row[]): Map<Id, Row> => new Map(rows.map((row) => [row.id, row]));

/** Weighs each verdict against what the server already knows of that record, and stores what follows. */
export async function admit(turn: Turn, examined: readonly Examined[]): Promise<Map<Id, Outcome>> {
  const { db, now } = turn;
  const believed = examined.filter(({ verdict }) => verdict === 'accepted').map(({ record }) => record);
  await noteArrivals(turn, ofKind(believed, 'acceptance'));

  const offers = distinct(examined);
  const ids = offers.map(({ record }) => record.id);
  const columns = ['id', 'arrived', 'erased'] as const;
  const logged = byId(
    await inSlices(ids, (slice) => db.selectFrom('records').select(columns).where('id', 'in', slice)),
  );
  const held = byId(
    await inSlices(ids, (slice) =>
      db.selectFrom('held').select(columns).select('rejected').where('id', 'in', slice),
    ),
  );
  const vouched = byId(
    await inSlices(ids, (slice) => db.selectFrom('arrivals').selectAll().where('id', 'in', slice)),
  );
  const records = offers.map(({ record }) => record);
  const erasedIds = await findErased(db, records, turn.register.roster);

  const outcomes = new Map<Id, Outcome>();
  const toLog: Arrival[] = [];
  const toHold: Arrival[] = [];
  for (const { record, verdict, carrier } of offers) {
    const { id } = record;
    const known = logged.get(id) ?? held.get(id);
    const erased = erasedIds.has(id) || known?.erased === 1;
    const arrived = vouched.get(id)?.arrived ?? known?.arrived ?? now;
    const accepted = { status: 'accepted', id, record, arrived } as const;

    if (logged.has(id)) {
      const isNews = !erased && (await supplySidecar(turn, 'records', record));
      if (isNews) toLog.push({ record, arrived, erased, carrier, isEcho: true });
      outcomes.set(id, accepted);
    } else if (held.get(id)?.rejected) {
      outcomes.set(id, { status: 'refused', id, reason: 'rejected' });
    } else if (verdict === 'accepted' || vouched.has(id)) {
      // What the server once took stands, though its author has since been revoked or its unit moved.
      // An acceptance itself is evidence about the log, not part of it.
      if (record.kind !== 'acceptance') toLog.push({ record, arrived, erased, carrier });
      outcomes.set(id, accepted);
    } else if (verdict === 'held') {
      if (!known) toHold.push({ record, arrived, erased });
      else if (!erased) await supplySidecar(turn, 'held', record);
      outcomes.set(id, { status: 'held', id });
    } else {
      outcomes.set(id, { status: 'refused', id, reason: verdict });
    }
  }

  const freed = toLog.map(({ record }) => record.id).filter((id) => held.has(id));
  await inSlices(freed, (slice) => db.deleteFrom('held').where('id', 'in', slice));
  await inSlices(toHold, (slice) =>
    db.insertInto('held').values(slice.map((arrival) => ({ ...rowOf(arrival), rejected: 0 }))),
  );
  await append(turn, toLog);
  return outcomes;
}

/** Moves held records into the log, at a new place and with their first time of arrival. */
export async function release(turn: Turn, ids: readonly Id[]): Promise<void> {
  const rows = await inSlices(ids, (slice) =>
    turn.db.deleteFrom('held').where('id', 'in', slice).where('rejected', '=', 0).returningAll(),
  );
  const arrivals = rows.map(async (row) => ({
    record: await openRow(row),
    arrived: row.arrived,
    erased: row.erased === 1,
  }));
  await append(turn, await Promise.all(arrivals));
}

/** One offer of each record: one with its details, if there is any. */
function distinct(examined: readonly Examined[]): Examined[] {
  const offers = new Map<Id, Examined>();
  for (const offer of examined) {
    if (!offers.get(offer.record.id)?.record.sidecar) offers.set(offer.record.id, offer);
  }
  return [...offers.values()];
}

/** Says whether the details were missing until now. */
async function supplySidecar(
  { db }: Turn,
  table: 'records' | 'held',
  { id, sidecar }: AnyRecord,
): Promise<boolean> {
  if (!sidecar) return false;
  const update = db.updateTable(table).set({ sidecar }).where('id', '=', id).where('sidecar', 'is', null);
  return (await update.executeTakeFirst()).numUpdatedRows > 0;
}

/** A restored server learns from its own acceptances what it had taken, and when. */
async function noteArrivals(turn: Turn, acceptances: RecordOf<'acceptance'>[]): Promise<void> {
  const { db } = turn;
  const earliest = new Map<Id, Seconds>();
  for (const [id, arrived] of acceptances.flatMap(({ body }) => Object.entries(body.arrivals))) {
    earliest.set(id, Math.min(arrived, earliest.get(id) ?? arrived));
  }
  const ids = [...earliest.keys()];

  await inSlices([...earliest], (slice) =>
    db
      .insertInto('arrivals')
      .values(slice.map(([id, arrived]) => ({ id, arrived })))
      .onConflict((conflict) =>
        conflict
          .column('id')
          .doUpdateSet((row) => ({ arrived: row.ref('excluded.arrived') }))
          .whereRef('excluded.arrived', '<', 'arrivals.arrived'),
      ),
  );
  await release(turn, ids);
  await inSlices(ids, (slice) =>
    db
      .updateTable('records')
      .from('arrivals')
      .set((row) => ({ arrived: row.ref('arrivals.arrived') }))
      .whereRef('arrivals.id', '=', 'records.id')
      .whereRef('arrivals.arrived', '<', 'records.arrived')
      .where('arrivals.id', 'in', slice),
  );
}
