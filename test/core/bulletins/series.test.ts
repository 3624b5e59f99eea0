import { expect, test } from 'vitest';
import { nextNumber, quakeTimeOf, seriesOf } from '../../../src/core/bulletins/series';
import { HOUR, MINUTE } from '../../../src/core/time/zoned';

const QUAKE = 1_800_000_000;
const bulletin = (number, quake = QUAKE, mode = 'real') =>
  ({ mode, about: null, body: { number, quake } }) as never;
const next = (bulletins, quake = QUAKE) => nextNumber(seriesOf(bulletins, { mode: 'real', quake }));

test('a number is not used again when an earlier bulletin is missing from this phone', () => {
  expect(next([bulletin(3), bulletin(1)])).toBe(4);
});

test('a corrected time keeps the series, and another quake or a drill has its own', () => {
  expect(next([bulletin(1)], QUAKE - 4 * MINUTE)).toBe(2);
  expect(next([bulletin(1, QUAKE - 5 * HOUR), bulletin(7, QUAKE, 'drill')])).toBe(1);
});

test('the time of an agency’s message, or of a cancellation, is not taken for the quake’s', () => {
  const phase = (declared, body = {}) => ({ declared, alert: { body } });
  const agency = phase(QUAKE + 9 * MINUTE, { source: { sender: 'agency.example' } });
  expect(quakeTimeOf({ phases: [agency] } as never)).toBeUndefined();
  expect(quakeTimeOf({ phases: [phase(QUAKE), agency, phase(QUAKE + HOUR, { ends: true })] } as never)).toBe(
    QUAKE,
  );
});
