import type { Seconds } from '../core/time/zoned';
import { report } from './logger';

/** The server's only source of time, so that tests can wind it. */
export interface Clock {
  now(): Seconds;
  /** Runs a task once in each period, until the function that it returns is called. */
  every(period: Seconds, task: () => Promise<void> | void): () => void;
}

export const systemClock: Clock = {
  now: () => Math.floor(Date.now() / 1000),
  every(period, task) {
    // One failed run must not take the server down with it.
    const run = (): void =>
      void Promise.resolve()
        .then(task)
        .catch((error) => report('job failed', error));
    const timer = setInterval(run, period * 1000);
    return () => clearInterval(timer);
  },
};
