/** Sorts the cells of one row by field. */
import { parsePhones } from '../../core/directory/phones';
import type { Column } from './columns';
import type { Draft } from './draft';

/** The column before a phone may hold its area code: "Lada" in Mexico, "Indicativo" in Colombia. */
function withAreaCode(phone: string, before: Column | undefined, code = '', country: string): string {
  const isCode =
    (before?.field === 'areaCode' || before?.field === 'callSign') && /^[+(]?\d{1,5}\)?$/.test(code);
  const isSound = (text: string): boolean => parsePhones(text, country).warnings.length === 0;
  if (!isCode || isSound(phone)) return phone;
  return before.field === 'areaCode' || (country === 'CO' && isSound(`${code} ${phone}`))
    ? `${code} ${phone}`
    : phone;
}

export function draftOf(
  cells: readonly string[],
  columns: readonly Column[],
  country: string,
): Draft & { deputyPhone: string[] } {
  const all = (wanted: Column['field']): string[] =>
    cells.filter((cell, i) => cell && columns[i]?.field === wanted);
  const [name = '', ...otherNames] = all('name');
  const given = all('givenName');
  // Google's "Name" is already the given name and the surname together; a Spanish "Nombre" is not.
  const whole = all('fullName')[0] ?? (given[0] && name.includes(given[0]) ? name : undefined);

  const phone: string[] = [];
  const note = [...all('note'), ...otherNames];
  let lastPhone: number | undefined;
  for (const [i, { field, title }] of columns.entries()) {
    const cell = cells[i];
    if (field === 'phone')
      lastPhone = cell
        ? phone.push(withAreaCode(cell, columns[i - 1], cells[i - 1], country)) - 1
        : undefined;
    if (!cell) continue;
    if (
      field === 'extension' &&
      lastPhone !== undefined &&
      /^\d{1,6}$/.test(cell) &&
      /\d$/.test(phone[lastPhone] ?? '')
    ) {
      phone[lastPhone] += ` ext. ${cell}`;
    } else if (field === 'extension' || field === 'detail') note.push(`${title}: ${cell}`);
  }

  return {
    name: [whole ?? [name, ...given, ...all('surname')].join(' ')],
    role: all('role'),
    institution: all('institution'),
    callSign: all('callSign'),
    email: all('email'),
    deputy: all('deputy'),
    deputyPhone: all('deputyPhone'),
    phone,
    note,
  };
}
