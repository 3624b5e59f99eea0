import type { AnyRecord } from '../../../core/records/record';
import type { Roster } from '../../../core/trust/roster';
import { t } from '../text';

/** Who signed a record that was kept, as far as this phone can tell. */
export function signerOf({ author }: AnyRecord, isVerified: boolean, roster: Roster): string {
  if (roster.serverKeys.has(author)) return t('signer.server');
  const member = roster.members.get(author);
  if (!member) return t(isVerified ? 'signer.vouched' : 'signer.unknown');
  const name = [member.name, roster.units.get(member.unit)?.name].filter(Boolean).join(', ');
  return t(isVerified ? 'signer.member' : 'signer.former', { name });
}
