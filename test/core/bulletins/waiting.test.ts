import { expect, test } from 'vitest';
import { dueSteps } from '../../../src/core/activations/steps';
import { aftermathOf, awaitedBulletin } from '../../../src/core/bulletins/waiting';
import { HOUR, MINUTE } from '../../../src/core/time/zoned';
import { protocol } from '../../packs';
import { story } from '../activations/story';
import { NOW } from '../world';

const CANCELLED = protocol('co/tsunami/cancellation');
const ids = (steps) => steps.map(({ step }) => step.id);

test('a bulletin that staff note, or take down at the same level, moves the reminder on', async () => {
  const { alert, log, one, ana } = await story();
  const due = () => awaitedBulletin(protocol('co/tsunami/alert'), one(), NOW).due;
  await alert(ana, 'co/tsunami/alert', { declared: NOW - 3 * HOUR });
  expect(due()).toBe(NOW - 2 * HOUR);
  await log(ana, 'bulletinHeard', { issued: NOW - 2 * HOUR });
  expect(due()).toBe(NOW - HOUR);
  await alert(ana, 'co/tsunami/alert', { thread: one().thread, declared: NOW - 10 * MINUTE });
  expect(due()).toBe(NOW + 50 * MINUTE);
});

test('neither a failed assessment, one made before a late wave nor a jumped clock leads to the return', async () => {
  const { alert, log, one, ana } = await story();
  const state = () => aftermathOf(CANCELLED, one(), NOW + MINUTE);
  await alert(ana, 'co/tsunami/cancellation', { declared: NOW - 3 * HOUR });
  expect(aftermathOf(CANCELLED, one(), undefined).phase).toBe('wait');
  await log(ana, 'result', { step: 'assess', outcome: 'failed' });
  expect(state()).toMatchObject({ phase: 'step', step: 'assess' });
  for (const step of ['assess', 'report-damage']) await log(ana, 'result', { step, outcome: 'working' });
  expect(state().phase).toBe('return');

  const wave = await log(ana, 'setback', { cause: 'wave', at: NOW - HOUR });
  expect(state()).toMatchObject({ phase: 'wait', waitEnds: NOW + HOUR });
  expect(aftermathOf(CANCELLED, one(), NOW + HOUR)).toMatchObject({ phase: 'step', step: 'assess' });
  await log(ana, 'setback', { ...wave.body, replaces: [wave.id], withdrawn: true });
  expect(state().phase).toBe('return');
});

test('the assessment is never the next step while the sea is still being watched', async () => {
  const { alert, one, ana } = await story();
  await alert(ana, 'co/tsunami/cancellation');
  const { own, afterWait } = dueSteps(CANCELLED, one(), {});
  expect([ids(own), ids(afterWait)]).toEqual([
    ['keep-evacuation', 'ready-teams'],
    ['assess', 'report-damage'],
  ]);
  expect(dueSteps(CANCELLED, one(), { institution: 'cdgrd' }).afterWait).toEqual([]);
});

test('an action done at a milder stage stays done, unless the cyclone left and came back', async () => {
  const { alert, log, one, ana } = await story();
  const moveTo = (level) => alert(ana, `mx/cyclone/${level}`, { thread: one()?.thread });
  const timeline = () => dueSteps(protocol('mx/cyclone/approach-red'), one(), {});
  await moveTo('approach-orange');
  await log(ana, 'result', { step: 'open-shelters', outcome: 'working' });
  await log(ana, 'result', { step: 'evacuate', outcome: 'partial' });
  await log(ana, 'result', { step: 'suspend-school', outcome: 'skipped' });
  await moveTo('approach-red');
  expect(ids(timeline().finished)).toEqual(['open-shelters']);
  expect(timeline().own.filter(({ outcome }) => outcome)).toEqual([]);
  expect(ids(timeline().own)).toEqual(expect.arrayContaining(['evacuate', 'suspend-school']));

  await moveTo('departure-green-no-impact');
  await moveTo('approach-red');
  expect(ids(timeline().own)).toContain('open-shelters');
});
