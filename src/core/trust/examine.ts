import type { Pack } from '../protocols/pack';
import { kindNamed } from '../records/catalogue';
import { isSignedBy } from '../records/envelope';
import type { AnyRecord } from '../records/record';
import type { Refusal } from '../records/refusal';
import { whyNotWrite } from './access';
import type { Roster } from './roster';

/** `held`: truly signed, by a device that has since lost the right. An administrator judges it. */
export type Verdict = 'accepted' | 'held' | Refusal;

/** Whether an opened record can be believed. Who carried it does not matter; who signed it does. */
export async function examine(record: AnyRecord, roster: Roster, packs: readonly Pack[]): Promise<Verdict> {
  const member = roster.members.get(record.author);
  const publicKey = roster.serverKeys.get(record.author) ?? member?.publicKey;
  if (!publicKey) return 'unknown-author';
  if (!(await isSignedBy(record, publicKey))) return 'forged';
  if (record.kind === 'unknown' && kindNamed(record.code)) return 'invalid-body';
  if (!member || roster.serverKeys.has(record.author)) return 'accepted';

  const refusal = whyNotWrite(record, member, roster, packs);
  if (!refusal) return member.revoked ? 'held' : 'accepted';
  return member.former.some((post) => !whyNotWrite(record, post, roster, packs)) ? 'held' : refusal;
}
