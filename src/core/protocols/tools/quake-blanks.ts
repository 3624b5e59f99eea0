import { formatDate, formatTime, type Seconds } from '../../time/zoned';
import type { Pack } from '../pack';

/** As much as is known of a quake. */
export interface QuakeFigures {
  magnitude?: number;
  depthKm?: number;
  lat?: number;
  lon?: number;
  time?: Seconds;
}

/** The forms have one date, and an evening quake in the Americas is already tomorrow in UTC. */
export function utcBeside(time: Seconds, zone: string): string {
  const date = formatDate(time, 'UTC');
  return formatTime(time, 'UTC') + (date === formatDate(time, zone) ? '' : ` (${date})`);
}

function bearing(degrees: number | undefined, positive: string, negative: string): string | undefined {
  return degrees === undefined ? undefined : `${Math.abs(degrees)}° ${degrees < 0 ? negative : positive}`;
}

/** A quake's figures as values for the pack's blanks: in Spanish, like every script. */
export function quakeValues(
  { quakeBlanks: blanks }: Pack,
  { magnitude, depthKm, lat, lon, time }: QuakeFigures,
  zone: string,
): Record<string, string> {
  if (!blanks) return {};
  const values: [string | undefined, string | undefined][] = [
    [blanks.magnitude, magnitude?.toFixed(2).replace(/0$/, '')],
    [blanks.depth, depthKm?.toString()],
    [blanks.latitude, bearing(lat, 'Norte', 'Sur')],
    [blanks.longitude, bearing(lon, 'Este', 'Oeste')],
  ];
  if (time !== undefined) {
    values.push(
      [blanks.date, formatDate(time, zone)],
      [blanks.time, formatTime(time, zone)],
      [blanks.utc, utcBeside(time, zone)],
    );
  }
  return Object.fromEntries(values.flatMap(([id, value]) => (id && value ? [[id, value]] : [])));
}
