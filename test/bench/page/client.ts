import type { Draft } from '../../../src/core/records/envelope';
import { findInvitation } from '../../../src/core/sync/invitation';
import { openPhone } from '../../../src/device/phone';
import { shelve } from '../../../src/device/shelve';
import { sync } from '../../../src/device/sync/exchange';
import { join } from '../../../src/device/sync/join';
import { readSyncStatus } from '../../../src/device/sync/outbox';

/** The app's own store and sync client, with no screen: for what nobody could tap in by hand. */

const phone = openPhone();

/** It ends as a phone long in use stands: caught up, with its housekeeping done. */
export async function enrol(link: string) {
  await join(phone, findInvitation(link)!, { name: 'Persona ficticia' });
  await sync(phone);
  await shelve(phone);
}

export const count = () => phone.db.records.count();

/** Gives what was stored, without what only a signed record needs. */
export async function write(drafts: Draft[]) {
  const rows = await phone.write(...drafts);
  return rows.map(({ id, kind, author, time, unit, mode, about, body }) => {
    return { id, kind, author, time, unit, mode, about, body };
  });
}

export async function timeSync() {
  const began = performance.now();
  await sync(phone);
  return { ms: performance.now() - began, ...(await readSyncStatus(phone)) };
}
