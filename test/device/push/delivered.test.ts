import { alert, joinedPhone, log, lonePhone, offline, online } from '../phones';
import { expect, test, vi } from 'vitest';
import { needsAttention } from '../../../src/core/activations/attention';
import { DAY } from '../../../src/core/time/zoned';
import { noteDeliveries } from '../../../src/device/push/delivered';
import { readActivations, recordsOfKind } from '../../../src/device/read';
import { receive } from '../../../src/device/receive';
import { sync } from '../../../src/device/sync/exchange';
import { testServer } from '../../server/support';

const delivered = async (phone) => (await recordsOfKind(phone, 'delivered')).map(({ about }) => about).sort();
const threadOn = async (phone) => (await readActivations(phone, 'all'))[0].thread;

async function scene() {
  const server = await testServer();
  const room = await joinedPhone(server, 'operator', server.units.cotopaxi);
  const phone = await joinedPhone(server, 'staff', server.units.latacunga);
  return { server, room, phone, to: [server.units.cotopaxi] };
}

test('the room hears once of each revision that reached a phone, and it is no work in the log', async () => {
  const { room, phone, to } = await scene();
  const red = await alert(room, 'red', { to });
  const end = await alert(room, 'green', { to, thread: await threadOn(room) });
  for (const each of [room, phone, phone, room]) await sync(each);

  expect(await delivered(room)).toEqual([red.id, end.id].sort());
  const [activation] = await readActivations(phone, 'all');
  expect([activation.log, needsAttention(activation, phone.time + 2 * DAY)]).toEqual([[], false]);
});

test('the page and the worker, noting one alert at once, write one record, which goes up with the receipt', async () => {
  const { room, phone, to } = await scene();
  const red = await alert(room, 'red', { to });
  await sync(room);
  phone.link = offline;
  await receive(phone, [red]);
  await Promise.all([noteDeliveries(phone), noteDeliveries(phone)]);
  await log(phone, 'receipt');

  phone.link = vi.fn(online);
  await sync(phone);
  await sync(room);
  expect(phone.link).toHaveBeenCalledTimes(1);
  expect([await delivered(room), (await recordsOfKind(room, 'receipt')).length]).toEqual([[red.id], 1]);
});

test('a new phone reports the alert that is sounding, and none of the history before it', async () => {
  const { server, room, to } = await scene();
  await alert(room, 'red', { to });
  await alert(room, 'green', { to, thread: await threadOn(room) });
  await alert(room, 'yellow', { to });
  await sync(room);
  await server.clock.wind(2 * DAY);
  room.time = server.clock.now();
  const orange = await alert(room, 'orange', { to });
  await sync(room);
  await server.clock.wind(60);

  expect(await delivered(await joinedPhone(server, 'leader', server.units.salcedo))).toEqual([orange.id]);
});

test('nothing is reported for another unit’s alert, nor by a phone with no server', async () => {
  const { server, room, phone } = await scene();
  await alert(phone, 'red');
  const alone = await lonePhone();
  await receive(alone, [await alert(room, 'red', { to: [server.units.salcedo] })]);
  for (const each of [phone, room, phone]) await sync(each);
  await noteDeliveries(alone);
  expect([await delivered(room), await delivered(alone)]).toEqual([[], []]);
});

test('a write that fails stops no sync, and is made up for', async () => {
  const { room, phone, to } = await scene();
  const red = await alert(room, 'red', { to });
  await sync(room);
  vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  const write = vi.spyOn(phone, 'write').mockRejectedValue(new Error('full'));
  await sync(phone);
  expect(await delivered(phone)).toEqual([]);
  write.mockRestore();
  await sync(phone);
  expect(await delivered(phone)).toEqual([red.id]);
});
