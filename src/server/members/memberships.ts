import { toBase64url } from '../../core/records/bytes';
import type { KeyId } from '../../core/records/ids';
import { mayRead } from '../../core/trust/access';
import type { Member, Roster } from '../../core/trust/roster';
import { lineage } from '../../core/trust/tree';
import type { Context } from '../context';
import { Failure } from '../failure';
import type { Turn } from '../log/append';
import { publish } from '../log/ingest';
import { recordsAbout, type Register } from '../log/register';

type Membership = Pick<Member, 'key' | 'publicKey' | 'name' | 'role' | 'unit' | 'revoked'>;

/** Signs the next version of a key's membership. */
export async function signMembership(context: Context, turn: Turn, next: Membership): Promise<void> {
  const { roster } = turn.register;
  const { key, publicKey, name, role, unit, revoked } = next;
  const found = roster.members.get(key);
  const previous = found?.basis === 'server' ? found : undefined;

  if (previous?.role === 'admin' && (revoked || role !== 'admin' || unit !== previous.unit)) {
    const governors = [...roster.members.values()].filter(
      (each) => each.basis === 'server' && governs(roster, each),
    );
    if (governors.length === 1 && governors[0]?.key === key) {
      throw new Failure(
        'last-administrator',
        'This is the last administrator of the whole tree. Name another first.',
      );
    }
    // Otherwise an administrator who was removed could come back with a code made beforehand.
    await turn.db.deleteFrom('invitations').where('author', '=', key).execute();
  }

  // Every unit that holds an earlier version must hear of this one, or it would trust a revoked device.
  const posts = previous ? [previous, ...previous.former] : [];
  const to = [...new Set([unit, ...posts.map((post) => post.unit)])];
  const body = {
    publicKey,
    name,
    role,
    version: (previous?.version ?? 0) + 1,
    revoked: revoked || undefined,
  };
  await publish(context, turn, [{ kind: 'membership', unit, about: key, to, body }]);
}

function governs({ units }: Roster, { role, unit, revoked }: Member): boolean {
  return role === 'admin' && !revoked && !units.get(unit)?.parent;
}

/** The server's records that place a member, and these other keys, from the membership up to the root unit. */
export function credentialsOf(
  register: Register,
  member: Member,
  others: KeyId[] = [],
): { records: string[] } {
  const subjects = new Set([member.key, ...others, ...lineage(register.roster, member.unit)]);
  const records = [...register.successors, ...[...subjects].flatMap((each) => recordsAbout(register, each))];
  return {
    records: records
      .filter((record) => record.about === member.key || mayRead(record, member, register.roster))
      .map(({ bytes }) => toBase64url(bytes)),
  };
}
