import { DAY, type Seconds } from '../../core/time/zoned';

const MONTHS = ['JAN', 'FEB', 'MAR', 'APR', 'MAY', 'JUN', 'JUL', 'AUG', 'SEP', 'OCT', 'NOV', 'DEC'];

/** From 1; 0 for what is no month. */
export function monthNumber(name: string): number {
  return MONTHS.indexOf(name) + 1;
}

/** Undefined for a moment that no calendar has, which `Date` would quietly move to another. */
function utc(year: number, month: number, day: number, hhmm: string): Seconds | undefined {
  const [hour, minute] = [Math.floor(Number(hhmm) / 100), Number(hhmm) % 100];
  const date = new Date(Date.UTC(year, month - 1, day, hour, minute));
  const real = date.getUTCMonth() === month - 1 && date.getUTCDate() === day && minute < 60;
  return real ? date.getTime() / 1000 : undefined;
}

/** "0411 UTC TUE OCT 14 2014", "1500Z MON JUL 27 1998" or "0131Z 02 APR 2014". */
export const FULL_TIME =
  /\b(\d{3,4}) ?(?:Z|UTC) (?:[A-Z]{3} )?(?:([A-Z]{3}) (\d\d?)|(\d\d?) ([A-Z]{3})) (\d{4})\b/;

/** The first full time in some prose. */
export function fullTime(text: string): Seconds | undefined {
  const [, hhmm, month, day, dayFirst, monthSecond, year] = FULL_TIME.exec(text) ?? [];
  if (!hhmm) return undefined;
  return utc(Number(year), monthNumber(month ?? monthSecond ?? ''), Number(day ?? dayFirst), hhmm);
}

/** Tables leave out the year, and often the month or the day: the first of `days` from `sent` that fits. */
function firstFit(
  sent: Seconds,
  days: number[],
  hhmm: string,
  fits: (date: Date) => boolean,
): Seconds | undefined {
  const date = days.map((offset) => new Date((sent + offset * DAY) * 1000)).find(fits);
  return date && utc(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate(), hhmm);
}

/** No wave or forecast in a bulletin is further off than this; a date that is must be damaged. */
const NEAR_DAYS = [-2, -1, 0, 1, 2, 3, 4, 5, 6, 7, 8];

/** The time on that day of the month near `sent`, across the end of a month or a year. */
export function timeNear(sent: Seconds, hhmm: string, day: number, month?: number): Seconds | undefined {
  const fits = (date: Date): boolean =>
    date.getUTCDate() === day && (month === undefined || date.getUTCMonth() + 1 === month);
  return firstFit(sent, NEAR_DAYS, hhmm, fits);
}

/** The last time, up to `limit`, that clocks showed this. */
export function timeBefore(limit: Seconds, hhmm: string): Seconds | undefined {
  const time = firstFit(limit, [0], hhmm, () => true);
  return time !== undefined && time > limit ? time - DAY : time;
}
