/** A bulletin's number as typed, if it is one. */
export function serialOf(typed = ''): number | undefined {
  return (/^\d{1,4}$/.test(typed.trim()) && Number(typed)) || undefined;
}
