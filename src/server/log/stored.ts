import { open } from '../../core/records/envelope';
import type { KeyId } from '../../core/records/ids';
import type { AnyRecord, Parcel } from '../../core/records/record';
import type { Seconds } from '../../core/time/zoned';
import type { Tables } from '../database/tables';

/** A record in the log. `carrier` is the device that uploaded it, known only to the process that took it. */
export type Stored = AnyRecord & { place: number; arrived: Seconds; carrier?: KeyId };

type Row = Pick<Tables['records'], 'bytes' | 'sidecar'>;

export function parcelOf({ bytes, sidecar }: Row): Parcel {
  return sidecar ? { bytes, sidecar } : { bytes };
}

export async function openRow(row: Row): Promise<AnyRecord> {
  const record = await open(parcelOf(row));
  if (typeof record === 'string') throw new Error(`A record in the database is damaged (${record}).`);
  return record;
}

export function openStored(rows: readonly Tables['records'][]): Promise<Stored[]> {
  return Promise.all(
    rows.map(async (row) => ({ ...(await openRow(row)), place: row.place, arrived: row.arrived })),
  );
}
