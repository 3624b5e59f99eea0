import { expect, onTestFinished, test, vi } from 'vitest';
import { formatDateTime, formatIso, formatTime, fromWallTime, wallTime } from '../../../src/core/time/zoned';

const at = (iso) => Date.parse(iso) / 1000;

test('one moment is a different day on the mainland and in Galápagos', () => {
  const time = at('2026-03-02T05:04:09Z');
  expect(formatDateTime(time, 'America/Guayaquil')).toBe('02/03/2026 00:04');
  expect(formatDateTime(time, 'Pacific/Galapagos')).toBe('01/03/2026 23:04');
  expect(formatTime(time, 'America/Guayaquil', { seconds: true })).toBe('00:04:09');
  expect(formatIso(time)).toBe('2026-03-02T05:04:09Z');
});

test('a wall time reads back on the morning that Tijuana changes to summer time', () => {
  for (const iso of ['2026-03-08T09:30:00Z', '2026-03-08T10:30:00Z', '2026-03-08T14:00:00Z']) {
    expect(fromWallTime(wallTime(at(iso), 'America/Tijuana'), 'America/Tijuana')).toBe(at(iso));
  }
});

test('a phone older than the zone of Ciudad Juárez still tells its time', () => {
  const { DateTimeFormat } = Intl;
  const spy = vi.spyOn(Intl, 'DateTimeFormat').mockImplementation(function (locale, options) {
    if (options.timeZone === 'America/Ciudad_Juarez') throw new RangeError('Invalid time zone');
    return new DateTimeFormat(locale, options);
  });
  onTestFinished(() => spy.mockRestore());
  const at = (date) => formatTime(Date.parse(`${date}T18:00Z`) / 1000, 'America/Ciudad_Juarez');
  expect([at('2026-01-15'), at('2026-07-15')]).toEqual(['11:00', '12:00']);
});
