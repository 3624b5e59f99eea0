import { distanceKm, type LatLon } from '../../core/places/geometry';
import { BAND_LEVELS, type WaveBand } from './bands';
import { COUNTRY_NAMES, POINT_NAMES } from './names';
import type { PtwcBulletin } from './read';
import type { Arrival } from './tables';

export interface LocalArrival extends Arrival {
  /** `place` as it is written in Spanish. */
  name: string;
  ownCountry: boolean;
  /** From the unit. Show it: a country's only forecast point can be an island 1,000 km away. */
  km?: number;
}

/** What one bulletin says to one unit. It is advice for staff, and never a level. */
export interface TsunamiOutlook {
  /** The most severe band that names the country. With none, the bulletin is silent about it: no all-clear. */
  band?: WaveBand;
  epicentreKm?: number;
  /** Nearest first, of any country. For a unit with no point: its country's, earliest first. */
  arrivals: LocalArrival[];
}

function spanishName(place: string): string {
  const capitalised = (): string =>
    place
      .toLowerCase()
      .replace(/\b[a-z]/g, (letter) => letter.toUpperCase())
      .replace(/ Del? /g, (word) => word.toLowerCase());
  return POINT_NAMES[place] ?? capitalised();
}

/** `country` is an ISO code such as `EC`. */
export function tsunamiOutlook(
  { bands, arrivals, quake }: PtwcBulletin,
  country: string,
  point?: LatLon,
): TsunamiOutlook {
  // By whole words, so that a list that lost its separators still names the country.
  const isOwn = (written: string): boolean =>
    COUNTRY_NAMES[country]?.some((name) => ` ${written} `.includes(` ${name} `)) ?? false;
  const severity = ({ level }: WaveBand): number => BAND_LEVELS.indexOf(level);
  const [band] = bands
    .filter(({ countries }) => countries.some(isOwn))
    .sort((a, b) => severity(a) - severity(b));

  const local = arrivals.map((arrival): LocalArrival => ({
    ...arrival,
    name: spanishName(arrival.place),
    ownCountry: isOwn(arrival.region),
    ...(point && { km: distanceKm(point, [arrival.lat, arrival.lon]) }),
  }));
  return {
    ...(band && { band }),
    ...(point && quake && { epicentreKm: distanceKm(point, [quake.lat, quake.lon]) }),
    arrivals: local
      .filter(({ ownCountry }) => point !== undefined || ownCountry)
      .sort((a, b) => (a.km ?? 0) - (b.km ?? 0) || a.time - b.time),
  };
}
