import { useRef, useState } from 'react';
import { SaveError, ServerError } from '../../device/errors';
import { t } from './text';
import { toast } from './Toast';

/** A failure whose message is already in the user's words, and says what to do. */
export class Explained extends Error {}

export interface Action<Args extends unknown[]> {
  run: (...args: Args) => void;
  busy: boolean;
  /** Why the last run failed: show it with `<Failure>`. */
  error: string | undefined;
}

function explain(error: unknown): string {
  if (error instanceof Explained) return error.message;
  const code = error instanceof SaveError || error instanceof ServerError ? error.code : undefined;
  const cause = code ?? String(error);
  // Dexie may wrap the browser's error in one of its own, which keeps the name in its message.
  if (code === 'full' || cause.includes('QuotaExceeded')) return t('failure.full');
  if (code === 'unreachable' || code === 'not-chaski') return t('failure.unreachable');
  if (code === 'forbidden-role' || code === 'outside-unit') return t('failure.forbidden');
  return t(error instanceof SaveError ? 'failure.unsaved' : 'failure.other', { cause });
}

/**
 * Runs one save at a time, however often its button is tapped. `done` is announced only after `work`
 * has finished. Clear drafts and navigate inside `work`, after the write, so that a failure keeps the input.
 */
export function useAction<Args extends unknown[]>(
  work: (...args: Args) => Promise<unknown>,
  { done }: { done?: string } = {},
): Action<Args> {
  const running = useRef(false);
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<string>();

  async function run(...args: Args): Promise<void> {
    if (running.current) return;
    running.current = true;
    setBusy(true);
    setError(undefined);
    try {
      await work(...args);
      if (done) toast(done);
    } catch (failure) {
      setError(explain(failure));
    } finally {
      running.current = false;
      setBusy(false);
    }
  }
  return { run: (...args) => void run(...args), busy, error };
}
