import { expect, test } from 'vitest';
import { toBase64url } from '../../src/core/records/bytes';
import type { AnyRecord } from '../../src/core/records/record';
import type { Device } from './device';
import { entry, redAlert } from './drafts';
import { testServer } from './support';

/** Opens the stream. The function gives its next event, or undefined once it has ended. */
async function listen(device: Device) {
  const reader = (await device.fetch('/api/live')).body!.pipeThrough(new TextDecoderStream()).getReader();
  let unread = '';
  async function next() {
    while (!unread.includes('\n\n')) {
      const { value, done } = await reader.read();
      if (done) return undefined;
      unread += value;
    }
    const [event, ...rest] = unread.split('\n\n');
    unread = rest.join('\n\n');
    return event;
  }
  expect(await next()).toBe(':');
  return next;
}

const eventOf = ({ bytes }: AnyRecord) => `event: record\ndata: ${toBase64url(bytes)}`;
const CHANGED = 'event: changed\ndata: 1';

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
