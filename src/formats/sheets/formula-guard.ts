/**
 * A spreadsheet runs a CSV cell that starts with = + - or @, and that includes every number in E.164. An
 * apostrophe in front stops it. A cell may also start after a semicolon, a tab or a line break inside ours,
 * since Excel in Spanish cuts at semicolons whatever the file meant.
 */
const CELL_START = '([;\\t\\r\\n]|^)';
const FORMULA = `(?=['" ]*[=+@＝＋－＠-])`;

const UNGUARDED = new RegExp(CELL_START + FORMULA, 'g');
const GUARDED = new RegExp(`${CELL_START}'${FORMULA}`, 'g');

export function guardFormulas(text: string): string {
  return text.replace(UNGUARDED, "$1'");
}

/** Undoes `guardFormulas`. */
export function unguardFormulas(text: string): string {
  return text.replace(GUARDED, '$1');
}
