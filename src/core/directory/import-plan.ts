import { fold } from '../text/search';
import { distinctPhones, OPTIONAL_TEXTS, type Listing, type Phone } from './person';

/** What importing one row would do. `Known` is the caller's own kind of contact, with its id. */
export type ImportStep<Known> =
  | { status: 'new'; listing: Listing }
  /** `listing` is the contact as it would be afterwards. */
  | { status: 'changed'; listing: Listing; existing: Known }
  | { status: 'same'; existing: Known }
  /** The row at index `repeats` says all that this one does. */
  | { status: 'same'; repeats: number };

const plain = (text = ''): string => fold(text).replace(/\s+/g, ' ').trim();

/** The same for "PÉREZ, Ana" and "Ana Perez", but not for "Ana Pérez Mora" and "Ana Mora Pérez". */
export function nameKey(name: string): string {
  return plain(name.split(',').reverse().join(' ').replaceAll('.', ' '));
}

/** Whether `whole` already says everything that `part` does. */
function covers(whole: Listing, part: Listing): boolean {
  const isKnown = ({ number, extension }: Phone): boolean =>
    whole.phones.some((phone) => phone.number === number && phone.extension === extension);
  return (
    part.phones.every(isKnown) &&
    OPTIONAL_TEXTS.every((field) => !part[field] || plain(part[field]) === plain(whole[field]))
  );
}

/** Which of the contacts with this name the row is about. In doubt none: a double is better than a mix-up. */
function identify<Known extends Listing>(row: Listing, namesakes: Known[]): Known | undefined {
  const agree = (a?: string, b?: string): boolean => !a || !b || plain(a) === plain(b);
  const reached = namesakes.filter(
    ({ phones, email }) =>
      (email && plain(email) === plain(row.email)) ||
      phones.some(
        ({ number }) => number.startsWith('+') && row.phones.some((phone) => phone.number === number),
      ),
  );
  const placed = namesakes.filter(
    (one) => agree(one.institution, row.institution) && agree(one.role, row.role),
  );
  return [reached, placed].find((candidates) => candidates.length === 1)?.[0];
}

/** An empty cell erases nothing, and an old number stays, behind the new ones. */
function merge(known: Listing, row: Listing): Listing {
  const merged: Listing = { name: known.name, phones: distinctPhones([...row.phones, ...known.phones]) };
  for (const field of OPTIONAL_TEXTS) {
    const value = row[field] || known[field];
    if (value) merged[field] = value;
  }
  return merged;
}

function byName<Item>(items: readonly Item[], name: (item: Item) => string): (name: string) => Item[] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = nameKey(name(item));
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return (wanted) => groups.get(nameKey(wanted)) ?? [];
}

/** One step for each row, in order. Once the steps are taken, the same rows are all `same`. */
export function planImport<Known extends Listing>(
  existing: readonly Known[],
  rows: readonly Listing[],
): ImportStep<Known>[] {
  const knownAs = byName(existing, (known) => known.name);
  const rowsOf = byName([...rows.entries()], ([, row]) => row.name);
  const unchanged = rows.map((row) => knownAs(row.name).find((known) => covers(known, row)));
  // A contact answers to one row only, or two namesakes would overwrite each other at every import.
  const taken = new Set(unchanged);

  return rows.map((row, index) => {
    const same = unchanged[index];
    if (same) return { status: 'same', existing: same };
    const fuller = rowsOf(row.name).find(
      ([i, other]) => covers(other, row) && (i < index || !covers(row, other)),
    );
    if (fuller) return { status: 'same', repeats: fuller[0] };
    const known = identify(
      row,
      knownAs(row.name).filter((one) => !taken.has(one)),
    );
    if (!known) return { status: 'new', listing: row };
    taken.add(known);
    return { status: 'changed', existing: known, listing: merge(known, row) };
  });
}
