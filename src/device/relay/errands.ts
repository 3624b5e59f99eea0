import { fromBase64url } from '../../core/records/bytes';
import { keyIdOf, type Id, type KeyId } from '../../core/records/ids';
import { writtenAt, type AnyRecord } from '../../core/records/record';
import type { Seconds } from '../../core/time/zoned';
import { mayRead, writersOf } from '../../core/trust/access';
import type { Member } from '../../core/trust/roster';
import type { Cover } from '../../formats/bundle/bundle';
import { commit } from '../commit';
import type { Row } from '../database';
import type { Phone } from '../phone';
import { readRoster, readSelf } from '../self';
import { distinct } from './load';
import { acceptancesOf, askForProof } from './proof';

/** The runner's memory: whose records this phone took to the server, and so to whom it owes an answer. */

interface Note {
  ids: Id[];
  /** They have whatever reached the server before this. */
  since: Seconds;
  answered?: boolean;
}

declare module '../database' {
  interface Settings {
    errands: Record<KeyId, Note>;
  }
}

export interface Errand extends Note {
  member: Member;
  /** Of the records carried, how many are in each state. */
  counts: Record<Row['state'], number>;
  /** This phone's last sync: how fresh its news is. */
  synced: Seconds;
}

export async function noteErrand(phone: Phone, cover: Cover, carried: readonly AnyRecord[]): Promise<void> {
  const { db } = phone;
  const [self, key] = [await readSelf(phone), await keyIdOf(fromBase64url(cover.from))];
  if (!self?.server || key === self.key || !self.roster.members.has(key)) return;
  const ids = carried.filter(({ code }) => writersOf(code) !== 'server').map(({ id }) => id);

  await commit(db, async () => {
    const notes = (await db.get('errands')) ?? {};
    const since = Math.max(cover.synced ?? 0, notes[key]?.since ?? 0);
    await db.set('errands', {
      ...notes,
      [key]: { ids: [...new Set([...(notes[key]?.ids ?? []), ...ids])], since },
    });
    await askForProof(phone, ids);
  });
}

export async function readErrands(phone: Phone): Promise<Errand[]> {
  const { db } = phone;
  const [notes = {}, sync, roster] = await Promise.all([
    db.get('errands'),
    db.get('sync'),
    readRoster(phone),
  ]);
  const errands = [];
  for (const [key, note] of Object.entries(notes)) {
    const member = roster.members.get(key);
    if (!member || member.revoked || note.answered) continue;
    const counts = { pending: 0, accepted: 0, held: 0, refused: 0 };
    for (const row of await db.records.bulkGet(note.ids)) if (row) counts[row.state]++;
    errands.push({ ...note, member, counts, synced: sync?.last ?? 0 });
  }
  return errands;
}

/** The server's word on what was carried, and whatever is new for its sender. Current alerts go whatever their age. */
export async function replyRows(phone: Phone, { member, ids, since }: Errand): Promise<Row[]> {
  const roster = await readRoster(phone);
  const theirs = new Set(ids);
  const isNew = (row: Row): boolean =>
    row.state === 'pending' || row.shelf === '' || (row.arrived ?? writtenAt(row)) >= since;
  const news = (await phone.db.records.toArray()).filter(
    (row) =>
      isNew(row) &&
      row.kind !== 'acceptance' &&
      row.state !== 'refused' &&
      row.author !== member.key &&
      !theirs.has(row.id) &&
      mayRead(row, member, roster),
  );
  return distinct([...(await acceptancesOf(phone, [...ids, ...news.map(({ id }) => id)])), ...news]);
}

/** The answer was handed over. The errand stays open for any record that has yet to reach the server. */
export async function closeErrand({ db }: Phone, { member, synced }: Errand): Promise<void> {
  await commit(db, async () => {
    const notes = (await db.get('errands')) ?? {};
    const { ids: carried = [], since = 0 } = notes[member.key] ?? {};
    const ids = (await db.records.bulkGet(carried)).flatMap((row) =>
      row?.state === 'pending' ? row.id : [],
    );
    const note = { ids, since: Math.max(since, synced), answered: ids.length === 0 };
    await db.set('errands', { ...notes, [member.key]: note });
  });
}
