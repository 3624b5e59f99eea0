import { createHash } from 'node:crypto';
import { sql } from 'kysely';
import type { FileRef } from '../../core/records/fields';
import { ownUnitOf, type KeyId, type UnitId } from '../../core/records/ids';
import { ofKind, type AnyRecord } from '../../core/records/record';
import type { Seconds } from '../../core/time/zoned';
import type { Tree } from '../../core/trust/tree';
import { inSlices } from '../database/slices';
import type { Database, Tables } from '../database/tables';
import { channelsOf, inheritances } from './channels';
import { applyErasures } from './erasures';
import { extend, type Register } from './register';
import type { Stored } from './stored';

/** The end of the log. Two logs with the same `chain` at a place hold the same records up to there. */
export interface Head {
  place: number;
  chain: string;
}

/** One transaction's hold on the log: where it has got to, and what it has added. */
export interface Turn {
  db: Database;
  now: Seconds;
  head: Head;
  register: Register;
  stored: Stored[];
}

export interface Arrival {
  record: AnyRecord;
  arrived: Seconds;
  erased: boolean;
  carrier?: KeyId;
  /** It is in the log already, and takes a second place so that phones past the first get its late details. */
  isEcho?: boolean;
}

/** An echo's row has this after its id, and no kind, so that no search by either finds the record twice. */
export const ECHO = { suffix: '+', code: -1 } as const;

export function rowOf({ record, arrived, erased }: Arrival): Omit<Tables['held'], 'rejected'> {
  const { id, unit, about, bytes, sidecar = null } = record;
  return { id, unit, about, arrived, bytes, sidecar: erased ? null : sidecar, erased: Number(erased) };
}

/** Gives each of these records, none of which is in the log unless it is an echo, the next place. */
export async function append(turn: Turn, arrivals: readonly Arrival[]): Promise<void> {
  const { db } = turn;
  const rows: Tables['records'][] = [];
  const stored: Stored[] = [];
  for (const arrival of arrivals) {
    const { record, arrived, erased, carrier } = arrival;
    const link = createHash('sha256').update(turn.head.chain + record.id);
    turn.head = { place: turn.head.place + 1, chain: link.digest('base64url').slice(0, 12) };
    const echo = arrival.isEcho && { id: record.id + ECHO.suffix, code: ECHO.code };
    rows.push({ ...rowOf(arrival), ...turn.head, code: record.code, ...echo });
    const without = erased && { sidecar: undefined, details: undefined };
    stored.push({ ...record, ...without, place: turn.head.place, arrived, carrier });
  }
  const before = turn.register.roster;
  turn.register = extend(turn.register, stored);
  turn.stored.push(...stored);
  const tree = turn.register.roster;

  await inSlices(rows, (slice) => db.insertInto('records').values(slice));
  for (const { about } of ofKind(stored, 'unit', 'adoption')) {
    const unit = ownUnitOf(about ?? '');
    if (parentOf(before, unit) !== parentOf(tree, unit)) await refile(db, unit, tree);
  }
  await inSlices(
    stored.flatMap((record) => channelsOf(record, tree).map((channel) => ({ channel, place: record.place }))),
    (slice) => db.insertInto('audience').values(slice),
  );
  await inSlices(
    stored.flatMap((record) =>
      filesOf(record).map(({ hash, size }) => ({ hash, size, place: record.place })),
    ),
    (slice) =>
      db
        .insertInto('file_names')
        .values(slice)
        .onConflict((conflict) => conflict.doNothing()),
  );
  await applyErasures(db, stored, tree);
}

/** `open` has checked the common fields, whatever the kind. */
function filesOf({ body }: AnyRecord): FileRef[] {
  return (body.files as FileRef[] | undefined) ?? [];
}

function parentOf(tree: Tree, unit: UnitId): UnitId | undefined {
  return tree.adopted.get(unit) ?? tree.units.get(unit)?.parent;
}

/** Files a unit's past under the units that are now above it. */
async function refile(db: Database, unit: UnitId, tree: Tree): Promise<void> {
  for (const [from, to] of inheritances(unit, tree)) {
    await sql`
      insert into audience (channel, place)
      select cast(${to} as text), place from audience where channel = ${from}
      on conflict do nothing
    `.execute(db);
  }
}
