import { generateVAPIDKeys, getVapidHeaders, type VapidKeys } from 'web-push';
import type { Seconds } from '../../core/time/zoned';
import { lastingSetting, readSetting } from '../database/settings';
import type { Database } from '../database/tables';
import { PUSH_LIMITS } from './limits';

/** Who the server is to a push service (RFC 8292). Subscriptions are bound to the key, so it never changes. */
export interface Vapid extends VapidKeys {
  contact: string;
}

export const CONTACT_SETTING = 'push.contact';
/** The library insists on a contact. Apple turns this one down, and the other services take it. */
export const NO_CONTACT = 'mailto:push@chaski.invalid';

export async function loadVapid(db: Database): Promise<Vapid> {
  const keys = await lastingSetting(db, 'push.vapid', () => JSON.stringify(generateVAPIDKeys()));
  const address = await readSetting(db, 'address');
  const contact =
    (await readSetting(db, CONTACT_SETTING)) ?? (address?.startsWith('https:') ? address : NO_CONTACT);
  return { ...(JSON.parse(keys) as VapidKeys), contact };
}

const tokens = new Map<string, { header: string; made: Seconds }>();

/** The `Authorization` header for one push service. */
export function authorization(
  { publicKey, privateKey, contact }: Vapid,
  origin: string,
  now: Seconds,
): string {
  const name = [publicKey, contact, origin].join(' ');
  const known = tokens.get(name);
  if (known && Math.abs(now - known.made) < PUSH_LIMITS.tokenReuse) return known.header;
  const header = getVapidHeaders(origin, contact, publicKey, privateKey, 'aes128gcm').Authorization;
  tokens.set(name, { header, made: now });
  return header;
}
