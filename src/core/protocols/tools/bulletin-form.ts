import { formatDate, formatTime, type Seconds } from '../../time/zoned';
import type { BulletinForm, Member } from '../extensions';

/** The blanks that nobody should work out by hand: the next number of the series, and the quake in UTC. */
export function bulletinValues(
  { blanks }: BulletinForm,
  numbersSent: readonly number[],
  quake: Seconds,
  zone: string,
): Record<string, string> {
  const date = formatDate(quake, zone);
  const utcDate = formatDate(quake, 'UTC');
  const utcTime = formatTime(quake, 'UTC');
  return {
    [blanks.number]: String(Math.max(0, ...numbersSent) + 1),
    [blanks.quakeDate]: date,
    [blanks.quakeTime]: formatTime(quake, zone),
    // The form has one date, and an evening quake in Central America is already tomorrow in UTC.
    [blanks.quakeUtc]: utcDate === date ? utcTime : `${utcTime} (${utcDate})`,
  };
}

/** The countries that still owe the sender a confirmation of one bulletin. */
export function unconfirmedMembers(
  members: readonly Member[],
  sender: string,
  confirmed: readonly string[],
): Member[] {
  return members.filter(({ country }) => country !== sender && !confirmed.includes(country));
}
