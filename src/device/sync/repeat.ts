/** A task that runs again and again, one run at a time. */
export interface Repeater {
  /** Runs it now or, if it is running, as soon as it finishes. */
  wake: () => void;
  stop: () => void;
}

/** In milliseconds. */
export interface Pace {
  /** After a success. */
  rest: number;
  /** After the first failure. It doubles with each further one, up to `longestRetry`. */
  firstRetry: number;
  longestRetry: number;
}

/** Starts at once. Every wait has jitter, so that a country's phones do not all return in the same second. */
export function repeat(task: () => Promise<void>, pace: Pace): Repeater {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let state: 'waiting' | 'running' | 'woken' | 'stopped' = 'waiting';
  let failures = 0;

  const finish = (failed: boolean): void => {
    if (state === 'stopped') return;
    failures = failed ? failures + 1 : 0;
    const wait = failed ? Math.min(pace.longestRetry, pace.firstRetry * 2 ** (failures - 1)) : pace.rest;
    timer = setTimeout(wake, state === 'woken' ? 0 : wait * (0.5 + Math.random() / 2));
    state = 'waiting';
  };

  function wake(): void {
    if (state === 'running') state = 'woken';
    if (state !== 'waiting') return;
    clearTimeout(timer);
    state = 'running';
    task().then(
      () => finish(false),
      () => finish(true),
    );
  }

  wake();
  return {
    wake,
    stop: () => {
      state = 'stopped';
      clearTimeout(timer);
    },
  };
}
