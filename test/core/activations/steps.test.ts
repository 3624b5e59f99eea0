import { expect, test } from 'vitest';
import { nextChannel } from '../../../src/core/activations/clarification';
import { alternatesFor, dueSteps, packNamedBy } from '../../../src/core/activations/steps';
import { MINUTE } from '../../../src/core/time/zoned';
import { ecuador, protocol } from '../../packs';
import { NOW } from '../world';
import { story } from './story';

const RED = protocol('ec/volcano/red');
const ids = (steps) => steps.map(({ step }) => step.id);

async function redAlert(content = {}) {
  const told = await story();
  await told.alert(told.room, 'ec/volcano/red', content);
  return { ...told, timeline: (actor = {}) => dueSteps(RED, told.one(), actor) };
}

test('a municipality has five of the sixteen steps, due from the declaration and not from its arrival', async () => {
  const { timeline } = await redAlert({ declared: NOW - 3 * MINUTE });
  const { own, others } = timeline();
  expect(own.map(({ step, due }) => [step.mechanism, (due - NOW) / MINUTE])).toEqual([
    ['sirens', 4],
    ['community-alarms', 4],
    ['loudspeaker', 4],
    ['television', 5],
    ['mobile-apps', 5],
  ]);
  expect(others).toHaveLength(11);
  expect(ids(timeline({ institution: 'ecu911' }).own)).not.toContain('8');
});

test('a mechanism that the unit lacks drops out, unless it already has a result', async () => {
  const { timeline, log, ana } = await redAlert();
  await log(ana, 'result', { step: '11', outcome: 'working' });
  const { dropped, next } = timeline({ lacks: ['sirens', 'television'] });
  expect([ids(dropped), next.step.id]).toEqual([['5'], '8']);
});

test("one siren's result does not finish the step, and a withdrawn result leaves it to do", async () => {
  const { timeline, log, ana } = await redAlert();
  await log(ana, 'result', { step: '5', asset: 'a'.repeat(16), outcome: 'working' });
  expect(timeline().next.step.id).toBe('5');
  const { id } = await log(ana, 'result', { step: '5', outcome: 'working' });
  expect(timeline().next.step.id).toBe('8');
  await log(ana, 'result', { step: '5', outcome: 'working', replaces: [id], withdrawn: true });
  expect(timeline().next.step.id).toBe('5');
});

test('two phones that disagree on a step are both kept until one result replaces them (field fault 4)', async () => {
  const { timeline, log, ana, luis } = await redAlert();
  const first = await log(ana, 'result', { step: '5', outcome: 'working' });
  const second = await log(luis, 'result', { step: '5', outcome: 'failed' });
  expect(timeline().own[0]).toMatchObject({ disputed: true, outcome: 'partial' });
  await log(ana, 'result', { step: '5', outcome: 'failed', replaces: [first.id, second.id] });
  expect(timeline().own[0]).toMatchObject({ disputed: false, outcome: 'failed' });
});

test('failed sirens point to the alternates that have not failed too', async () => {
  const { timeline, log, ana } = await redAlert();
  await log(ana, 'result', { step: '5', outcome: 'failed' });
  await log(ana, 'result', { step: '9', outcome: 'failed' });
  const { own } = timeline();
  expect(alternatesFor(ecuador, own[0], own, {}).map(({ id }) => id)).toEqual([
    'community-alarms',
    'television',
    'mobile-apps',
  ]);
  expect(alternatesFor(ecuador, own[2], own, {})).toEqual([]);
});

test('a change of level starts a new timeline, though its steps have the same ids', async () => {
  const { room, ana, alert, log, one } = await story();
  await alert(room, 'ec/volcano/orange');
  await log(ana, 'result', { step: '5', outcome: 'working', pack: 'o'.repeat(16) });
  expect(packNamedBy(one().current, one().log)).toBe('o'.repeat(16));
  await alert(room, 'ec/volcano/red', {
    thread: one().thread,
    declared: NOW + 60 * MINUTE,
    pack: 'n'.repeat(16),
  });
  expect(dueSteps(RED, one(), {}).next).toMatchObject({ step: { id: '5' }, due: NOW + 67 * MINUTE });
  expect(packNamedBy(one().current, one().log)).toBe('n'.repeat(16));
});

test('where stages accumulate, what is new at this stage comes first, with no invented deadline', async () => {
  const { room, alert, one } = await story();
  await alert(room, 'mx/cyclone/approach-red');
  const before = protocol('mx/cyclone/approach-orange').procedure.timeline.map(({ id }) => id);
  const { own, next } = dueSteps(protocol('mx/cyclone/approach-red'), one(), {});
  const carried = ids(own).map((id) => before.includes(id));
  expect([carried[0], carried.at(-1), next.due]).toEqual([false, true, undefined]);
  expect(carried).toEqual(carried.toSorted());
});

test('each "no se entiende" moves on one channel from the one that the alert came by', async () => {
  const { one, log, ana } = await redAlert({ via: 'phone-call' });
  const asked = [];
  for (let i = 0; i < 3; i++)
    asked.push((await log(ana, 'clarification', { via: nextChannel(ecuador, one()) })).body.via);
  expect(asked).toEqual(['chat-groups', 'email', 'trunked-radio']);
});
