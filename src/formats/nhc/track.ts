import type { Radii } from '../../core/protocols/tools/cyclone';
import type { Seconds } from '../../core/time/zoned';
import { degrees } from '../bulletins/teletype';
import { timeNear } from '../bulletins/times';

export interface TrackPoint {
  time: Seconds;
  lat: number;
  lon: number;
  windKt: number;
  /** Zeros below storm strength. Missing where a storm's radii are not forecast, as on days 4 and 5 until 2023. */
  radii34?: Radii;
}

export const STORM_KNOTS = 34;
export const NO_RADII: Radii = [0, 0, 0, 0];

export const POSITION = /(\d\d?\.\d) ?([NS]) ?(\d{1,3}\.\d) ?([EW])/;
const RADII_34 = /\b34 ?KT[. ]{0,12}(\d{1,4}) ?NE ?(\d{1,4}) ?SE ?(\d{1,4}) ?SW ?(\d{1,4}) ?NW/;
/** Words in place of a position, or a last position that needs no wind. */
const ENDS = /^[\d/]{6,7} ?Z(?:[. ]{1,6}[A-Z]{4}|[\d. NSEW]{10,20}(?:DISSIPATED|ABSORBED|MERGED))/;
const WIND = /MAX(?: SUSTAINED)? WINDS? (\d{1,3}) ?KT/;

/** Position, wind and radii from one paragraph of an advisory, or which of the first two it lacks. */
export function readPoint(paragraph: string, time: Seconds): TrackPoint | 'no-position' | 'no-wind' {
  // Further on come other positions: an earlier one, and the area for ships' reports.
  const at = POSITION.exec(paragraph.slice(0, 40)) ?? [];
  const [lat, lon] = [degrees(at[1], at[2]), degrees(at[3], at[4])];
  if (Number.isNaN(lat + lon)) return 'no-position';
  const windKt = Number(WIND.exec(paragraph)?.[1]);
  if (Number.isNaN(windKt)) return 'no-wind';

  const radii = RADII_34.exec(paragraph);
  if (!radii) return { time, lat, lon, windKt, ...(windKt < STORM_KNOTS && { radii34: NO_RADII }) };
  return {
    time,
    lat,
    lon,
    windKt,
    radii34: [Number(radii[1]), Number(radii[2]), Number(radii[3]), Number(radii[4])],
  };
}

/** A time written "27/0300Z" at the start of the text. */
export function dayAndTime(text: string, sent: Seconds): Seconds | undefined {
  const [, day, hhmm] = /^(\d\d?)\/(\d{4}) ?Z/.exec(text) ?? [];
  return hhmm ? timeNear(sent, hhmm, Number(day)) : undefined;
}

export interface Forecast {
  track: TrackPoint[];
  /** When the cyclone is forecast to be gone. */
  dissipates?: Seconds;
  damaged: boolean;
}

/** `paragraphs` are what follows each "FORECAST VALID" or "OUTLOOK VALID". */
export function readForecast(paragraphs: string[], now: Seconds): Forecast {
  const forecast: Forecast = { track: [], damaged: false };
  for (const paragraph of paragraphs) {
    const time = dayAndTime(paragraph, now);
    const point =
      time !== undefined && time > (forecast.track.at(-1)?.time ?? now) && readPoint(paragraph, time);
    if (typeof point === 'object') forecast.track.push(point);
    else if (point && ENDS.test(paragraph)) forecast.dissipates ??= time;
    else forecast.damaged = true;
  }
  return forecast;
}
