import { expect, test } from 'vitest';
import { activationsOf } from '../../../src/core/activations/activation';
import { reading } from '../../../src/core/alerts/revise';
import { ofKind } from '../../../src/core/records/record';
import { instructionsOf, passingOn, publicRevision } from '../../../src/core/room/instruction';
import { mayRead } from '../../../src/core/trust/access';
import { protocol } from '../../packs';
import { NOW, UNITS } from '../world';
import { country } from './country';

const { salcedo } = UNITS;

async function canton() {
  const story = await country();
  const { records, roster, write } = story;
  const viewOf = (role) => {
    const held = records.filter((record) => mayRead(record, { key: '', role, unit: salcedo }, roster));
    return activationsOf(
      { alerts: ofKind(held, 'alert'), joins: [], records: held },
      { unit: salcedo },
      roster,
    )[0];
  };
  return {
    ...story,
    viewOf,
    pass: (text) =>
      write('salcedo', passingOn(viewOf('staff'), publicRevision(viewOf('staff'), roster), text)),
    leaderReads: () => instructionsOf(viewOf('leader')).map(({ body }) => body.text),
  };
}

test("a local instruction replaces the last, and does not stand in the way of the room's cancellation", async () => {
  const { issue, pass, leaderReads, viewOf } = await canton();
  const red = await issue('ec/volcano/red', [salcedo]);
  await pass('Salgan por el puente.');
  await pass('No usen el puente.');
  expect(leaderReads()).toEqual(['No usen el puente.']);
  await issue('ec/volcano/green', [salcedo], { follows: red, after: 60 });
  expect([viewOf('leader').current.alert.body.ends, leaderReads()]).toEqual([true, []]);
});

test('a level that is kept from leaders cannot be passed on', async () => {
  const { issue, viewOf, roster } = await canton();
  await issue('co/tsunami/cancellation', [salcedo]);
  expect(publicRevision(viewOf('staff'), roster)).toBeUndefined();
});

test("after an agency's update that leaders do not hold, an instruction still reaches them", async () => {
  const { write, viewOf, pass, leaderReads } = await canton();
  const body = { origin: 'feed', severity: 4, declared: NOW };
  const first = await write('room', { kind: 'alert', to: [salcedo], body });
  await write('salcedo', reading(viewOf('staff').current, protocol('ec/flood/red')));
  await write('room', {
    kind: 'alert',
    to: [salcedo],
    about: first.id,
    body: { ...body, after: [first.id] },
  });
  await pass('Suban a la escuela.');
  expect(leaderReads()).toEqual(['Suban a la escuela.']);
});
