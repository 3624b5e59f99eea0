import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Device } from './device';
import { entry } from './drafts';
import { postgres, testServer } from './support';

const PERSON = 'cGVyc29uYS0wMDAx';
const PHONE = '+593990000001';

const personal = (device: Device) =>
  device.write(entry('ficha', { about: PERSON, details: { phone: PHONE } }));
const erasure = (device: Device) => device.write({ kind: 'erasure', about: PERSON, body: {} });

/** For each record about the person, whether the server still gives out its details. */
async function kept(device: Device) {
  device.cursor = undefined;
  return (await device.pull()).filter(({ kind }) => kind === 'entry').map(({ sidecar }) => !!sidecar);
}

test('a repeat supplies details that were missing, unless they do not match', async () => {
  const { admin } = await testServer();
  const { bytes, sidecar } = await personal(admin);
  await admin.sync({ bytes });
  await admin.sync({ bytes, sidecar: sidecar!.with(-1, 0) });
  expect(await kept(admin)).toEqual([false]);
  await admin.sync({ bytes, sidecar });
  expect(await kept(admin)).toEqual([true]);
});

test('an erasure drops details for good: from the past, its own batch, repeats, and later records', async () => {
  const { admin, units, dump } = await testServer();
  const ana = await admin.enrol('staff', units.latacunga);
  const first = await personal(ana);
  await ana.sync(first);
  await admin.sync(await personal(ana), await erasure(admin));
  await ana.sync(first, await personal(ana));

  expect(await kept(ana)).toEqual([false, false, false]);
  expect(await dump()).not.toContain(PHONE);
});

test('details that come late reach a phone that already had the record, and an erasure still finds them', async () => {
  const { admin, dump } = await testServer();
  const ana = await admin.enrol('staff');
  const { bytes, sidecar } = await personal(admin);
  await admin.sync({ bytes });
  expect(await kept(ana)).toEqual([false]);

  await admin.sync({ bytes, sidecar });
  await admin.sync({ bytes, sidecar });
  const { records, restart } = await ana.sync();
  expect([records.map((record) => record.sidecar), restart]).toEqual([[sidecar], undefined]);
  await admin.sync(await erasure(admin));
  expect(await dump()).not.toContain(PHONE);
});

test.skipIf(postgres.newDatabase)(
  'erased details leave every file of a running server, its journal too',
  async () => {
    const { admin, data } = await testServer();
    const onDisk = () => readdirSync(data()).some((name) => readFileSync(join(data(), name)).includes(PHONE));
    await admin.sync(await personal(admin));
    expect(onDisk()).toBe(true);
    await admin.sync(await erasure(admin));
    expect(onDisk()).toBe(false);
  },
);

test('an erasure stops at its own subtree, and still holds for a unit that moves out of it', async () => {
  const { admin, units } = await testServer();
  const [ana, eva] = [await admin.enrol('staff', units.latacunga), await admin.enrol('staff', units.manta)];
  const provincial = await admin.enrol('admin', units.cotopaxi);
  const record = await personal(ana);
  await admin.sync(record, await personal(eva));
  await provincial.sync(await erasure(provincial));

  await admin.post(`/api/admin/units/${units.latacunga}`, { parent: units.manabi });
  await ana.sync(record);
  expect([await kept(ana), await kept(eva)]).toEqual([[false], [true]]);
});

test('releasing a held record does not bring erased details back', async () => {
  const { admin } = await testServer();
  const ana = await admin.enrol('staff');
  await admin.change(ana.key, { revoked: true });
  const record = await personal(ana);
  await admin.sync(record);
  await admin.sync(await erasure(admin));
  await admin.post('/api/admin/held', { ids: [record.id], decision: 'release' });
  expect(await kept(admin)).toEqual([false]);
});
