import { joinedPhone } from '../device/phones';
import { expect, test } from 'vitest';
import { utf8 } from '../../src/core/records/bytes';
import { attach } from '../../src/device/files';
import { readPacks, readPackVersion, storePack } from '../../src/device/packs';
import { sync } from '../../src/device/sync/exchange';
import { transferFiles } from '../../src/device/sync/transfer';
import { ecuador } from '../packs';
import { redAlert } from './drafts';
import { emptyServer, testServer } from './support';

const edition = (version: string) => ({ ...ecuador, source: { ...ecuador.source, version } });
const inUse = async (phone) => (await readPacks(phone))[0];
const versionOn = async (phone) => (await inUse(phone)).source.version;
const catchUp = (phone) => sync(phone).then(() => transferFiles(phone));

test('a phone takes each correction once it is whole, keeps the earlier ones, and goes back on a withdrawal', async () => {
  const server = await testServer();
  const leader = await joinedPhone(server, 'leader', server.units.manta);
  const original = await inUse(leader);
  await server.admin.post('/api/admin/packs', { pack: edition('a') });
  await catchUp(leader);
  const first = await inUse(leader);

  await server.admin.post('/api/admin/packs', { pack: edition('b') });
  await sync(leader);
  expect(await versionOn(leader)).toBe('a');
  await transferFiles(leader);
  expect(await versionOn(leader)).toBe('b');

  await server.admin.post('/api/admin/packs/ec/withdraw');
  await sync(leader);
  expect((await inUse(leader)).hash).toBe(original.hash);
  expect((await readPackVersion({ ...leader }, first.hash)).source.version).toBe('a');
  expect(server.context().packs).toContain(ecuador);
});

test('the server judges by the correction: after a restart, and after a phone has refilled it', async () => {
  const server = await testServer();
  const { admin, units } = server;
  const ana = await joinedPhone(server, 'staff', units.manta);
  const restore = await server.backUp();
  const judge = async () =>
    (await admin.sync(await admin.write(redAlert([units.manabi])))).refused?.[0].reason;
  const levels = ecuador.levels.map((level) => ({ ...level, public: level.public && level.id !== 'red' }));

  await admin.post('/api/admin/packs', { pack: { ...ecuador, levels } });
  expect(await judge()).toBe('not-public');
  await server.restart();
  expect(await judge()).toBe('not-public');

  await catchUp(ana);
  await restore();
  expect(await judge()).toBeUndefined();
  await catchUp(ana);
  expect(await judge()).toBe('not-public');
});

test('a later app does not undo a correction, and the administrator is told to look at it again', async () => {
  const server = await testServer();
  const { admin } = server;
  const ana = await joinedPhone(server, 'staff', server.units.manta);
  for (let tries = 0; tries < 2; tries++)
    await admin.post('/api/admin/packs', { pack: edition('a'), note: 'Errata' });
  await catchUp(ana);
  expect(await ana.db.records.where({ kind: 'pack' }).count()).toBe(1);
  expect((await admin.get('/api/admin/packs')).corrections).toMatchObject([
    { pack: 'ec', by: admin.key, note: 'Errata', outdated: false },
  ]);

  await ana.db.set('packs', { ec: (await storePack(ana, utf8(JSON.stringify(edition('3.0'))))).hash });
  expect(await versionOn(ana)).toBe('a');
  const upgraded = await emptyServer({ ...server.location(), packs: [edition('3.0')] });
  admin.server = { ...admin.server, server: upgraded.url };
  expect((await admin.get('/api/admin/packs')).corrections).toMatchObject([{ outdated: true }]);
});

test('a faulty pack is refused with its fault, and a member’s attachment is never read as a pack', async () => {
  const server = await testServer();
  const [first, ...others] = ecuador.procedures;
  for (const [pack, cause] of [
    ['hola', 'it is not a protocol pack'],
    [{ ...ecuador, levels: 'roja' }, 'levels: Invalid input: expected array'],
    [{ ...ecuador, procedures: [{ ...first, subject: ['volcan'] }, ...others] }, 'unknown blank "volcan"'],
    [{ ...ecuador, procedures: others }, `leaves out procedures that alerts may name: ${first.id}`],
    [{ ...ecuador, id: 'pe' }, 'no pack with its id'],
  ]) {
    await expect(server.admin.post('/api/admin/packs', { pack })).rejects.toThrow(cause);
  }

  const ana = await joinedPhone(server, 'staff', server.units.manta);
  const { hash } = await attach(ana, utf8(JSON.stringify(edition('falsa'))));
  expect(await readPackVersion(ana, hash)).toBeUndefined();
});
