import { expect, test } from 'vitest';
import { directoryOf } from '../../../src/core/directory/directory';
import { ofKind } from '../../../src/core/records/record';
import { nextTry, tryDrafts } from '../../../src/core/room/chase';
import { packs, UNITS } from '../world';
import { country } from './country';

const [pack] = packs;
const [ROSA, LUIS] = ['rosa____________', 'luis____________'];

async function silentCanton() {
  const story = await country();
  const { records, roster, write, issue, board } = story;
  const red = await issue('ec/volcano/red', [UNITS.salcedo]);
  const row = () => board(red).rows[0];
  const next = () =>
    nextTry(row(), directoryOf(records, UNITS.salcedo, roster), ofKind(records, 'chase'), pack);
  return {
    ...story,
    red,
    row,
    next,
    who: () => (next().way ? `${next().way.contact.name} ${next().way.via}` : next()),
    async staffIt() {
      const phones = [{ number: '+593990000001' }];
      await write('salcedo', {
        kind: 'contact',
        about: LUIS,
        body: {},
        details: { name: 'Luis', phones: [], callSign: 'Sierra 2' },
      });
      await write('salcedo', {
        kind: 'contact',
        about: ROSA,
        body: {},
        details: { name: 'Rosa', role: 'Jefa de la UGR', phones },
      });
      await write('salcedo', {
        kind: 'chain',
        body: { name: 'Turno', hazards: [], leaders: [], steps: [{ contact: ROSA }] },
      });
    },
    async tried(outcome) {
      for (const draft of tryDrafts(row(), next(), { outcome, simulated: false, pack }))
        await write('room', draft, 60);
    },
  };
}

test("a silent unit is chased along its chain, then through the rest of its directory, and none of it is in the unit's log", async () => {
  const { who, staffIt, tried, row } = await silentCanton();
  expect(who()).toBe('nobody');
  await staffIt();
  const order = [who()];
  for (let i = 0; i < 3; i++) {
    await tried('no-answer');
    order.push(who());
  }
  expect(order).toEqual(['Rosa call', 'Rosa chat', 'Luis radio', 'exhausted']);
  expect(row()).toMatchObject({ state: 'silent', activation: { log: [] } });
});

test("an answered call is the unit's receipt, by post and not by name, and no sign of its phone", async () => {
  const { staffIt, tried, row } = await silentCanton();
  await staffIt();
  await tried('confirmed');
  expect(row()).toMatchObject({
    state: 'confirmed',
    reached: undefined,
    confirmed: { logged: true, via: 'phone-call', by: 'Jefa de la UGR', author: 'operator (ficticio)' },
  });
});

test('a change of level has everyone tried again', async () => {
  const { staffIt, tried, who, issue, red } = await silentCanton();
  await staffIt();
  await tried('no-answer');
  await issue('ec/volcano/orange', [UNITS.salcedo], { follows: red });
  expect(who()).toBe('Rosa call');
});
