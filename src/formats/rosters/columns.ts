/** Gives each column of a table its meaning: from its header or, failing that, from what it holds. */
import { parsePhones } from '../../core/directory/phones';
import type { GridRow } from '../sheets/sheet';
import { fieldOf, type Field } from './headers';

export interface Column {
  title: string;
  field: Exclude<Field, 'byContent'>;
}

const SAMPLE_ROWS = 50;
const NAME_FIELDS: Field[] = ['name', 'fullName', 'givenName', 'surname'];

function contentOf(cells: string[], country: string): 'phone' | 'email' | 'text' | undefined {
  const share = (test: (cell: string) => boolean): number => cells.filter(test).length / cells.length;
  const isPhone = (cell: string): boolean =>
    /^[^\p{L}]*\d[eE]\+\d+$/u.test(cell) ||
    (!/\p{L}{12}|^\p{L}+ \p{L}+ \p{L}|^ecu/iu.test(cell) &&
      parsePhones(cell, country).phones.some(
        ({ number, doubtful }) => !doubtful && /^(?:\+|911)/.test(number),
      ));
  if (share((cell) => cell.includes('@')) >= 0.5) return 'email';
  if (share(isPhone) >= 1 / 3) return 'phone';
  return share((cell) => /\p{L}{2}/u.test(cell)) >= 0.5 ? 'text' : undefined;
}

/** `titles` is empty for a table with no header, whose texts are then taken as name, role and institution. */
export function assignColumns(
  titles: readonly string[],
  body: readonly GridRow[],
  country: string,
): Column[] {
  const sample = body.slice(0, SAMPLE_ROWS);
  const width = body.reduce((most, row) => Math.max(most, row.cells.length), titles.length);
  const declared = titles.map(fieldOf);
  const open: Column['field'][] = declared.some((field) => field && NAME_FIELDS.includes(field))
    ? []
    : ['name'];
  if (titles.length === 0) open.push('role', 'institution');

  const columns = Array.from({ length: width }, (_, i): Column => {
    const title = titles[i] ?? '';
    const field = declared[i];
    // Beside "Job Title", Outlook's "Title" is Sr. or Dra.
    if (title === 'Title' && titles.includes('Job Title')) return { title, field: 'ignored' };
    if (field && field !== 'byContent') return { title, field };

    const content = contentOf(sample.map((row) => row.cells[i] ?? '').filter(Boolean), country);
    if (content === 'phone' || content === 'email') return { title, field: content };
    const mayBeName =
      open[0] === 'name' && !declared.includes('institution') && !declared.includes('byContent');
    if (content !== 'text' || (title && !field && !mayBeName)) return { title, field: 'ignored' };
    return { title, field: open.shift() ?? (title ? 'detail' : 'note') };
  });

  // In "Nombre, Celular, Suplente, Celular" the second phone is the deputy's.
  const deputy = columns.findIndex(({ field }) => field === 'deputy');
  if (!columns.slice(0, Math.max(deputy, 0)).some(({ field }) => field === 'phone')) return columns;
  return columns.map((column, i) => {
    if (i <= deputy) return column;
    if (column.field === 'phone') return { ...column, field: 'deputyPhone' };
    const isTwice = columns.slice(0, deputy).some(({ field }) => field === column.field);
    return isTwice && column.field !== 'note' ? { ...column, field: 'ignored' } : column;
  });
}

/** Lists printed side by side repeat the name's header. Each list sees only its own columns. */
export function sideBySide(columns: Column[]): Column[][] {
  const first = columns.findIndex(({ field }) => NAME_FIELDS.includes(field));
  const title = columns[first]?.title;
  const starts = columns.flatMap((column, i) => (title && column.title === title ? [i - first] : []));
  const lists = starts.map((start, n) =>
    columns.map((column, i): Column =>
      i >= start && i < (starts[n + 1] ?? Infinity) ? column : { ...column, field: 'ignored' },
    ),
  );
  const isSeveral = lists.length > 1 && lists.every((list) => list.some(({ field }) => field === 'phone'));
  return isSeveral ? lists : [columns];
}
