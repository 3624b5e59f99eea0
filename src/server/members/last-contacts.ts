import type { KeyId } from '../../core/records/ids';
import type { Seconds } from '../../core/time/zoned';
import { inSlices } from '../database/slices';
import type { Database } from '../database/tables';

/** When each device was last heard from. Saved now and then, so that a mere pull never waits for the disk. */
export class LastContacts {
  readonly #db: Database;
  readonly #unsaved = new Map<KeyId, Seconds>();

  constructor(db: Database) {
    this.#db = db;
  }

  note(key: KeyId, time: Seconds): void {
    this.#unsaved.set(key, time);
  }

  async all(): Promise<Map<KeyId, Seconds>> {
    const rows = await this.#db.selectFrom('last_contacts').selectAll().execute();
    return new Map([...rows.map(({ device, time }) => [device, time] as const), ...this.#unsaved]);
  }

  async save(): Promise<void> {
    // In one order, so that two processes cannot each wait for the other's rows.
    const rows = [...this.#unsaved].sort().map(([device, time]) => ({ device, time }));
    await inSlices(rows, (slice) =>
      this.#db
        .insertInto('last_contacts')
        .values(slice)
        .onConflict((conflict) =>
          conflict
            .column('device')
            .doUpdateSet((row) => ({ time: row.ref('excluded.time') }))
            // Another process may have heard from it since.
            .whereRef('excluded.time', '>', 'last_contacts.time'),
        ),
    );
    for (const { device, time } of rows) if (this.#unsaved.get(device) === time) this.#unsaved.delete(device);
  }
}
