import { alert, joinedPhone, offline, online } from './phones';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inLogOf } from '../../src/core/activations/activation';
import { threadsOf } from '../../src/core/alerts/thread';
import { replacing } from '../../src/core/records/corrections';
import { ofKind } from '../../src/core/records/record';
import { readActivations, recordsOfKind } from '../../src/device/read';
import { receive } from '../../src/device/receive';
import { sync } from '../../src/device/sync/exchange';
import { readSyncStatus } from '../../src/device/sync/outbox';
import { testServer } from '../server/support';

const KINDS = ['alert', 'receipt', 'entry'];
const device = fc.nat(3);
const level = fc.constantFrom('yellow', 'orange', 'red', 'green');
const fault = fc.constantFrom('none', 'lost request', 'lost reply', 'repeated', 'late request', 'late reply');

const action = fc.oneof(
  fc.record({ do: fc.constant('issue'), level, both: fc.boolean() }),
  {
    weight: 2,
    arbitrary: fc.record({ do: fc.constantFrom('confirm', 'note', 'correct', 'takeDown'), device, level }),
  },
  { weight: 4, arbitrary: fc.record({ do: fc.constant('sync'), device, fault }) },
  fc.record({ do: fc.constant('deliverLate'), reversed: fc.boolean() }),
  fc.record({ do: fc.constant('carry'), device, other: device }),
);

/** The room, two phones in Latacunga and one in Salcedo, beside a model that is only "who should hold what". */
async function province() {
  const server = await testServer();
  const { cotopaxi, latacunga, salcedo } = server.units;
  const homes = [cotopaxi, latacunga, latacunga, salcedo];
  const phones = [];
  for (const unit of homes)
    phones.push(await joinedPhone(server, unit === cotopaxi ? 'operator' : 'staff', unit));
  for (const phone of phones) await sync(phone);

  const model = [];
  const late = [];
  const running = [];
  const wrote = (record, ...units) => model.push({ id: record.id, units: [cotopaxi, ...units] });

  const links = {
    none: online,
    'lost request': offline,
    'lost reply': (send) => send().then(offline),
    repeated: (send) => send().then(send),
    'late request': (send) => (late.push(() => send().catch(() => {})), offline()),
  };

  const inLog =
    (draft) =>
    async ({ device }) => {
      const [activation] = await readActivations(phones[device], 'all');
      if (!activation) return;
      wrote((await phones[device].write({ ...inLogOf(activation), ...draft(activation) }))[0], homes[device]);
    };

  const actions = {
    async issue({ level, both }) {
      const [thread] = threadsOf(await recordsOfKind(phones[0], 'alert'));
      const to = both ? [latacunga, salcedo] : [latacunga];
      wrote(await alert(phones[0], level, { to, thread }), ...to);
    },
    async takeDown({ device, level }) {
      const [activation] = await readActivations(phones[device], 'all');
      wrote(await alert(phones[device], level, { thread: activation?.thread }), homes[device]);
    },
    confirm: inLog(() => ({ kind: 'receipt', body: {} })),
    note: inLog(() => ({ kind: 'entry', body: { text: 'Nota' } })),
    correct: inLog(({ log }) => ({
      kind: 'entry',
      body: { text: 'Corregida', replaces: replacing(ofKind(log, 'entry')) },
    })),
    async sync({ device, fault }) {
      const phone = phones[device];
      if (fault !== 'late reply') {
        phone.link = links[fault];
        return sync(phone).catch((error) => expect(error.code).toBe('unreachable'));
      }
      // The reply is held back while the phone goes on, and lands on top of whatever happened since.
      await new Promise((answered) => {
        phone.link = async (send) => {
          phone.link = online;
          const response = await send();
          const reply = new Response(await response.arrayBuffer(), response);
          return new Promise((deliver) => {
            late.push(() => {
              phone.link = online;
              deliver(reply);
              return run;
            });
            answered();
          });
        };
        const run = sync(phone);
        running.push(run);
      });
    },
    async deliverLate({ reversed }) {
      const waiting = late.splice(0);
      for (const deliver of reversed ? waiting.reverse() : waiting) await deliver();
    },
    async carry({ device, other }) {
      if (homes[device] !== homes[other]) return;
      await receive(phones[other], await recordsOfKind(phones[device], ...KINDS, 'acceptance'));
    },
  };
  return { server, phones, homes, model, actions, running };
}

test('devices converge under lost, repeated and reordered messages', async () => {
  const property = fc.asyncProperty(fc.array(action, { minLength: 30, maxLength: 50 }), async (steps) => {
    const { server, phones, homes, model, actions, running } = await province();
    for (const phone of phones) phone.patience = 600_000;
    for (const step of steps) await actions[step.do](step);

    await actions.deliverLate({ reversed: false });
    await Promise.all(running);
    for (const device of [0, 1, 2, 3, 0, 1, 2]) await actions.sync({ device, fault: 'none' });

    for (const [i, phone] of phones.entries()) {
      const expected = model.filter(({ units }) => units.includes(homes[i])).map(({ id }) => id);
      expect((await recordsOfKind(phone, ...KINDS)).map(({ id }) => id).sort()).toEqual(expected.sort());
      expect(await readSyncStatus(phone)).toMatchObject({ pending: 0, refused: 0, held: 0 });
    }
    const screen = async (phone) =>
      (await readActivations(phone, 'all')).map(({ current, receipt, log }) => [
        current.alert.id,
        receipt?.id,
        log.map(({ id }) => id),
      ]);
    expect(await screen(phones[1])).toEqual(await screen(phones[2]));
    expect(ofKind(await server.admin.pull(), ...KINDS)).toHaveLength(model.length);
    await server.stop();
  });
  await fc.assert(property, { seed: 2026, numRuns: 12, endOnFailure: true });
});
