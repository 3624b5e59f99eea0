/** XLSX, into one grid for each sheet. */
import { strFromU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import type { Grid } from '../sheets/sheet';
import { LIMITS, RosterError, type RosterErrorCode } from './roster';

const LAST_EXCEL_ROW = 1_048_576;

function whatElse(names: string[], parts: Unzipped): RosterErrorCode {
  const isText = parts.mimetype && strFromU8(parts.mimetype).includes('opendocument.text');
  if (isText || names.some((name) => /^(?:word|ppt)\//.test(name))) return 'document';
  return names.some((name) => /^content\.xml$|workbook\.bin$|\.iwa$/.test(name))
    ? 'other-spreadsheet'
    : 'archive';
}

/** fflate never writes past the size that an entry declares, so the declared sizes bound the memory. */
function unpack(bytes: Uint8Array): Unzipped {
  const names: string[] = [];
  let size = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize, size: packedSize }) {
      names.push(name);
      if (!/^xl\/.*\.(?:xml|rels)$|^mimetype$/.test(name)) return false;
      size += Math.max(originalSize, packedSize);
      if (size > LIMITS.unzippedBytes) throw new RosterError('too-large');
      return true;
    },
  });
  if (!parts['xl/workbook.xml']) throw new RosterError(whatElse(names, parts));
  return parts;
}

/** The library fills the whole rectangle up to the farthest value: one stray cell could cost gigabytes. */
function cellsSpanned(xml: string): number {
  let [rows, columns, lastRow] = [0, 0, 0];
  for (const [tag, letters = '', digits] of xml.matchAll(
    /<(?:\w+:)?(?:c|row)\s[^<>]*?\br=["']([A-Z]*)(\d+)[^<>]*>/g,
  )) {
    lastRow = Math.max(lastRow, Number(digits));
    if (tag.endsWith('/>') || !letters) continue;
    rows = lastRow;
    columns = Math.max(
      columns,
      [...letters].reduce((n, letter) => n * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return lastRow > LAST_EXCEL_ROW ? Infinity : Math.max(rows * columns, lastRow);
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toJSON()?.slice(0, 10) ?? '';
  if (typeof cell === 'string') return cell.replace(/\r\n?/g, '\n');
  return typeof cell === 'number' || typeof cell === 'boolean' ? String(cell) : '';
}

export async function readWorkbook(bytes: Uint8Array): Promise<Grid[]> {
  try {
    const parts = unpack(bytes);
    const cells = Object.values(parts).reduce((sum, part) => sum + cellsSpanned(strFromU8(part)), 0);
    if (cells > LIMITS.cells) throw new RosterError('too-large');
    // Handed over uncompressed, the library sees only what was checked, and starts no worker to inflate it.
    // The date is fixed because a ZIP cannot hold the 1970 of a phone whose battery was pulled.
    const sheets = await readXlsxFile(zipSync(parts, { level: 0, mtime: '2000-01-02' }).slice().buffer);
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data.flatMap((row, i) =>
        row.some((cell) => cell !== null) ? [{ line: i + 1, cells: row.map(cellText) }] : [],
      ),
    }));
  } catch (cause) {
    throw cause instanceof RosterError ? cause : new RosterError('damaged', { cause });
  }
}
