import type { Id } from '../../core/records/ids';
import type { Row } from '../database';
import type { Phone } from '../phone';
import { readRoster } from '../self';
import { activationRows } from './load';

/** The server's signed word on any of these records. */
export async function acceptancesOf({ db }: Phone, ids: readonly Id[]): Promise<Row[]> {
  const linked = await db.records.where('links').anyOf(ids).distinct().toArray();
  return linked.filter(({ kind, unverified }) => kind === 'acceptance' && !unverified);
}

async function unproven(phone: Phone, ids: readonly Id[]): Promise<Id[]> {
  const proven = new Set((await acceptancesOf(phone, ids)).flatMap(({ links = [] }) => links));
  return ids.filter((id) => !proven.has(id));
}

/** What came from the server came with no signed word to show to others. Offering it again gets one, at the next sync. */
export async function askForProof(phone: Phone, ids: readonly Id[]): Promise<void> {
  await phone.db.records
    .where('id')
    .anyOf(await unproven(phone, ids))
    .and(({ state }) => state === 'accepted')
    .modify({ state: 'pending' });
}

/**
 * The records of an activation whose signers have since been revoked or moved, and that lack the server's word.
 * Nothing else can show an auditor that they were signed in good standing.
 */
export async function lackingProof(phone: Phone, name: Id): Promise<Id[]> {
  const { members } = await readRoster(phone);
  const ids = (await activationRows(phone, name)).flatMap(({ id, author, state }) => {
    const member = members.get(author);
    return state !== 'refused' && (member?.revoked || member?.former.length) ? id : [];
  });
  return unproven(phone, ids);
}
