import { MINUTE, type Seconds } from '../../core/time/zoned';
import type { Clock } from '../clock';
import { Failure } from '../failure';
import type { Http } from './route';

/** Bounds the memory that strangers can take up. */
const MOST_COUNTED = 100_000;

/** Counts what each caller does in the present minute. Each process counts for itself. */
export class Throttle {
  readonly #clock: Clock;
  readonly #most: number;
  readonly #counts = new Map<string, number>();
  #minute: Seconds = 0;

  constructor(clock: Clock, most: number) {
    this.#clock = clock;
    this.#most = most;
  }

  /** Throws once this caller has used up the minute. */
  check(who: string): void {
    if (this.#countOf(who) < this.#most) return;
    throw new Failure('too-many', 'Too many requests. Try again in a minute.');
  }

  count(who: string): void {
    const count = this.#countOf(who);
    if (count > 0 || this.#counts.size < MOST_COUNTED) this.#counts.set(who, count + 1);
  }

  #countOf(who: string): number {
    const minute = Math.floor(this.#clock.now() / MINUTE);
    if (minute !== this.#minute) this.#counts.clear();
    this.#minute = minute;
    return this.#counts.get(who) ?? 0;
  }
}

/**
 * Behind a proxy every caller would be one, and a single stranger could shut them all out. So a proxy on this
 * machine, or any if the operator says so, is believed about the last address that it added.
 */
export function addressOf(http: Http, trustProxy: boolean): string {
  const peer = http.env.incoming.socket.remoteAddress ?? '';
  const isProxy = trustProxy || /^(::1$|(::ffff:)?127\.)/.test(peer);
  const forwarded = isProxy && http.req.header('x-forwarded-for')?.split(',').at(-1)?.trim().slice(0, 45);
  return forwarded || peer;
}
