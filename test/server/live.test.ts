import { expect, test } from 'vitest';
import { hashOf } from '../../src/core/records/ids';
import { SERVER_LIMITS } from '../../src/server/limits';
import { entry, redAlert } from './drafts';
import { CHANGED, eventOf, listen } from './stream';
import { testServer } from './support';

test('an alert goes at once to those who may read it; the others hear only the heartbeat', async () => {
  const { admin, units, clock } = await testServer();
  const devices = [
    await admin.enrol('staff', units.latacunga),
    await admin.enrol('leader', units.latacunga),
    await admin.enrol('staff', units.manta),
  ];
  const streams = await Promise.all(devices.map(listen));
  const alert = await admin.write({ ...redAlert([units.cotopaxi]), circle: 'staff' });
  await admin.sync(alert);
  await clock.wind(25);
  expect(await Promise.all(streams.map((next) => next()))).toEqual([eventOf(alert), ':', ':']);
});

test('many records make one notice, and none for the phone that brought them', async () => {
  const { admin, units, clock } = await testServer();
  const ana = await admin.enrol('staff', units.latacunga);
  const [room, own] = [await listen(admin), await listen(ana)];
  await ana.sync(...(await Promise.all(['1', '2', '3'].map((text) => ana.write(entry(text))))));

  expect(await room()).toBe(CHANGED);
  await clock.wind(25);
  expect([await room(), await own()]).toEqual([':', ':']);
});

test('an open stream follows its unit to another province', async () => {
  const { admin, units } = await testServer();
  const next = await listen(await admin.enrol('staff', units.salcedo));
  await admin.post(`/api/admin/units/${units.salcedo}`, { parent: units.manabi });
  expect(await next()).toBe(CHANGED);

  const alerts = [await admin.write(redAlert([units.cotopaxi])), await admin.write(redAlert([units.manabi]))];
  await admin.sync(...alerts);
  expect(await next()).toBe(eventOf(alerts[1]!));
});

test('revoking a device ends its stream, and stopping the server ends the rest', async () => {
  const { admin, stop } = await testServer();
  const ana = await admin.enrol('staff');
  const revoked = await listen(ana);
  await admin.change(ana.key, { revoked: true });
  expect(await revoked()).toBeUndefined();

  const other = await listen(admin);
  await stop();
  expect(await other()).toBeUndefined();
});

test('an attachment that becomes whole is announced, though its record came long before', async () => {
  const { admin } = await testServer();
  const ana = await admin.enrol('staff');
  const next = await listen(ana);
  const body = new Uint8Array([1, 2, 3]);
  const file = { hash: await hashOf(body), size: 3 };
  await admin.sync(await admin.write({ kind: 'entry', body: { text: 'foto', files: [file] } }));
  expect(await next()).toBe(CHANGED);
  await admin.fetch(`/api/files/${file.hash}?offset=0&size=3`, { method: 'PUT', body });
  expect(await next()).toBe(CHANGED);
});

test('a device with too many streams loses its oldest, never its newest', async () => {
  const { admin, clock } = await testServer();
  const streams = [];
  for (let n = 0; n <= SERVER_LIMITS.streamsPerDevice; n++) streams.push(await listen(admin));
  await clock.wind(25);
  const heard = await Promise.all(streams.map((next) => next()));
  expect(heard).toEqual([undefined, ...Array(SERVER_LIMITS.streamsPerDevice).fill(':')]);
});
