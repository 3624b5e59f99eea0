import { joinedPhone, log } from './phones';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { needsAttention } from '../../src/core/activations/attention';
import { alertFrom, following } from '../../src/core/alerts/revise';
import { heardScripts } from '../../src/core/community/broadcast';
import { callScript } from '../../src/core/directory/call-script';
import { DAY, HOUR } from '../../src/core/time/zoned';
import { storePack } from '../../src/device/packs';
import { readActivations } from '../../src/device/read';
import { receive } from '../../src/device/receive';
import { shelve } from '../../src/device/shelve';
import { sync } from '../../src/device/sync/exchange';
import { protocol } from '../packs';
import { pushScene, recordsIn } from '../server/push/scene';
import { START } from '../server/support';

/** Colombia's cancellation and reports reach no leader, by any route. */

const REPORT = 'Reporte situacional ficticio: no llegarán más olas';

async function evacuatedTown() {
  const server = await pushScene();
  const town = await server.admin.addUnit('Tumaco', undefined, { country: 'CO', pack: 'co' });
  const member = async (role, unit) => {
    const phone = await joinedPhone(server, role, unit);
    const { hash } = await storePack(phone, new Uint8Array(readFileSync('public/protocols/co/pack.json')));
    await phone.db.set('packs', { co: hash });
    return phone;
  };
  const [room, staff, leader] = [
    await member('operator', server.units.nation),
    await member('staff', town),
    await member('leader', town),
  ];
  const pushed = {
    staff: await server.subscriber('staff', town),
    leader: await server.subscriber('leader', town),
  };
  const spread = async () => {
    for (const phone of [room, staff, leader]) await sync(phone);
    await server.settle();
  };
  const declare = async (phone, level, content = {}) => {
    const [earlier] = await readActivations(staff, 'all');
    const origin = phone === room ? 'room' : 'local';
    const draft = alertFrom(protocol(`co/tsunami/${level}`), { origin, declared: START, ...content });
    const [record] = await phone.write({
      ...(earlier ? following(earlier.thread, draft) : draft),
      to: phone === room ? [town] : [],
    });
    await spread();
    return record;
  };
  const instruction = async () =>
    (await readActivations(leader, 'current')).map(({ current }) => current.alert.body.procedure);
  await declare(room, 'alert', { expires: START + HOUR });
  return { room, staff, leader, pushed, spread, declare, instruction };
}

test('a leader gets no cancellation or report by sync, push or hand, and keeps the order to evacuate until the return', async () => {
  const { room, staff, leader, pushed, spread, declare, instruction } = await evacuatedTown();
  const reserved = [
    await declare(room, 'cancellation', { description: REPORT }),
    await log(staff, 'entry', { text: REPORT }),
    await log(staff, 'setback', { cause: 'wave', at: START }),
    await log(staff, 'damageReport', { text: 'EDAN ficticio' }),
  ];
  await spread();
  const carried = await receive(leader, reserved);
  expect(carried.map(({ outcome }) => outcome)).toEqual(Array(4).fill('refused'));
  expect(await leader.db.records.bulkGet(reserved.map(({ id }) => id))).toEqual(Array(4).fill(undefined));

  const levelsPushed = async ({ pushes }) => [
    ...new Set((await Promise.all(pushes.map(recordsIn))).flat().flatMap(({ body }) => body.procedure ?? [])),
  ];
  await expect
    .poll(() => levelsPushed(pushed.staff), { timeout: 30_000 })
    .toContain('co/tsunami/cancellation');
  expect(await levelsPushed(pushed.leader)).toEqual(['co/tsunami/alert']);

  leader.time += 10 * DAY;
  await shelve(leader);
  const [kept] = await readActivations(leader, 'current');
  expect([await instruction(), needsAttention(kept, leader.time, true)]).toEqual([
    ['co/tsunami/alert'],
    true,
  ]);
  leader.time = START;

  await declare(staff, 'return');
  expect(await instruction()).toEqual(['co/tsunami/return']);
  await expect
    .poll(() => levelsPushed(pushed.leader), { timeout: 30_000 })
    .toEqual(['co/tsunami/alert', 'co/tsunami/return']);
});

test('a cancellation marked public by mistake cannot be written', async () => {
  const { staff } = await evacuatedTown();
  const draft = alertFrom(protocol('co/tsunami/cancellation'), { origin: 'relayed', declared: START });
  await expect(staff.write({ ...draft, circle: 'public' })).rejects.toMatchObject({ code: 'not-public' });
});

test('neither the loudspeaker nor a call chain has words for a cancellation, or a report at any level', () => {
  const cancellation = protocol('co/tsunami/cancellation');
  expect([heardScripts(cancellation, 'real'), callScript(cancellation, false)]).toEqual([[], undefined]);
  const heard = cancellation.pack.procedures.flatMap(({ id }) => heardScripts(protocol(id), 'real'));
  expect([...new Set(heard.map(({ use }) => use))]).toEqual(['message']);
});
