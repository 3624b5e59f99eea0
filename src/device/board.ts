import type { Id } from '../core/records/ids';
import { ofKind } from '../core/records/record';
import { boardOf, plansOf, type Board, type BoardSources } from '../core/room/board';
import { priorityListsOf, type PriorityList } from '../core/room/priority';
import type { Row, Stored } from './database';
import { readPacks, readPackVersion } from './packs';
import type { Phone } from './phone';
import { isUsable, readLinked, recordsOfKind } from './read';
import { readRoster, readSelf } from './self';

/** What a board is made from. Each of these can run in a live query. */

export type StoredBoard = Board<Stored>;
export type ThreadSources = Pick<BoardSources<Stored>, 'alerts' | 'joins' | 'records' | 'packs'>;

/**
 * Makes a reader of one thread's records. It remembers those that can no longer change, so that one more receipt
 * does not fetch again the tens of thousands of records of a national alert.
 */
export function threadReader(name: Id): (phone: Phone) => Promise<ThreadSources> {
  const settled = new Map<Id, Row>();
  return async (phone) => {
    const { records: table } = phone.db;
    const linked = await readLinked(phone, name);
    const names = new Set([...linked.alerts, ...linked.joins].flatMap(({ links = [] }) => links));
    const ids = (await Promise.all([...names].map((about) => table.where({ about }).primaryKeys()))).flat();
    const known = ids.flatMap((id) => settled.get(id) ?? []);
    const fetched = await table.bulkGet(ids.filter((id) => !settled.has(id)));
    const fresh = fetched.filter((row) => row !== undefined).filter(isUsable);
    for (const row of fresh) if (row.state === 'accepted' && !row.unverified) settled.set(row.id, row);

    // What the server has refused is no unit's answer.
    const records = [...known, ...fresh].filter(isUsable).filter(({ state }) => state !== 'refused');
    const hashes = new Set(
      [...linked.alerts, ...ofKind(records, 'result')].flatMap(({ body }) => body.pack ?? []),
    );
    const versions = await Promise.all([...hashes].map((hash) => readPackVersion(phone, hash)));
    const packs = [...(await readPacks(phone)), ...versions.filter((pack) => pack !== undefined)];
    return { ...linked, records, packs };
  };
}

export async function readPlans(phone: Phone): Promise<BoardSources<Stored>['plans']> {
  return plansOf(await recordsOfKind(phone, 'sector', 'asset', 'lacking'), await readRoster(phone));
}

export async function readPriorityLists(phone: Phone): Promise<PriorityList[]> {
  const self = await readSelf(phone);
  return self ? priorityListsOf(await recordsOfKind(phone, 'priorityList'), self.unit.id, self.roster) : [];
}

/** The board of this member's part of the tree, read once. With `pinned`, at the level that `name` is of. */
export async function readBoard(phone: Phone, name: Id, pinned = false): Promise<StoredBoard | undefined> {
  const [self, thread, plans, lists] = await Promise.all([
    readSelf(phone),
    threadReader(name)(phone),
    readPlans(phone),
    readPriorityLists(phone),
  ]);
  return (
    self && boardOf({ ...thread, plans, lists, roster: self.roster }, { name, top: self.unit.id, pinned })
  );
}
