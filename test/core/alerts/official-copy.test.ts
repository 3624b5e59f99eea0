import { expect, test } from 'vitest';
import { cancellationOf } from '../../../src/core/alerts/choices';
import { overshadowed, suggestJoin } from '../../../src/core/alerts/official-copy';
import { DAY } from '../../../src/core/time/zoned';
import { protocol } from '../../packs';
import { story } from '../activations/story';
import { NOW } from '../world';

const cotopaxi = { blanks: { volcano: 'Cotopaxi' } };

test('a radio alert is offered its official copy from either side, and keeps its receipt when joined', async () => {
  const { room, ana, alert, log, write, all } = await story();
  await alert(ana, 'ec/volcano/red', { blanks: { volcano: 'volcán COTOPAXI' } });
  const receipt = await log(ana, 'receipt');
  const official = await alert(room, 'ec/volcano/red', cotopaxi);
  const [one, other] = all().map((each) => suggestJoin(each, all()).draft);
  expect(one).toEqual(other);
  await write(ana, one);
  expect(all()).toMatchObject([{ receipt, current: { alert: official } }]);
  expect(suggestJoin(all()[0], all())).toBeUndefined();
});

test.each([
  ['another volcano', 'ec/volcano/red', { blanks: { volcano: 'Sangay' } }],
  ['a lower level', 'ec/volcano/orange', cotopaxi],
  ['a drill', 'ec/volcano/red', { ...cotopaxi, mode: 'drill' }],
  ["last week's alert", 'ec/volcano/red', { ...cotopaxi, declared: NOW - 7 * DAY }],
])('%s is not suggested as the official copy', async (_, procedure, content) => {
  const { room, ana, alert, all } = await story();
  await alert(ana, 'ec/volcano/red', cotopaxi);
  await alert(room, procedure, content);
  expect(all().map((each) => suggestJoin(each, all()))).toEqual([undefined, undefined]);
});

test('an official cancellation that a level heard by radio hides is pointed out', async () => {
  const { room, ana, alert, one } = await story();
  await alert(room, 'ec/volcano/orange');
  const { thread } = one();
  await alert(ana, 'ec/volcano/red', { thread });
  expect(overshadowed(one())).toBeUndefined();
  const cancellation = await alert(room, 'ec/volcano/green', { thread });
  expect([one().current.alert.body.procedure, overshadowed(one())]).toEqual(['ec/volcano/red', cancellation]);
});

test.each([
  ['ec/volcano/red', 'ec/volcano/green'],
  ['ec/weather/orange', undefined],
  ['co/tsunami/alert', 'co/tsunami/cancellation'],
  ['mx/cyclone/approach-red', 'mx/cyclone/dissipation'],
  ['ca/local-tsunami/alert', 'ca/local-tsunami/cancellation'],
])('cancelling %s gives %s, and never the order to return', (from, to) => {
  expect(cancellationOf(protocol(from))?.procedure.id).toBe(to);
});

test("a new red heard by radio is not offered this morning's cancelled one, which would end it", async () => {
  const { room, ana, alert, one, all } = await story();
  await alert(room, 'ec/volcano/red', cotopaxi);
  await alert(room, 'ec/volcano/green', { thread: one().thread, declared: NOW + 3600 });
  await alert(ana, 'ec/volcano/red', { ...cotopaxi, declared: NOW + 7200 });
  expect(all().map((each) => suggestJoin(each, all()))).toEqual([undefined, undefined]);
});

test('a blank named like a part of JavaScript breaks no suggestion', async () => {
  const { room, ana, alert, all } = await story();
  await alert(ana, 'ec/volcano/red', { blanks: { constructor: 'x' } });
  await alert(room, 'ec/volcano/red', cotopaxi);
  expect(suggestJoin(all()[0], all())).toBeDefined();
});
