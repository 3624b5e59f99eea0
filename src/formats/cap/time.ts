import { HOUR, MINUTE, type Seconds } from '../../core/time/zoned';

export interface Stamp {
  time: Seconds;
  /** How far ahead of UTC it says it is; undefined where it names no zone. */
  offset?: Seconds;
}

const ISO = /^(\d{4})-(\d\d)-(\d\d)[T ](\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?(\S*)$/i;
const RFC_822 = /^(?:\p{L}+\.?,? )?(\d\d?) ([a-z]{3})[a-z]*\.? (\d{4}) (\d\d?):(\d\d)(?::(\d\d))? ?(\S*)$/iu;
const MONTHS = 'jan|ene feb mar apr|abr may jun jul aug|ago sep|set oct nov dec|dic'.split(' ');
const ZONE_HOURS = new Map(
  Object.entries({
    Z: 0,
    UT: 0,
    UTC: 0,
    GMT: 0,
    EDT: -4,
    EST: -5,
    CDT: -5,
    CST: -6,
    MDT: -6,
    MST: -7,
    PDT: -7,
    PST: -8,
  }),
);

function offsetOf(zone: string): Seconds | undefined {
  const [, sign, hours, minutes = 0] = /^(?:GMT|UTC)?([+-])([01]?\d)(?::?([0-5]\d))?$/.exec(zone) ?? [];
  if (sign) return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE) + 0;
  const named = ZONE_HOURS.get(zone);
  return named === undefined ? undefined : named * HOUR;
}

function fieldsOf(text: string): (string | number | undefined)[] {
  const [, day, name, year, ...clock] = RFC_822.exec(text) ?? [];
  if (!name) return ISO.exec(text)?.slice(1) ?? [];
  return [year, MONTHS.findIndex((names) => names.includes(name.toLowerCase())) + 1, day, ...clock];
}

/**
 * A time as CAP and Atom (ISO 8601) or RSS (RFC 822) write it. `Date.parse` would read one with no zone in
 * the phone's own, and make 30 February a day in March.
 */
export function readStamp(text: string, assumedOffset: Seconds = 0): Stamp | undefined {
  const fields = fieldsOf(text.slice(0, 80).replace(/\s+/g, ' '));
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = fields.map((field) =>
    Number(field ?? 0),
  );
  const midnight = new Date(Date.UTC(year, month - 1, day));
  const exists = year >= 1971 && year < 9999 && midnight.getUTCMonth() === month - 1;
  const zone = String(fields[6] ?? '').toUpperCase();
  const offset = offsetOf(zone);
  if (!exists || hour > 24 || minute > 59 || second > 60 || (zone && offset === undefined)) return undefined;
  return {
    time: midnight.getTime() / 1000 + hour * HOUR + minute * MINUTE + second - (offset ?? assumedOffset),
    offset,
  };
}
