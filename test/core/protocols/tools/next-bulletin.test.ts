import { expect, it } from 'vitest';
import { nextBulletin } from '../../../../src/core/protocols/tools/next-bulletin';
import { DAY, HOUR, MINUTE } from '../../../../src/core/time/zoned';
import { mx, protocol } from './shipped';

const t = 1_790_000_000;
const alert = protocol('co/tsunami/alert');

it('calls the hourly bulletin late only once the hour has passed', () => {
  expect(nextBulletin(alert, t, [], t + HOUR)).toEqual({ everyMinutes: 60, due: t + HOUR, late: false });
  expect(nextBulletin(alert, t, [], t + HOUR + 1).late).toBe(true);
});

it('counts from the newest bulletin, whatever order they arrived in', () => {
  const bulletins = [t + 50 * MINUTE, t - HOUR, t + 20 * MINUTE];
  expect(nextBulletin(alert, t, bulletins, t + 90 * MINUTE)).toMatchObject({
    due: t + 110 * MINUTE,
    late: false,
  });
});

it('is not silenced by a bulletin dated tomorrow, but believes one a minute ahead', () => {
  const now = t + 2 * HOUR;
  expect(nextBulletin(alert, t, [t + DAY], now).late).toBe(true);
  expect(nextBulletin(alert, t, [now + MINUTE], now).late).toBe(false);
});

it('keeps the same pace for a cyclone’s colour in either phase', () => {
  const hours = { blue: 24, green: 12, yellow: 6, orange: 3, red: 3 };
  const stages = mx.procedures.map(({ id }) => protocol(id)).filter(({ level }) => level.colour !== 'none');
  expect(stages).toHaveLength(13);
  for (const stage of stages)
    expect(nextBulletin(stage, t, [], t).due).toBe(t + hours[stage.level.colour] * HOUR);
});

it.each([
  'co/tsunami/cancellation',
  'co/tsunami/local-evacuation',
  'mx/cyclone/single-bulletin',
  'mx/cyclone/dissipation',
  'ca/local-tsunami/alert',
])('expects no bulletin under %s', (id) => {
  expect(nextBulletin(protocol(id), t, [], t + DAY)).toBeUndefined();
});
