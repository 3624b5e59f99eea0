import { fold } from '../text/search';
import { distinctPhones, OPTIONAL_TEXTS, phoneText, type Listing } from './person';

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

/** A listing as a set of facts, each of which begins with its name so that only namesakes share any. */
interface Entry<Item> {
  item: Item;
  index: number;
  name: string;
  /** All that it says. */
  facts: Set<string>;
  /** The numbers and the address that are one person's own. */
  reach: string[];
}

function entryOf<Item extends Listing>(item: Item, index: number): Entry<Item> {
  const name = nameKey(item.name);
  const fact = (field: string, value = ''): string =>
    [name, field, field === 'deputy' ? nameKey(value) : plain(value)].join('\n');
  const facts = new Set([
    name,
    ...item.phones.map((phone) => fact('phone', phoneText(phone))),
    ...OPTIONAL_TEXTS.flatMap((field) => (item[field] ? fact(field, item[field]) : [])),
  ]);
  const numbers = item.phones.map(({ number }) => number).filter((number) => number.startsWith('+'));
  const reach = [...numbers, ...(item.email ? [item.email] : [])].map((value) => fact('reach', value));
  return { item, index, name, facts, reach };
}

/** Whether `whole` already says everything that `part` does. */
function covers(whole: Entry<Listing>, part: Entry<Listing>): boolean {
  return [...part.facts].every((fact) => whole.facts.has(fact));
}

function indexBy<Item>(
  items: readonly Item[],
  keys: (item: Item) => Iterable<string>,
): (key: string) => Item[] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    for (const key of keys(item)) if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return (key) => groups.get(key) ?? [];
}

/** Those that may cover a row: the holders of its rarest fact, so that thousands of namesakes stay quick. */
function mayCover<Item>(entries: Entry<Item>[]): (row: Entry<Listing>) => Entry<Item>[] {
  const holders = indexBy(entries, ({ facts }) => facts);
  return ({ facts }) => [...facts].map(holders).reduce((a, b) => (b.length < a.length ? b : a));
}

const ANY = '\t';
const placeKey = (name: string, role: string, institution: string): string =>
  [name, role, institution].join('\n');

/** Which of the contacts with its name a row is about. In doubt none: a double is better than a mix-up. */
function identifier<Known extends Listing>(
  known: Entry<Known>[],
  taken: ReadonlySet<unknown>,
): (row: Entry<Listing>) => Entry<Known> | undefined {
  const byReach = indexBy(known, ({ reach }) => reach);
  const byPlace = indexBy(known, ({ name, item }) =>
    [plain(item.role), ANY].flatMap((role) =>
      [plain(item.institution), ANY].map((at) => placeKey(name, role, at)),
    ),
  );
  // What either side leaves blank agrees with anything.
  const agreeing = (text?: string): string[] => (text ? [plain(text), ''] : [ANY]);
  function sole(groups: Entry<Known>[][]): Entry<Known> | undefined {
    let found: Entry<Known> | undefined;
    for (const group of groups) {
      for (const entry of group) {
        if (taken.has(entry) || entry === found) continue;
        if (found) return undefined;
        found = entry;
      }
    }
    return found;
  }
  return ({ name, reach, item }) =>
    sole(reach.map(byReach)) ??
    sole(
      agreeing(item.role).flatMap((role) =>
        agreeing(item.institution).map((at) => byPlace(placeKey(name, role, at))),
      ),
    );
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

/** One step for each row, in order. Once the steps are taken, the same rows are all `same`. */
export function planImport<Known extends Listing>(
  existing: readonly Known[],
  rows: readonly Listing[],
): ImportStep<Known>[] {
  const [known, entries] = [existing.map(entryOf), rows.map(entryOf)];
  const [knownLike, rowsLike] = [mayCover(known), mayCover(entries)];
  const unchanged = entries.map((row) => knownLike(row).find((one) => covers(one, row)));
  // A contact answers to one row only, or two namesakes would overwrite each other at every import.
  const taken = new Set(unchanged);
  const identify = identifier(known, taken);

  return entries.map((row) => {
    const same = unchanged[row.index];
    if (same) return { status: 'same', existing: same.item };
    const fuller = rowsLike(row).find(
      (other) => (other.index < row.index || other.facts.size > row.facts.size) && covers(other, row),
    );
    if (fuller) return { status: 'same', repeats: fuller.index };
    const match = identify(row);
    if (!match) return { status: 'new', listing: row.item };
    taken.add(match);
    return { status: 'changed', existing: match.item, listing: merge(match.item, row.item) };
  });
}
