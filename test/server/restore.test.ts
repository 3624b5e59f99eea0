import { expect, test } from 'vitest';
import { ofKind } from '../../src/core/records/record';
import { entry, texts } from './drafts';
import { START, testServer } from './support';

test('a member who joined after the backup signs in by the server’s own word, and refills it', async () => {
  const { admin, units, backUp, clock } = await testServer();
  const restore = await backUp();
  const ana = await admin.enrol('staff', await admin.addUnit('Pujilí', units.cotopaxi));
  const record = await ana.write(entry('después del respaldo'));
  const { acceptance } = await ana.sync(record);
  await clock.wind(3600);
  await restore();

  await expect(ana.sync()).rejects.toThrow(/^unknown-device/);
  await ana.signIn(ana.credentials);
  expect((await ana.sync()).restart).toBe('restored');
  expect((await ana.sync(record, acceptance!)).arrivals[record.id]).toBe(START);

  const records = await admin.pull();
  expect(ofKind(records, 'entry')).toMatchObject([{ id: record.id, arrived: START }]);
  expect(ofKind(records, 'acceptance')).toEqual([]);
});

test('a restore is noticed even when the last record lands at its old place again', async () => {
  const { admin, backUp } = await testServer();
  const ana = await admin.enrol('staff');
  const restore = await backUp();
  const last = await ana.write(entry('último'));
  await ana.sync(await ana.write(entry('perdido')), last);
  await restore();

  await admin.sync(await admin.write(entry('nuevo')), last);
  const { restart, records } = await ana.sync();
  expect([restart, texts(records)]).toEqual(['restored', ['nuevo', 'último']]);
});

test('a cursor that makes no sense starts again instead of jamming the phone', async () => {
  const { admin } = await testServer();
  for (const cursor of ['', 'x', 'zzzzzz.zzzzzz.a.b', '9.1.a.b']) {
    admin.cursor = cursor;
    expect((await admin.sync()).restart).toBe('restored');
  }
  expect((await admin.sync()).restart).toBeUndefined();
});

test('a revocation counts before the records ahead of it, and what was accepted before it still stands', async () => {
  const { admin, backUp, clock } = await testServer();
  const ana = await admin.enrol('staff');
  const restore = await backUp();
  const [before, after] = [await ana.write(entry('antes')), await ana.write(entry('después'))];
  const { acceptance } = await ana.sync(before);
  await admin.change(ana.key, { revoked: true });
  const revocation = ofKind(await admin.pull(), 'membership').at(-1)!;
  await clock.wind(3600);
  await restore();

  expect((await admin.sync(before, after, revocation)).held).toEqual([before.id, after.id]);
  const { records } = await admin.sync(acceptance!);
  expect(records).toMatchObject([{ id: before.id, arrived: START }]);
  expect((await admin.get('/api/admin/held')).held).toMatchObject([{ id: after.id }]);
});

test('an acceptance that comes after its record gives it back its first arrival; a member’s imitation does not', async () => {
  const { admin, backUp, clock } = await testServer();
  const restore = await backUp();
  const record = await admin.write(entry('uno'));
  const { acceptance } = await admin.sync(record);
  await clock.wind(3600);
  await restore();

  const imitation = await admin.write({ kind: 'acceptance', body: { arrivals: { [record.id]: 1 } } });
  expect(await admin.sync(record, imitation)).toMatchObject({
    arrivals: { [record.id]: START + 3600 },
    refused: [{ id: imitation.id, reason: 'forbidden-role' }],
  });
  await admin.sync(acceptance!);
  admin.cursor = undefined;
  expect(ofKind(await admin.pull(), 'entry')).toMatchObject([{ arrived: START }]);
});
