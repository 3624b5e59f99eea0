import { sql } from 'kysely';
import { decodeRecord } from '../../core/records/codec';
import type { Id } from '../../core/records/ids';
import { LIMITS } from '../../core/records/limits';
import type { Header, Parcel } from '../../core/records/record';
import type { Seconds } from '../../core/time/zoned';
import { mayRead } from '../../core/trust/access';
import { lineage } from '../../core/trust/tree';
import { slices } from '../database/slices';
import type { Database } from '../database/tables';
import { SERVER_LIMITS } from '../limits';
import { ECHO } from './append';
import { channelsFor, urgent, type Reader } from './channels';
import type { View } from './log';
import { recordsAbout } from './register';
import { parcelOf } from './stored';

export type Delivery = Header & Parcel & { id: Id; place: number; arrived: Seconds };

export interface Pull {
  db: Database;
  view: View;
  reader: Reader;
  /** What the phone has just shown that it holds. */
  without: ReadonlySet<Id>;
}

export interface Page {
  records: Delivery[];
  position: number;
  more: boolean;
}

/**
 * The next page after `position`. If there is more, the newest alerts come first, and again in their turn.
 * `led` is the end of the log at the previous page, which did the same for those up to there.
 */
export async function pull(request: Pull, position: number, led: number): Promise<Page> {
  const { view, reader } = request;
  if (position >= view.head.place) return { records: [], position, more: false };

  const channels = channelsFor(reader, view.register.roster);
  const places = await placesIn(request, channels, position, 'asc', LIMITS.batchRecords + 1);
  const page = await read(request, places.slice(0, LIMITS.batchRecords), LIMITS.batchBytes);
  if (page.last === places.at(-1)) return { records: page.records, position: view.head.place, more: false };

  const newest = await placesIn(request, channels.map(urgent), led, 'desc', SERVER_LIMITS.leadRecords);
  const { records: alerts } = await read(request, newest, SERVER_LIMITS.leadBytes);
  if (alerts.length === 0) return { records: page.records, position: page.last ?? position, more: true };

  const room = LIMITS.batchRecords - SERVER_LIMITS.leadRecords - SERVER_LIMITS.leadRosterRecords;
  const short = await read(request, places.slice(0, room), SERVER_LIMITS.ledPageBytes);
  const records = [...alerts, ...placing(request, alerts), ...short.records];
  return {
    records: [...new Map(records.map((record) => [record.id, record])).values()],
    position: short.last ?? position,
    more: true,
  };
}

/** One bounded scan of the index for each channel, so that a long channel costs no more than a short one. */
async function placesIn(
  { db, view }: Pull,
  channels: string[],
  after: number,
  direction: 'asc' | 'desc',
  limit: number,
): Promise<number[]> {
  const first = sql.raw(`order by place ${direction} limit ${limit}`);
  const scans = channels.map(
    (channel) => sql`
      select place from (
        select place from audience
        where channel = ${channel} and place > ${after} and place <= ${view.head.place} ${first}
      ) as scan`,
  );
  const { rows } = await sql<{ place: number }>`${sql.join(scans, sql` union `)} ${first}`.execute(db);
  return rows.map(({ place }) => place);
}

/** The readable records at these places, in their order, until `bytes` is spent. `last` is where it stopped. */
async function read(
  { db, view, reader, without }: Pull,
  places: number[],
  bytes: number,
): Promise<{ records: Delivery[]; last?: number }> {
  const records: Delivery[] = [];
  let last: number | undefined;
  for (const slice of slices(places, 100)) {
    const rows = await db
      .selectFrom('records')
      .select(['id', 'place', 'arrived', 'bytes', 'sidecar'])
      .where('place', 'in', slice)
      .execute();
    for (const row of rows.sort((a, b) => slice.indexOf(a.place) - slice.indexOf(b.place))) {
      const id = row.id.replace(ECHO.suffix, '');
      const isKnown = without.has(id) || (id !== row.id && records.some((each) => each.id === id));
      const decoded = isKnown ? undefined : decodeRecord(row.bytes);
      if (typeof decoded === 'object' && mayRead(decoded.header, reader, view.register.roster)) {
        bytes -= row.bytes.length + (row.sidecar?.length ?? 0);
        if (bytes < 0 && records.length > 0) return { records, last };
        records.push({
          ...decoded.header,
          ...parcelOf(row),
          id,
          place: row.place,
          arrived: row.arrived,
        });
      }
      last = row.place;
    }
  }
  return { records, last };
}

/** The server's records that say where the reader is, who wrote these alerts, and which units they are for. */
function placing({ view: { register }, reader, without }: Pull, alerts: Delivery[]): Delivery[] {
  const { roster } = register;
  const keys = [reader.key, ...alerts.map(({ author }) => author)];
  const heirs = register.claims.filter(({ former }) => keys.includes(former)).map(({ heir }) => heir);
  const branches = (units: string[]): string[] => units.flatMap((unit) => lineage(roster, unit));
  const subjects = new Set([
    ...branches([reader.unit]),
    ...keys,
    ...heirs,
    ...branches(alerts.map(({ unit }) => unit)),
    ...branches(alerts.flatMap(({ to }) => to)),
  ]);
  return [...register.successors, ...[...subjects].flatMap((subject) => recordsAbout(register, subject))]
    .filter((record) => !without.has(record.id) && mayRead(record, reader, roster))
    .slice(0, SERVER_LIMITS.leadRosterRecords);
}
