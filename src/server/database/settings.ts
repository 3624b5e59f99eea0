import type { Database } from './tables';

export async function readSetting(db: Database, name: string): Promise<string | undefined> {
  return (await db.selectFrom('settings').select('value').where('name', '=', name).executeTakeFirst())?.value;
}

export async function writeSetting(db: Database, name: string, value: string): Promise<void> {
  await db
    .insertInto('settings')
    .values({ name, value })
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
    .execute();
}

/** A setting that is made once, such as a key. Of two processes that start together, both get the same. */
export async function lastingSetting(
  db: Database,
  name: string,
  make: () => Promise<string> | string,
): Promise<string> {
  const found = await readSetting(db, name);
  if (found !== undefined) return found;
  await db
    .insertInto('settings')
    .values({ name, value: await make() })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return lastingSetting(db, name, make);
}
