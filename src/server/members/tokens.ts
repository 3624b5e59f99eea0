import { createHmac, timingSafeEqual } from 'node:crypto';
import type { KeyId } from '../../core/records/ids';
import type { Member, Roster } from '../../core/trust/roster';
import type { Context } from '../context';
import { Failure } from '../failure';
import { SERVER_LIMITS } from '../limits';

/** Challenges and tokens are `key.expiry.mac`. Nothing is stored, so any process of the server can check them. */

type Purpose = 'challenge' | 'token';

function mac(secret: string, purpose: Purpose, claim: string): string {
  return createHmac('sha256', secret).update(`${purpose}\n${claim}`).digest('base64url').slice(0, 22);
}

export function issue({ secret, clock }: Context, purpose: Purpose, key: KeyId): string {
  const claim = `${key}.${(clock.now() + SERVER_LIMITS[`${purpose}Life`]).toString(36)}`;
  return `${claim}.${mac(secret, purpose, claim)}`;
}

/** The key that a challenge or a token was issued to, if it is genuine and still good. */
export function holderOf({ secret, clock }: Context, purpose: Purpose, text: string): KeyId | undefined {
  const [, key, expiry, given] = /^([\w-]{12})\.(\w+)\.([\w-]{22})$/.exec(text) ?? [];
  if (!expiry || !given) return undefined;
  const isGenuine = timingSafeEqual(
    Buffer.from(given),
    Buffer.from(mac(secret, purpose, `${key}.${expiry}`)),
  );
  return isGenuine && clock.now() < parseInt(expiry, 36) ? key : undefined;
}

/** The member with this key, if they may sign in. A member's former phone may not. */
export function activeMember(roster: Roster, key: KeyId): Member {
  const member = roster.members.get(key);
  if (member?.basis !== 'server')
    throw new Failure('unknown-device', 'This device has not joined the server.');
  if (member.revoked) throw new Failure('revoked', 'An administrator has revoked this device.');
  return member;
}
