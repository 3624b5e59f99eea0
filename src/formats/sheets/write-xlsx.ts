/**
 * The few parts of SpreadsheetML (ECMA-376) that a plain table needs. The usual library compresses a large sheet in
 * a worker made from a blob, which a strict content security policy forbids, and then never answers.
 */
import { strToU8, zipSync } from 'fflate';
import { escapeXml } from '../xml';
import type { Cell, Sheet } from './sheet';

// Excel calls a workbook damaged if it goes past these.
const MAX_CELL_LENGTH = 32_767;
const MAX_NAME_LENGTH = 31;

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** Places in `cellXfs`. Format 49 keeps "+593…" or "=…" as text even after someone edits the cell. */
const STYLE = { text: 1, header: 2 };
const textStyle = (font: number): string =>
  `<xf numFmtId="49" fontId="${font}" applyNumberFormat="1" applyFont="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>`;
const FONT = '<sz val="11"/><name val="Calibri"/>';
const STYLES = `<styleSheet xmlns="${MAIN}">
<fonts><font>${FONT}</font><font><b/>${FONT}</font></fonts>
<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders><border/></borders>
<cellStyleXfs><xf numFmtId="0" fontId="0"/></cellStyleXfs>
<cellXfs><xf numFmtId="0" fontId="0"/>${textStyle(0)}${textStyle(1)}</cellXfs>
<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

function columnName(column: number): string {
  return (
    (column < 26 ? '' : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26))
  );
}

function cellXml(cell: Cell, place: string, style: number): string {
  if (cell === undefined || cell === '') return '';
  if (typeof cell === 'number' && Number.isFinite(cell)) return `<c r="${place}"><v>${cell}</v></c>`;
  // Excel reads _x0041_ as the letter A, unless its first underscore is itself written that way.
  const text = escapeXml(String(cell).slice(0, MAX_CELL_LENGTH)).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  return `<c r="${place}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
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

function sheetXml(sheet: Sheet): string {
  const columns = sheet.header.map(
    (_, i) => `<col min="${i + 1}" max="${i + 1}" width="${columnWidth(sheet, i)}" customWidth="1"/>`,
  );
  const rows = [sheet.header, ...sheet.rows].map((row, i) => {
    const style = i === 0 ? STYLE.header : STYLE.text;
    const cells = row.map((cell, column) => cellXml(cell, `${columnName(column)}${i + 1}`, style));
    return `<row r="${i + 1}">${cells.join('')}</row>`;
  });
  return `<worksheet xmlns="${MAIN}">
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
${columns.length > 0 ? `<cols>${columns.join('')}</cols>` : ''}
<sheetData>${rows.join('')}</sheetData>
</worksheet>`;
}

function relationsXml(targets: { type: string; path: string }[]): string {
  const relations = targets.map(
    ({ type, path }, i) => `<Relationship Id="rId${i + 1}" Type="${RELATION}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${relations.join('')}</Relationships>`;
}

/** A workbook with a bold, fixed header on each sheet, and columns as wide as their text. */
export function writeXlsx(sheets: readonly Sheet[]): Uint8Array<ArrayBuffer> {
  const parts = [
    ...sheets.map((sheet, i) => ({
      type: 'worksheet',
      path: `worksheets/sheet${i + 1}.xml`,
      xml: sheetXml(sheet),
    })),
    { type: 'styles', path: 'styles.xml', xml: STYLES },
  ];
  const tabs = sheetNames(sheets).map(
    (name, i) => `<sheet name="${escapeXml(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`,
  );
  const files = {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>
${parts.map(({ type, path }) => `<Override PartName="/xl/${path}" ContentType="${TYPE}.${type}+xml"/>`).join('')}
</Types>`,
    '_rels/.rels': relationsXml([{ type: 'officeDocument', path: 'xl/workbook.xml' }]),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATION}"><bookViews><workbookView/></bookViews><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationsXml(parts),
    ...Object.fromEntries(parts.map(({ path, xml }) => [`xl/${path}`, xml])),
  };
  const declared = Object.entries(files).map(
    ([path, xml]) =>
      [path, strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`)] as const,
  );
  // A fixed date, since a ZIP cannot hold one before 1980 and a phone's clock may say 1970.
  return zipSync(Object.fromEntries(declared), { mtime: '2000-01-02' }).slice();
}
