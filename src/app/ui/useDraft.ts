import { useState } from 'react';
import { readStored, writeStored } from './stored';

type Update<T> = (next: T | ((current: T) => T)) => void;

const isFields = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function restore<T>(key: string, initial: T): T {
  const stored = readStored(`draft.${key}`);
  if (stored === undefined) return initial;
  // A draft typed under an older version of a form lacks the fields added since.
  return (isFields(stored) && isFields(initial) ? { ...initial, ...stored } : stored) as T;
}

/**
 * `useState` for what someone is typing: a JSON value that survives a killed tab.
 * Call the third element once it is saved, and only then.
 */
export function useDraft<T>(key: string, initial: T): [T, Update<T>, () => void] {
  const [draft, setDraft] = useState(() => ({ key, value: restore(key, initial) }));
  const valueOf = (state: typeof draft): T => (state.key === key ? state.value : restore(key, initial));

  const update: Update<T> = (next) => {
    setDraft((state) => {
      const value = next instanceof Function ? next(valueOf(state)) : next;
      writeStored(`draft.${key}`, value);
      return { key, value };
    });
  };
  const clear = (): void => {
    writeStored(`draft.${key}`, undefined);
    setDraft(() => {
      // Again, in case an update was still queued ahead of this one.
      writeStored(`draft.${key}`, undefined);
      return { key, value: initial };
    });
  };
  return [valueOf(draft), update, clear];
}
