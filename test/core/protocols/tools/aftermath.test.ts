import { expect, it } from 'vitest';
import { aftermathState } from '../../../../src/core/protocols/tools/aftermath';
import { MINUTE } from '../../../../src/core/time/zoned';
import { co } from './shipped';

const at = (minutes) => 1_790_000_000 + minutes * MINUTE;
const occurrences = (minutesById) =>
  Object.entries(minutesById).map(([id, minutes]) => ({ id, at: at(minutes) }));
const state = (minutes, { setbacks = {}, done = {} } = {}) =>
  aftermathState(
    co.aftermath,
    { cancelled: at(0), setbacks: occurrences(setbacks), done: occurrences(done) },
    at(minutes),
  );

it('leads from two quiet hours to the assessment, the damage report and the order to return', () => {
  expect(state(119)).toMatchObject({ phase: 'wait', waitEnds: at(120) });
  expect(state(120)).toMatchObject({ phase: 'step', step: 'assess' });
  expect(state(150, { done: { assess: 140 } })).toMatchObject({ phase: 'step', step: 'report-damage' });
  expect(state(170, { done: { assess: 140, 'report-damage': 160 } })).toMatchObject({
    phase: 'return',
    procedure: 'co/tsunami/return',
  });
});

it('starts the two hours again from the latest setback, whatever order they synced in', () => {
  expect(co.aftermath.setbacks.map(({ id }) => id)).toEqual(['wave', 'quake', 'currents']);
  expect(state(200, { setbacks: { wave: 30, currents: 110, quake: 60 } })).toEqual({
    phase: 'wait',
    waitEnds: at(230),
    setback: { id: 'currents', at: at(110) },
  });
});

it('does not shorten the wait for a wave that came before the cancellation', () => {
  expect(state(100, { setbacks: { wave: -90 } })).toEqual({
    phase: 'wait',
    waitEnds: at(120),
    setback: undefined,
  });
});

it('asks for a new assessment when a wave comes after the first one', () => {
  const log = { setbacks: { wave: 170 }, done: { assess: 140, 'report-damage': 160 } };
  expect(state(180, log).phase).toBe('wait');
  expect(state(290, log)).toMatchObject({ phase: 'step', step: 'assess' });
});

it('does not count an assessment ticked off during the wait', () => {
  expect(state(130, { done: { assess: 10, 'report-damage': 11 } })).toMatchObject({ step: 'assess' });
});
