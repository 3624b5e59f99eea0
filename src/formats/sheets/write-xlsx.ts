import writeXlsxFile, { type CellObject } from 'write-excel-file/universal';
import type { Cell, Sheet } from './sheet';

// Excel calls a workbook damaged if it goes past these.
const MAX_CELL_LENGTH = 32_767;
const MAX_NAME_LENGTH = 31;

function toCell(cell: Cell): CellObject | null {
  if (cell === undefined || cell === '') return null;
  if (typeof cell === 'number' && Number.isFinite(cell)) return { type: Number, value: cell };
  // The text format keeps "+593…" or "=…" as text even after someone edits the cell.
  const value = String(cell).slice(0, MAX_CELL_LENGTH);
  return { type: String, value, format: '@', wrap: true, alignVertical: 'top' };
}

/** Names that Excel accepts, and that differ from each other. */
function sheetNames(sheets: readonly Sheet[]): string[] {
  const names: string[] = [];
  for (const sheet of sheets) {
    const base = sheet.name.replace(/[[\]/\\:*?'\p{Cc}]/gu, ' ').trim() || '1';
    let name = base.slice(0, MAX_NAME_LENGTH);
    for (let n = 2; names.some((other) => other.toLowerCase() === name.toLowerCase()); n++) {
      name = `${base.slice(0, MAX_NAME_LENGTH - 5)} ${n}`;
    }
    names.push(name);
  }
  return names;
}

function columnWidth({ header, rows }: Sheet, column: number): number {
  const longest = [header, ...rows].reduce(
    (most, row) => Math.max(most, String(row[column] ?? '').length),
    8,
  );
  return Math.min(longest + 2, 60);
}

/** A workbook with a bold, fixed header on each sheet, and columns as wide as their text. */
export async function writeXlsx(sheets: readonly Sheet[]): Promise<Uint8Array<ArrayBuffer>> {
  const names = sheetNames(sheets);
  const blob = await writeXlsxFile(
    sheets.map((sheet, i) => ({
      sheet: names[i],
      stickyRowsCount: 1,
      columns: sheet.header.map((_, column) => ({ width: columnWidth(sheet, column) })),
      data: [
        sheet.header.map((title): CellObject => ({ ...toCell(title), fontWeight: 'bold' })),
        ...sheet.rows.map((row) => row.map(toCell)),
      ],
    })),
  ).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
