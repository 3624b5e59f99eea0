/** Cuts a list into parts that each fit one statement: databases bound the number of parameters. */
export function* slices<T>(items: readonly T[], size = 500): Generator<T[]> {
  for (let at = 0; at < items.length; at += size) yield items.slice(at, at + size);
}

/** Runs a query over each part of a list, and gives all the rows. */
export async function inSlices<T, Row>(
  items: readonly T[],
  query: (slice: T[]) => { execute(): Promise<Row[]> },
): Promise<Row[]> {
  const rows: Row[][] = [];
  for (const slice of slices(items)) rows.push(await query(slice).execute());
  return rows.flat();
}
