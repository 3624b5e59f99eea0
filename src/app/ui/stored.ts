// Small things that must be written before a tab is killed, so not in IndexedDB: preferences and drafts.
// A browser may refuse local storage or run out of it, and the app has to go on without.

export function readStored(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(`chaski.${key}`) ?? '');
  } catch {
    return undefined;
  }
}

/** Writes a JSON value; `undefined` removes it. */
export function writeStored(key: string, value: unknown): void {
  try {
    if (value === undefined) localStorage.removeItem(`chaski.${key}`);
    else localStorage.setItem(`chaski.${key}`, JSON.stringify(value));
  } catch (error) {
    console.warn(error);
  }
}
