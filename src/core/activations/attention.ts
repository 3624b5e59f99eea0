import type { Situation } from '../alerts/situation';
import { DAY, HOUR, type Seconds } from '../time/zoned';
import type { Activation } from './activation';

/** What an activation asks of the person holding the phone. */

/** An alert older than this is shown with its age, and does not sound. */
const SOUNDS_FOR = 12 * HOUR;
/** How long the end of an alert is news to a unit that logged nothing about it. */
const NEWS_FOR = DAY;

/** The time, or undefined while the phone's clock cannot be believed: then nothing expires or grows old. */
export type TrustedTime = Seconds | undefined;

export function statusOf({ current }: Situation, now: TrustedTime): 'live' | 'expired' | 'ended' {
  const { ends, expires } = current.alert.body;
  if (ends) return 'ended';
  return now !== undefined && expires !== undefined && expires <= now ? 'expired' : 'live';
}

function ageOf({ current }: Situation, now: TrustedTime): Seconds {
  return now === undefined ? 0 : now - current.alert.body.declared;
}

/** An alert sounds until the unit answers it, with a receipt or by asking for clarification. */
export function shouldSound(activation: Activation, now: TrustedTime): boolean {
  const { receipt, closing, log, current } = activation;
  const asked = log.some(
    ({ kind, about }) => kind === 'clarification' && current.names.includes(about ?? ''),
  );
  if (receipt || closing || asked) return false;
  return statusOf(activation, now) === 'live' && ageOf(activation, now) < SOUNDS_FOR;
}

/**
 * Whether it belongs on Ahora. A live alert stays until it is closed. One that has ended or expired stays while it
 * is news or its log is open. A leader keeps the last instruction even past its expiry.
 */
export function needsAttention(activation: Activation, now: TrustedTime, isLeader = false): boolean {
  if (activation.closing) return false;
  const status = statusOf(activation, now);
  if (status === 'live' || (isLeader && status === 'expired')) return true;
  const lastWord = activation.log.findLast(({ circle }) => circle === 'staff');
  const isLogOpen =
    !isLeader && lastWord !== undefined && (lastWord.kind !== 'closing' || !!lastWord.body.withdrawn);
  return isLogOpen || ageOf(activation, now) < NEWS_FOR;
}

/** Real before a drill, live before over, unanswered before answered, verified, then the more severe and the newer. */
export function byUrgency(now: TrustedTime): (a: Activation, b: Activation) => number {
  const weights = (activation: Activation): number[] => [
    +(activation.thread.mode === 'real' && statusOf(activation, now) === 'live'),
    +(statusOf(activation, now) === 'live'),
    +!activation.receipt,
    +activation.thread.verified,
    activation.current.alert.body.severity,
    activation.current.declared,
  ];
  return (a, b) => {
    const other = weights(b);
    return weights(a).reduce((order, weight, i) => order || (other[i] ?? 0) - weight, 0);
  };
}
