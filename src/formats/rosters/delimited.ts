/** CSV, TSV and pasted text, into a grid. */
import Papa from 'papaparse';
import { unguardFormulas } from '../sheets/formula-guard';
import type { GridRow } from '../sheets/sheet';
import { countTitles } from './headers';
import { LIMITS, RosterError } from './roster';

/** The likelier to turn up inside a cell, the later. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_LINES = 60;

/** The one that reveals a header or, with no header, the first that most lines have. */
function findDelimiter(text: string): string | undefined {
  const lines = text
    .split('\n', 1000)
    .filter((line) => /[\p{L}\d]/u.test(line))
    .slice(0, SAMPLE_LINES);
  const titles = DELIMITERS.map((one) =>
    Math.max(0, ...lines.map((line) => countTitles(line.split(one, 200)))),
  );
  const best = Math.max(...titles);
  if (best >= 2) return DELIMITERS[titles.indexOf(best)];
  const unquoted = lines.map((line) => line.replace(/"[^"]*"/g, ''));
  return DELIMITERS.find((one) => unquoted.filter((line) => line.includes(one)).length * 2 > lines.length);
}

/** A line from a chat, "Ana Pérez: 099 123 4567", or from columns lined up with spaces. */
function splitFreeLine(line: string): string[] {
  const cells = line.trim().split(/ {2,}|\t/);
  if (cells.length > 1) return cells;
  const at = line.search(/[+(]{0,2}(?:\d[ ().-]{0,2}){7}|\b911\s*$/);
  if (at < 0) return cells;
  const name = line.slice(0, at).replace(/^\s*(?:\d+[.)]|[-*•])\s/, '');
  return [name.replace(/[\s:,;–-]{1,9}$/, ''), line.slice(at)];
}

function parse(text: string, delimiter: string): GridRow[] {
  const rows: GridRow[] = [];
  let line = 1;
  let rest = text;
  for (let repairs = 0; repairs <= LIMITS.strayQuotes; repairs++) {
    let start = 0;
    let broken = false;
    Papa.parse<string[]>(rest, {
      delimiter,
      newline: '\n',
      step({ data, errors, meta }, parser) {
        broken = errors.length > 0;
        if (broken) return parser.abort();
        if (data.some(Boolean)) rows.push({ line, cells: data.map(unguardFormulas) });
        if (rows.length > LIMITS.rows) throw new RosterError('too-large');
        line += rest.slice(start, meta.cursor).split('\n').length - 1;
        start = meta.cursor;
      },
    });
    if (!broken) return rows;

    // A quotation mark left open would swallow the rows after it, so this line is taken as plain text.
    const [faulty = ''] = rest.slice(start).split('\n', 1);
    rows.push({
      line: line++,
      cells: faulty.split(delimiter).map((cell) => cell.replace(/^"([^"]*)"?$/, '$1')),
    });
    rest = rest.slice(start + faulty.length + 1);
  }
  throw new RosterError('stray-quotes');
}

/** `text` has `\n` for line ends. */
export function readDelimited(text: string): GridRow[] {
  const [hint = '', declared] = /^"?sep=([^"\n\uFEFF])[^\n]*/i.exec(text) ?? [];
  const body = text.slice(hint.length);
  const delimiter = declared ?? findDelimiter(body);
  if (delimiter) {
    // In a file typed with a space after each comma, a quotation mark after that space still opens a cell.
    const spaced = body.trimStart().split('\n', 1)[0]?.includes(`${delimiter} `);
    return parse(spaced ? body.replaceAll(`${delimiter} "`, `${delimiter}"`) : body, delimiter);
  }
  return body.split('\n').map((line, i) => ({ line: i + 1, cells: splitFreeLine(line) }));
}
