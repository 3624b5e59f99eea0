import { ECDH } from 'node:crypto';
import type { KeyId } from '../../core/records/ids';
import type { Database } from '../database/tables';
import { Failure } from '../failure';
import type { Answer } from './post';
import { isAllowed, listedServices } from './services';
import type { Subscription } from './tables';

export function subscriptionOf(db: Database, device: KeyId): Promise<Subscription | undefined> {
  return db.selectFrom('push_subscriptions').selectAll().where('device', '=', device).executeTakeFirst();
}

/** A device has one subscription, and a subscription one device: a wiped phone joins again under a new key. */
export async function subscribe(db: Database, offer: Omit<Subscription, 'not_before'>): Promise<void> {
  const { device, endpoint, p256dh } = offer;
  if (!isAllowed(endpoint, await listedServices(db))) {
    throw new Failure('forbidden', 'endpoint: it is not at a push service that this server knows or lists.');
  }
  try {
    ECDH.convertKey(p256dh, 'prime256v1', 'base64url');
  } catch {
    throw new Failure('bad-request', 'keys.p256dh: it is not a point of P-256.');
  }
  await db.transaction().execute(async (within) => {
    const replaced = await within
      .deleteFrom('push_subscriptions')
      .where((where) => where.or([where('device', '=', device), where('endpoint', '=', endpoint)]))
      .returning(['endpoint', 'not_before'])
      .execute();
    const not_before = replaced.find((each) => each.endpoint === endpoint)?.not_before ?? 0;
    await within
      .insertInto('push_subscriptions')
      .values({ ...offer, not_before })
      .execute();
  });
}

/** Keeps what a service said of a subscription. By endpoint, since the device may have a newer one by now. */
export async function heed(
  db: Database,
  { endpoint, not_before }: Subscription,
  answer: Answer,
): Promise<void> {
  if (answer.outcome === 'gone') {
    await db.deleteFrom('push_subscriptions').where('endpoint', '=', endpoint).execute();
  } else if (answer.outcome === 'busy' && answer.until > not_before) {
    await db
      .updateTable('push_subscriptions')
      .set({ not_before: answer.until })
      .where('endpoint', '=', endpoint)
      .execute();
  }
}
