/** A list of ticked things, after one checkbox has changed. */
export function toggled<T>(list: readonly T[], item: T, on: boolean): T[] {
  return [...list.filter((other) => other !== item), ...(on ? [item] : [])];
}
