import { alert, joinedPhone, lonePhone } from '../phones';
import { describe, expect, it } from 'vitest';
import { shouldSound } from '../../../src/core/activations/attention';
import { alertFrom } from '../../../src/core/alerts/revise';
import { findProtocol } from '../../../src/core/protocols/lookup';
import { DAY } from '../../../src/core/time/zoned';
import { readActivations } from '../../../src/device/read';
import { receive } from '../../../src/device/receive';
import { sync } from '../../../src/device/sync/exchange';
import { findRecords } from '../../../src/formats/sms/find';
import { segmentsOf } from '../../../src/formats/sms/gsm';
import { packs } from '../../packs';
import { START, testServer } from '../../server/support';
import { smsFrom } from './carrying';

const LONG = { description: 'Descripción ficticia. '.repeat(30), blanks: { volcano: 'Cotopaxi' } };

async function country() {
  const server = await testServer();
  const { nation, latacunga } = server.units;
  const room = await joinedPhone(server, 'operator', nation);
  const ana = await joinedPhone(server, 'staff', latacunga);
  return { server, room, ana, to: [latacunga] };
}

describe('an alert by SMS', () => {
  it('goes as a short form, signed once, which gives way to the full alert when that arrives', async () => {
    const { room, ana, to } = await country();
    const full = await alert(room, 'red', { to, ...LONG });
    const { text } = await smsFrom(room, full.id);
    expect(text).toMatch(/^ALERTA ROJA Actividad volcanica\. Cotopaxi\. 14\/03 03:00.*\nhttps:/);
    expect(segmentsOf(text)).toBe(3);
    expect(await smsFrom(room, full.id)).toEqual({ text, signed: false });

    expect(await receive(ana, findRecords(text))).toMatchObject([{ outcome: 'verified' }]);
    for (const phone of [room, ana]) await sync(phone);
    expect(await readActivations(ana, 'all')).toMatchObject([{ current: { alert: { id: full.id } } }]);
  });

  it('fits three segments for every procedure, as a drill late in its thread', async () => {
    const { room, to } = await country();
    const after = ['AAAAAAAAAAAAAAAA', 'BBBBBBBBBBBBBBBB', 'CCCCCCCCCCCCCCCC'];
    const over = [];
    for (const { id } of packs.flatMap(({ procedures }) => procedures)) {
      const draft = alertFrom(findProtocol(packs, id), {
        ...LONG,
        origin: 'room',
        declared: START,
        expires: START + DAY,
        after,
      });
      const [full] = await room.write({ ...draft, to, mode: 'drill', about: after[0] });
      const { text } = await smsFrom(room, full.id);
      if (segmentsOf(text) > 3 || !text.startsWith('SIMULACRO')) over.push(`${id}: ${text.length}`);
    }
    expect(over).toEqual([]);
  });

  it('is passed on by staff in their own name, and by a leader only as it was signed', async () => {
    const { server, room, ana, to } = await country();
    const leader = await joinedPhone(server, 'leader', to[0]);
    const full = await alert(room, 'red', { to, ...LONG });
    for (const phone of [room, ana]) await sync(phone);

    const [taken] = await receive(leader, findRecords((await smsFrom(ana, full.id)).text));
    expect(taken).toMatchObject({
      outcome: 'verified',
      record: { body: { origin: 'relayed', name: full.id } },
    });
    await sync(leader);
    expect((await smsFrom(leader, full.id)).signed).toBe(false);
  });

  it('from a stranger is never signed for, and says so in its line', async () => {
    const [stranger, ana] = [await lonePhone(), await lonePhone()];
    const full = await alert(stranger, 'red', LONG);
    await receive(ana, [full]);
    expect(await smsFrom(ana, full.id)).toMatchObject({
      signed: false,
      text: expect.stringMatching(/^SIN VERIFICAR/),
    });
  });

  it('does not sound when it is sent again days later', async () => {
    const { room, ana, to } = await country();
    await receive(ana, findRecords((await smsFrom(room, (await alert(room, 'red', { to })).id)).text));
    const [activation] = await readActivations(ana, 'all');
    expect([shouldSound(activation, START + 60), shouldSound(activation, START + 3 * DAY)]).toEqual([
      true,
      false,
    ]);
  });
});
