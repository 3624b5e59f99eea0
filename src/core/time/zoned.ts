/** Every time in Chaski is in whole seconds since 1970, UTC. People read it in their unit's zone. */
export type Seconds = number;

export const MINUTE = 60;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export interface WallTime {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
}

// Making a formatter costs milliseconds on a cheap phone; using one does not.
const formatters = new Map<string, Intl.DateTimeFormat>();

/** Zones that browsers learnt after 2021, each with an older one that keeps the same time. */
const OLDER_NAMES = new Map([['America/Ciudad_Juarez', 'America/Denver']]);

/** What a clock on the wall shows at that moment in an IANA zone. */
export function wallTime(time: Seconds, zone: string): WallTime {
  let formatter = formatters.get(zone);
  if (!formatter) {
    const n = 'numeric';
    const fields = { year: n, month: n, day: n, hour: n, minute: n, second: n } as const;
    const timeZone = OLDER_NAMES.get(zone) ?? zone;
    formatter = new Intl.DateTimeFormat('en-US', { timeZone, hourCycle: 'h23', ...fields });
    formatters.set(zone, formatter);
  }
  const parts = formatter.formatToParts(time * 1000);
  const part = (type: string): number => Number(parts.find((each) => each.type === type)?.value);
  return {
    year: part('year'),
    month: part('month'),
    day: part('day'),
    hour: part('hour'),
    minute: part('minute'),
    second: part('second'),
  };
}

function asUtc({ year, month, day, hour, minute, second }: WallTime): Seconds {
  return Date.UTC(year, month - 1, day, hour, minute, second) / 1000;
}

/** How far the zone is ahead of UTC at that moment. */
export function zoneOffset(time: Seconds, zone: string): Seconds {
  return asUtc(wallTime(time, zone)) - Math.floor(time);
}

/** The moment at which a zone's clocks show this. Fields may overflow, as in `Date.UTC`. */
export function fromWallTime(wall: WallTime, zone: string): Seconds {
  const guess = asUtc(wall) - zoneOffset(asUtc(wall), zone);
  return asUtc(wall) - zoneOffset(guess, zone);
}

const two = (value: number): string => String(value).padStart(2, '0');

/** dd/mm/aaaa */
export function formatDate(time: Seconds, zone: string): string {
  const { day, month, year } = wallTime(time, zone);
  return `${two(day)}/${two(month)}/${year}`;
}

/** hh:mm, or hh:mm:ss as the official log asks. */
export function formatTime(time: Seconds, zone: string, { seconds = false } = {}): string {
  const { hour, minute, second } = wallTime(time, zone);
  return [hour, minute, ...(seconds ? [second] : [])].map(two).join(':');
}

export function formatDateTime(time: Seconds, zone: string): string {
  return `${formatDate(time, zone)} ${formatTime(time, zone)}`;
}

/** ISO 8601 in UTC, to the second. */
export function formatIso(time: Seconds): string {
  return new Date(time * 1000).toISOString().replace(/\.\d+Z$/, 'Z');
}
