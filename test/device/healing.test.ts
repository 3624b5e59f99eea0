import { alert, enrol, joinedPhone, log, lonePhone, stateOf } from './phones';
import { expect, test } from 'vitest';
import { shortForm } from '../../src/core/alerts/revise';
import { threadsOf } from '../../src/core/alerts/thread';
import { ownUnitOf } from '../../src/core/records/ids';
import { generateSigner } from '../../src/core/records/keys';
import { DAY } from '../../src/core/time/zoned';
import { readActivations } from '../../src/device/read';
import { receive } from '../../src/device/receive';
import { readSelf } from '../../src/device/self';
import { shelve } from '../../src/device/shelve';
import { sync } from '../../src/device/sync/exchange';
import { author } from '../core/world';
import { START, testServer } from '../server/support';

/** What a phone concluded from what it knew then must not outlast its knowing better. */

async function province(unit = 'latacunga') {
  const server = await testServer();
  const room = await joinedPhone(server, 'operator', server.units.cotopaxi);
  const phone = await joinedPhone(server, 'staff', server.units[unit]);
  const issue = async (level, content = {}) => {
    const issued = await alert(room, level, { to: [server.units.latacunga], ...content });
    await sync(room);
    await sync(phone);
    return issued;
  };
  return { server, room, phone, issue };
}

const shown = async (phone) =>
  (await readActivations(phone, 'current'))
    .map(({ thread, current }) => [current.alert.body.procedure, thread.verified])
    .sort();

test("a stolen phone's cancellation, carried by hand, stops counting once the server holds it", async () => {
  const { server, phone, issue } = await province();
  const stolen = await joinedPhone(server, 'staff', server.units.latacunga);
  const red = await issue('red');
  await server.admin.change((await readSelf(stolen)).key, { revoked: true });
  await receive(phone, [await alert(stolen, 'green', { thread: threadsOf([red])[0] })]);
  expect(await shown(phone)).toEqual([['ec/volcano/green', true]]);

  await sync(phone);
  expect(await shown(phone)).toEqual([
    ['ec/volcano/green', false],
    ['ec/volcano/red', true],
  ]);
});

test('a copy with a damaged signature does not leave the true alert marked as refused', async () => {
  const { server, phone } = await province();
  const newcomer = await joinedPhone(server, 'operator', server.units.nation);
  const red = await alert(newcomer, 'red', { to: [server.units.latacunga] });
  await sync(newcomer);
  await receive(phone, [{ bytes: red.bytes.slice().fill(1, -8) }]);
  await sync(phone);
  expect(await stateOf(phone, red)).toBe('accepted');
});

test("a record refused as a stranger's goes up by itself when its signer joins", async () => {
  const { server, phone } = await province();
  const stranger = await lonePhone();
  const heard = await alert(stranger, 'red');
  await receive(phone, [heard]);
  await sync(phone);
  expect(await stateOf(phone, heard)).toBe('refused');

  await enrol(stranger, server, 'staff', server.units.latacunga);
  await sync(phone);
  expect(await stateOf(phone, heard)).toBe('accepted');
});

test('more former phones than the server will adopt do not stop alerts from arriving', async () => {
  const { phone, issue } = await province();
  for (let i = 0; i < 40; i++) {
    const { key, publicKey } = await generateSigner();
    const body = { publicKey, name: 'Ficticia', role: 'staff', unit: ownUnitOf(key), earlier: true };
    await phone.write({ kind: 'peer', about: key, body });
  }
  await issue('red');
  await issue('orange');
  expect(await shown(phone)).toHaveLength(2);
});

test('a member moved to a canton sees the long alert that the phone had put away as not theirs', async () => {
  const { server, phone, issue } = await province('cotopaxi');
  await issue('yellow', { declared: START - 30 * DAY });
  await shelve(phone);
  await server.admin.change((await readSelf(phone)).key, { unit: server.units.latacunga });
  await sync(phone);
  expect(await shown(phone)).toEqual([['ec/volcano/yellow', true]]);
});

test('a clock that is a month ahead for a moment does not put away a live alert (field fault 5)', async () => {
  const { phone, issue } = await province();
  await issue('red', { expires: START + DAY });
  phone.time += 30 * DAY;
  await shelve(phone);
  phone.time = START;
  expect(await shown(phone)).toEqual([['ec/volcano/red', true]]);
});

test("a stranger's copy of an alert does not come to life when its ended thread is put away", async () => {
  const phone = await lonePhone();
  const red = await alert(phone, 'red');
  await receive(phone, [await (await author('unknown_')).parcel(shortForm(red, []))]);
  await alert(phone, 'green', { thread: threadsOf([red])[0] });
  await log(phone, 'closing');
  phone.time += 30 * DAY;
  await shelve(phone);
  expect(await shown(phone)).toEqual([]);
});
