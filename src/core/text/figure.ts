/**
 * A number of 0 or more as someone types it, with a decimal point or comma. "1,000" is `ambiguous`: a thousand in
 * Mexico, and one in Colombia.
 */
export function readFigure(typed: string): number | 'ambiguous' | 'not-a-number' {
  const text = typed.trim();
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) return 'ambiguous';
  const value = /^(\d+([.,]\d*)?|[.,]\d+)$/.test(text) ? Number(text.replace(',', '.')) : NaN;
  return Number.isFinite(value) ? value : 'not-a-number';
}
