import { alert, joinedPhone, log, lonePhone, stateOf } from '../phones';
import { describe, expect, it } from 'vitest';
import { readActivations } from '../../../src/device/read';
import { receive } from '../../../src/device/receive';
import { closeErrand, readErrands, replyRows } from '../../../src/device/relay/errands';
import { activationRows, pendingRows } from '../../../src/device/relay/load';
import { distrust, ownCard, trust } from '../../../src/device/relay/peers';
import { readSelf } from '../../../src/device/self';
import { sync } from '../../../src/device/sync/exchange';
import { cardText, readCard } from '../../../src/formats/qr/card';
import { findRecords } from '../../../src/formats/sms/find';
import { replySms } from '../../../src/formats/sms/write';
import { testServer } from '../../server/support';
import { hand, kinds } from './carrying';

async function canton() {
  const server = await testServer();
  const { nation, latacunga } = server.units;
  const room = await joinedPhone(server, 'operator', nation);
  const orange = await alert(room, 'orange', { to: [latacunga] });
  await sync(room);
  const runner = await joinedPhone(server, 'staff', latacunga);
  // She joins last, so the runner has never heard of her.
  const ana = await joinedPhone(server, 'staff', latacunga);
  return { server, room, ana, runner, orange };
}

describe('a runner', () => {
  it('takes a log to the server once, and brings back its word and the news', async () => {
    const { server, room, ana, runner } = await canton();
    const [receipt, entry] = [
      await log(ana, 'receipt'),
      await log(ana, 'entry', { text: 'Sirena activada' }),
    ];
    const { receptions } = await hand(ana, runner, 'pending', await pendingRows(ana));
    expect(new Set(receptions.map(({ outcome }) => outcome))).toEqual(new Set(['verified']));

    await server.clock.wind(3600);
    const { thread } = (await readActivations(ana, 'all'))[0];
    const red = await alert(room, 'red', { to: [server.units.latacunga], thread });
    await alert(room, 'red', { to: [server.units.manta] });
    for (const phone of [room, runner, room]) await sync(phone);
    const arrived = await room.db.records.get(receipt.id);
    expect(arrived.author).toBe((await readSelf(ana)).key);

    const [errand] = await readErrands(runner);
    expect(errand.counts).toMatchObject({ accepted: 2, pending: 0 });
    await hand(runner, ana, 'reply', await replyRows(runner, errand));
    await closeErrand(runner, errand);
    expect([await stateOf(ana, receipt), await stateOf(ana, entry)]).toEqual(['accepted', 'accepted']);
    expect((await readActivations(ana, 'all')).map(({ current }) => current.alert.id)).toEqual([red.id]);
    expect(await readErrands(runner)).toEqual([]);

    await sync(ana);
    expect(kinds(await server.admin.pull()).filter((kind) => kind === 'receipt')).toHaveLength(1);
  });

  it('brings back the server’s word on a record that the server already had', async () => {
    const { ana, runner } = await canton();
    const receipt = await log(ana, 'receipt');
    ana.link = (send) => send().then(() => Promise.reject(new TypeError('The reply was lost')));
    await sync(ana).catch(() => undefined);
    await sync(runner);

    await hand(ana, runner, 'pending', await pendingRows(ana));
    await sync(runner);
    await hand(runner, ana, 'reply', await replyRows(runner, (await readErrands(runner))[0]));
    expect(await stateOf(ana, receipt)).toBe('accepted');
  });

  it('keeps the errand open if it returns without having found a signal', async () => {
    const { ana, runner } = await canton();
    await log(ana, 'receipt');
    await hand(ana, runner, 'pending', await pendingRows(ana));
    await closeErrand(runner, (await readErrands(runner))[0]);
    expect((await readErrands(runner))[0].counts.pending).toBe(1);
  });

  it('is given only what they may read, and refuses the rest if it is given anyway', async () => {
    const { server, ana, orange } = await canton();
    const leader = await joinedPhone(server, 'leader', server.units.latacunga);
    await log(ana, 'entry', { text: 'Reservado' });
    const rows = await activationRows(ana, orange.id);
    const load = await hand(ana, leader, 'log', rows);
    expect([kinds(load.rows), kinds(load.left)]).toEqual([['alert'], ['entry']]);

    const { receptions } = await hand(ana, leader, 'log', rows, (await readSelf(ana)).member);
    expect(receptions.find(({ record }) => record.kind === 'entry').reason).toBe('not-readable');
  });

  it('cannot change any byte of a record and have it accepted', async () => {
    const { room, ana, runner, server } = await canton();
    await sync(room);
    const red = await alert(room, 'red', { to: [server.units.latacunga] });
    let seed = 7;
    const mask = () => 1 + ((seed = (seed * 48_271) % 2_147_483_647) % 255);

    for (const [record, phone] of [
      [await log(ana, 'receipt'), room],
      [red, runner],
    ]) {
      const changed = [...record.bytes].map((byte, i) => record.bytes.with(i, byte ^ mask()));
      const bySms = changed.flatMap((bytes) => findRecords(replySms('Recibido', 'real', bytes)));
      const receptions = await receive(phone, [...changed.map((bytes) => ({ bytes })), ...bySms]);
      expect(receptions.filter(({ outcome }) => outcome === 'verified')).toEqual([]);
      // Only a change to the signer's id leaves it a stranger's record, which is kept as unverified.
      const kept = receptions.filter(({ outcome }) => outcome === 'unverified');
      expect(kept.filter((each) => each.record.author === record.author)).toEqual([]);
      expect(await receive(phone, [record])).toMatchObject([{ outcome: 'verified', isNew: true }]);
    }
  });
});

describe('a team with no server', () => {
  const cardOf = async (phone) => cardText(await ownCard(phone, (await readSelf(phone)).key));

  it('believes a phone once met face to face, what it had sent before too, and until trust is withdrawn', async () => {
    const [ana, beto] = [await lonePhone(), await lonePhone()];
    const colleague = (await readSelf(ana)).member;
    await alert(ana, 'red');
    await log(ana, 'receipt');
    await hand(ana, beto, 'pending', await pendingRows(ana), colleague);
    expect(await readActivations(beto, 'all')).toMatchObject([{ thread: { verified: false }, log: [] }]);

    await trust(beto, await readCard(await cardOf(ana)));
    expect(await readActivations(beto, 'all')).toMatchObject([
      { thread: { verified: true }, log: [{ kind: 'receipt' }] },
    ]);

    await distrust(beto, colleague.key);
    expect(await receive(beto, [await alert(ana, 'yellow')])).toMatchObject([{ outcome: 'unverified' }]);
  });

  it('takes no card that was changed, and makes nobody an administrator', async () => {
    const [ana, beto] = [await lonePhone('admin'), await lonePhone()];
    const card = await readCard(await cardOf(ana));
    expect(await readCard(cardText({ bytes: card.bytes.with(-70, card.bytes.at(-70) ^ 1) }))).toBeUndefined();
    await trust(beto, card);
    expect((await readSelf(beto)).roster.members.get(card.author).role).toBe('staff');
  });
});
