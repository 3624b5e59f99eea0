import Papa from 'papaparse';
import { guardFormulas } from './formula-guard';
import type { Sheet } from './sheet';

/** RFC 4180 in UTF-8, with the byte-order mark without which Excel garbles accents. */
export function writeCsv({ header, rows }: Omit<Sheet, 'name'>): Uint8Array<ArrayBuffer> {
  const guarded = [header, ...rows].map((row) =>
    row.map((cell) => (typeof cell === 'string' ? guardFormulas(cell) : cell)),
  );
  const quotes = (cell: unknown): boolean => typeof cell === 'string' && /[;\t]/.test(cell);
  return new TextEncoder().encode(`\uFEFF${Papa.unparse(guarded, { quotes })}\r\n`);
}
