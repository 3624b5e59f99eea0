import { fromBase64url, toBase64url } from '../../core/records/bytes';
import { pushStateReply, subscriptionReply, testReply, type TestReply } from '../../core/sync/push';
import type { Id } from '../../core/records/ids';
import { api, isCode } from '../api';
import type { Phone } from '../phone';

/**
 * `browser`: it would not subscribe, as when it cannot reach its own push service.
 * `service`: the server does not post to the one that this browser uses.
 */
export type Renewal = 'subscribed' | 'browser' | 'service';

type Manager = Pick<PushManager, 'getSubscription' | 'subscribe'>;

/**
 * Makes the browser and the server agree on where this phone is woken. Call it once permission is granted, and again
 * whenever either may have changed its mind. Rejects with a `ServerError`.
 */
export async function renewSubscription(
  phone: Phone,
  manager: Manager,
  { afresh = false } = {},
): Promise<Renewal> {
  // Asked first, so that a phone with no signal never gives up a subscription that works.
  const { publicKey, endpoint } = await api(phone, 'GET /api/push', pushStateReply);
  let subscription: PushSubscription;
  try {
    const held = await manager.getSubscription();
    const key = held?.options.applicationServerKey;
    const isForServer = !!key && toBase64url(new Uint8Array(key)) === publicKey;
    if (isForServer && held.endpoint === endpoint && !afresh) return 'subscribed';
    // A server that has none was restored, or was told that this one is dead, which the browser may never learn.
    if (!isForServer || endpoint === undefined || afresh) await held?.unsubscribe();
    subscription = await manager.subscribe({
      userVisibleOnly: true,
      applicationServerKey: fromBase64url(publicKey),
    });
  } catch {
    return 'browser';
  }

  try {
    await api(phone, 'PUT /api/push/subscription', subscriptionReply, subscription.toJSON());
    return 'subscribed';
  } catch (error) {
    if (isCode(error, 'forbidden')) return 'service';
    throw error;
  }
}

/** Asks for a test push. It has arrived once the setting `lastPush` has this id. */
export function requestTest(phone: Phone, id: Id): Promise<TestReply> {
  return api(phone, 'POST /api/push/test', testReply, { id });
}
