import type { Draft } from '../core/records/envelope';
import type { Seconds } from '../core/time/zoned';
import { Database, type Stored } from './database';

/**
 * One device: its store and its surroundings. Everything else in this folder is a function of it.
 *
 * | To | Use |
 * |---|---|
 * | know who this is | self.ts |
 * | read records and alerts | read.ts |
 * | write | `phone.write` |
 * | set up alone, or join a server | set-up.ts, sync/join.ts |
 * | take records carried by SMS, QR or file | receive.ts |
 * | sync | sync/keep-in-sync.ts, sync/outbox.ts |
 */
export interface Phone {
  db: Database;
  /** The device's own clock, uncorrected. For the true time see clock.ts. */
  reading: () => Seconds;
  fetch: (url: string, init?: RequestInit) => Promise<Response>;
  /** How long a request may take, in milliseconds. A full batch needs 20 s at 50 kbit/s. */
  patience: number;
  /** Signs and stores the drafts, all or none, with no network. Rejects with a `SaveError`. */
  write: (...drafts: Draft[]) => Promise<Stored[]>;
}

export type Surroundings = Partial<Pick<Phone, 'reading' | 'fetch' | 'patience'>> & { name?: string };

export function openPhone({ name = 'chaski', ...surroundings }: Surroundings = {}): Phone {
  const phone: Phone = {
    db: new Database(name),
    reading: () => Math.floor(Date.now() / 1000),
    fetch: (url, init) => fetch(url, init),
    patience: 45_000,
    // Loaded apart, so that showing an alert does not wait for the CBOR encoder and the schemas.
    write: async (...drafts) => (await import('./write')).write(phone, drafts),
    ...surroundings,
  };
  return phone;
}
