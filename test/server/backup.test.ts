import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { hashOf } from '../../src/core/records/ids';
import { backUp } from '../../src/server/backup/back-up';
import { restore } from '../../src/server/backup/restore';
import { migrate, MIGRATIONS } from '../../src/server/database/migrate';
import { connect, openExisting } from '../../src/server/database/open';
import { readSetting, writeSetting } from '../../src/server/database/settings';
import { entry, texts } from './drafts';
import { emptyServer, newLocation, START, tempFolder, testServer } from './support';

/** On a connection of its own, as the command does it. */
async function backUpBeside(location, file = join(tempFolder(), 'respaldo de año nuevo')) {
  const store = await openExisting(location);
  await backUp(store, file, START).finally(() => store.close());
  return file;
}

const rowsIn = (file: string) => gunzipSync(readFileSync(file)).toString().split('\n').slice(1).sort();

test('a backup holds the key, attachments and every table, for its user alone', async () => {
  const { admin, location, context } = await testServer();
  const body = Uint8Array.from({ length: 60_000 }, (_, n) => n * 7);
  const file = { hash: await hashOf(body), size: body.length };
  await admin.sync(await admin.write({ kind: 'entry', body: { text: 'foto', files: [file] } }));
  await admin.fetch(`/api/files/${file.hash}?offset=0&size=${file.size}`, { method: 'PUT', body });
  await admin.post('/api/admin/feeds', { name: 'Agencia\u2028"ficticia"\n' });
  const backup = await backUpBeside(location());
  expect([readdirSync(dirname(backup)).length, statSync(backup).mode & 0o777]).toEqual([1, 0o600]);

  const target = await newLocation();
  await restore(backup, target);
  expect(rowsIn(await backUpBeside(target))).toEqual(rowsIn(backup));
  const restored = await emptyServer(target);
  admin.server = { ...admin.server, server: restored.url };
  expect(restored.context().signer.key).toBe(context().signer.key);
  expect(new Uint8Array(await (await admin.fetch(`/api/files/${file.hash}`)).arrayBuffer())).toEqual(body);
  expect((await admin.get('/api/admin/feeds')).feeds).toHaveLength(1);
});

test('a backup made during uploads is the log at one moment, with all that was acknowledged before it', async () => {
  const { admin, location } = await testServer();
  const batch = await Promise.all(Array.from({ length: 300 }, (_, n) => admin.write(entry(`${n}`))));
  await admin.sync(...batch);
  let isDone = false;
  const making = backUpBeside(location()).finally(() => (isDone = true));
  for (let n = 300; !isDone; n++) await admin.sync(await admin.write(entry(`${n}`)));

  const target = await newLocation();
  await restore(await making, target);
  const restored = await emptyServer(target);
  admin.server = { ...admin.server, server: restored.url };
  admin.cursor = undefined;
  const records = await admin.pull();
  expect(texts(records).length).toBeGreaterThanOrEqual(300);
  expect(texts(records)).toEqual(texts(records).map((_, n) => `${n}`));
  expect(records).toHaveLength(restored.context().log.view.head.place);
});

test('a backup from before later migrations is restored and brought up to date', async () => {
  const old = await newLocation();
  const store = await connect(old, ({ db, engine }) => migrate(db, engine, MIGRATIONS.slice(0, 1)));
  await writeSetting(store.db, 'kept', 'sí');
  await store.close();
  const target = await newLocation();
  await restore(await backUpBeside(old), target);

  const restored = await openExisting(target);
  const ran = await sql`select name from kysely_migration`.execute(restored.db);
  expect([await readSetting(restored.db, 'kept'), ran.rows.length]).toEqual(['sí', MIGRATIONS.length]);
  await restored.close();
});

test('neither a backup nor a restore overwrites anything', async () => {
  const { admin, location } = await testServer();
  const backup = await backUpBeside(location());
  await admin.sync(await admin.write(entry('posterior')));
  await expect(backUpBeside(location(), backup)).rejects.toThrow(`${backup} already exists`);
  await expect(backUpBeside(location(), join(tempFolder(), 'no/file'))).rejects.toThrow('no such folder');
  await expect(backUpBeside(await newLocation())).rejects.toThrow("no server's data");
  await expect(restore(backup, location())).rejects.toThrow('it already holds data');
  admin.cursor = undefined;
  expect(texts(await admin.pull())).toEqual(['posterior']);
});

test('a damaged, foreign or later backup is refused by name, and leaves room for a good one', async () => {
  const good = await backUpBeside((await testServer()).location());
  const bytes = readFileSync(good);
  const text = gunzipSync(bytes).toString();
  const edited = (from, to) => gzipSync(text.replace(from, to));
  const target = await newLocation();
  const file = join(tempFolder(), 'respaldo');
  await expect(restore(file, target)).rejects.toThrow(`cannot read ${file}: there is no such file`);

  for (const [content, cause] of [
    [bytes.subarray(0, -5), 'is damaged or cut short'],
    [bytes.subarray(0, bytes.length >> 1), 'is damaged or cut short'],
    [bytes.with(-200, bytes.at(-200) ^ 1), 'is damaged or cut short'],
    [edited(/\n\[.*/, ''), 'is damaged or cut short'],
    [edited(/\{"rows".*/, ''), 'is damaged or cut short'],
    ['', 'is'],
    ['SQLite format 3', 'is not a backup'],
    [gzipSync('{"hola":1}\n'), 'is not a backup'],
    [edited('"format":1', '"format":2'), 'was written by a later version'],
    [edited('0001-log', '9999-later'), 'was written by a later version'],
  ]) {
    writeFileSync(file, content);
    await expect(restore(file, target)).rejects.toThrow(`${file} ${cause}`);
  }
  writeFileSync(file, edited('"table":"settings"', '"table":"strange"'));
  await expect(restore(file, target)).rejects.toThrow('strange');
  await restore(good, target);
});
