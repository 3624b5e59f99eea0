import { expect, test } from 'vitest';
import { afterReading, afterServer, clockAt } from '../../../src/core/time/clock';
import { DAY } from '../../../src/core/time/zoned';
import { NOW } from '../world';

test.each([
  ['falls back to 1970', 30],
  ['falls back an hour', NOW - 3600],
  ['leaps a year', NOW + 365 * DAY],
])('a clock that %s is doubted until it is set right', (_name, reading) => {
  const memory = afterReading({ seen: NOW, offset: 0 }, reading);
  expect(clockAt(memory, reading)).toEqual({
    now: reading,
    trusted: undefined,
    offset: false,
    warning: 'jumped',
  });
  expect(clockAt(memory, NOW + 60)).toEqual({ now: NOW + 60, trusted: NOW + 60, offset: 0 });
});

test('a phone that starts life in 1970 doubts its clock; one that slept a month does not', () => {
  expect(clockAt({}, 30).warning).toBe('jumped');
  expect(clockAt({ seen: NOW }, NOW + 30 * DAY)).toMatchObject({ warning: undefined, offset: null });
});

test("the server's time corrects a clock that is a day ahead", () => {
  const memory = afterServer(NOW + DAY, NOW + DAY + 1, NOW);
  expect(clockAt(memory, NOW + DAY + 10)).toEqual({
    now: NOW + 10,
    trusted: NOW + 10,
    offset: -DAY,
    warning: 'off',
  });
});

test('a slow reply is not taken for a wrong clock', () => {
  expect(afterServer(NOW, NOW + 40, NOW + 38).offset).toBe(0);
});

test('a clock that was a day behind and is set right with no signal is not corrected a day into the future', () => {
  const memory = afterServer(NOW - DAY, NOW - DAY, NOW);
  expect(clockAt(memory, NOW - DAY + 3600).trusted).toBe(NOW + 3600);
  expect(clockAt(memory, NOW + 60)).toMatchObject({ now: NOW + 60, trusted: undefined, warning: 'jumped' });
});
