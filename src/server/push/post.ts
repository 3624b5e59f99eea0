import { encrypt } from 'web-push';
import type { Seconds } from '../../core/time/zoned';
import type { Context } from '../context';
import { PUSH_LIMITS } from './limits';
import { isAllowed, listedServices } from './services';
import type { Subscription } from './tables';
import { authorization, loadVapid } from './vapid';

export interface Letter {
  payload: string;
  /** How long the service may keep it for a phone that is out of reach. */
  life: Seconds;
  /** It takes the place of an undelivered push with the same topic. */
  topic?: string;
}

export type Answer =
  | { outcome: 'sent' | 'gone' }
  | { outcome: 'busy'; until: Seconds }
  /** `refused` would be refused again; `unreachable` may pass. */
  | { outcome: 'refused' | 'unreachable'; cause: string; status?: number };

export type Post = (subscription: Subscription, letter: Letter) => Promise<Answer>;

/**
 * The one way out to a push service (RFC 8030, section 5). It never throws. The library encrypts and signs, and
 * does not send, since its time-out misses a reply that trickles and it cannot be cut short.
 */
export async function openPost(
  { db, clock }: Pick<Context, 'db' | 'clock'>,
  { stop, patience = PUSH_LIMITS.patience }: { stop?: AbortSignal; patience?: Seconds } = {},
): Promise<Post> {
  const [vapid, listed] = await Promise.all([loadVapid(db), listedServices(db)]);
  // The waits asked for since the subscriptions were read.
  const waits = new Map<string, Seconds>();

  return async ({ endpoint, p256dh, auth, not_before }, { payload, life, topic }) => {
    // Asked again at each push, because the administrator may have taken a service off the list.
    if (!isAllowed(endpoint, listed)) return { outcome: 'gone' };
    const until = waits.get(endpoint) ?? not_before;
    if (until > clock.now()) return { outcome: 'busy', until };
    const { origin, hostname } = new URL(endpoint);
    const request = new AbortController();
    const abort = (): void => request.abort();
    const timer = setTimeout(abort, patience * 1000);
    stop?.addEventListener('abort', abort);
    try {
      stop?.throwIfAborted();
      const response = await fetch(endpoint, {
        method: 'POST',
        redirect: 'manual',
        signal: request.signal,
        headers: {
          authorization: authorization(vapid, origin, clock.now()),
          'content-type': 'application/octet-stream',
          'content-encoding': 'aes128gcm',
          ttl: String(life),
          urgency: 'high',
          // Apple has been reported to refuse a whole push for its topic, and a lost alert is the worse fault.
          ...(topic && !hostname.endsWith('.apple.com') && { topic }),
        },
        body: new Uint8Array(encrypt(p256dh, auth, payload, 'aes128gcm').cipherText),
      });
      await response.body?.cancel();
      const answer = answerOf(response, origin, clock.now());
      if (answer.outcome === 'busy') waits.set(endpoint, answer.until);
      return answer;
    } catch (error) {
      // Not the message, which may quote the endpoint.
      const { name, cause } = error as Error & { cause?: NodeJS.ErrnoException };
      return { outcome: 'unreachable', cause: `${origin}: ${cause?.code ?? name}` };
    } finally {
      clearTimeout(timer);
      stop?.removeEventListener('abort', abort);
    }
  };
}

function answerOf({ ok, status, headers }: Response, origin: string, now: Seconds): Answer {
  if (ok) return { outcome: 'sent' };
  if (status === 404 || status === 410) return { outcome: 'gone' };
  const retryAfter = headers.get('retry-after');
  if (status === 429 || retryAfter) return { outcome: 'busy', until: now + waitOf(retryAfter ?? '', now) };
  const outcome = status >= 500 || status === 408 ? 'unreachable' : 'refused';
  return { outcome, cause: `${origin}: HTTP ${status}`, status };
}

/** `Retry-After` is a number of seconds or a date. */
function waitOf(header: string, now: Seconds): Seconds {
  const wait = /^\d+$/.test(header) ? Number(header) : Math.ceil(Date.parse(header) / 1000) - now;
  return Number.isNaN(wait) ? PUSH_LIMITS.defaultWait : Math.min(Math.max(wait, 1), PUSH_LIMITS.longestWait);
}
