import { HOUR, type Seconds } from '../../core/time/zoned';
import { degrees, prose } from '../bulletins/teletype';
import { monthNumber, timeBefore, timeNear } from '../bulletins/times';
import { COUNTRY_NAMES } from './names';

/** When the first wave is expected. Being listed does not mean being under threat. */
export interface Arrival {
  place: string;
  region: string;
  lat: number;
  lon: number;
  time: Seconds;
}

/** What a gauge measured, above the normal tide. */
export interface Observation {
  place: string;
  lat: number;
  lon: number;
  time: Seconds;
  heightM: number;
  periodMinutes?: number;
}

export interface Tables {
  arrivals: Arrival[];
  observations: Observation[];
  damaged: boolean;
}

const POSITION = /\b(\d\d?\.\d\d?)([NS])\s(\d{1,3}\.\d\d?)([EW])\b/g;
const ARRIVAL = /^ (\d{4}) (\d\d)\/(\d\d)\b/;
const OLD_ARRIVAL = /^ (\d{4})Z (\d\d?) ([A-Z]{3})\b/;
const MEASURE = /^ (\d{4})Z? (\d\d?\.\d\d?)M ?\/ ?\d{1,3}\.\d ?FT(?: (\d{1,3})(?:MIN)?\b)?/;
const LONGEST_FIGURES = 40;
const LONGEST_LABEL = 40;

/** The names before a row's figures, without the table's heading or the remains of a damaged row. */
function labelIn(text: string): string {
  const label = (text.split(/--|\(UTC\)|\(MIN\)|ARRIVAL\sTIME\b/).at(-1) ?? '').replace(/^[-\s]+/, '').trim();
  const line = label.length > LONGEST_LABEL || /\d\n/.test(label) ? (label.split('\n').at(-1) ?? '') : label;
  return line.slice(-LONGEST_LABEL).replaceAll('_', ' ').replaceAll('\n', ' ');
}

/** Place, then region. Once a chat has closed the gap between them, only a known region tells where it was. */
function placeAndRegion(label: string, regions: string[]): [string, string] {
  const [place = '', region] = label.split('\t');
  if (region) return [place, region];
  const known = regions.find((name) => label.endsWith(` ${name}`));
  const cut = known ? label.length - known.length - 1 : label.lastIndexOf(' ');
  return cut < 0 ? [label, ''] : [label.slice(0, cut), label.slice(cut + 1)];
}

/** Until 2014 the region came first, and only on its first row. */
function oldPlaceAndRegion(label: string, regions: string[], above: string): [string, string] {
  const [region = '', place] = label.split('\t');
  if (place) return [place, region];
  const known = regions.find((name) => label.startsWith(`${name} `) && label !== `${name} ISLAND`);
  return known ? [label.slice(known.length + 1), known] : [label, above];
}

/** The table cuts regions to this width. */
const REGION_WIDTH = 16;
const MOST_REGIONS = 300;

/** Rows are found by their coordinates, so they need no heading, no columns and not even their own line. */
export function readTables(body: string, sent: Seconds, countries: string[]): Tables {
  const regions = [...Object.values(COUNTRY_NAMES).flat(), ...countries.slice(0, MOST_REGIONS)]
    .map((name) => name.slice(0, REGION_WIDTH).trim())
    .sort((a, b) => b.length - a.length);
  const tables: Tables = { arrivals: [], observations: [], damaged: false };
  let rowStart = 0;

  for (const match of body.matchAll(POSITION)) {
    const [lat, lon] = [degrees(match[1], match[2]), degrees(match[3], match[4])];
    const label = labelIn(body.slice(rowStart, match.index));
    const end = match.index + match[0].length;
    const figures = prose(body.slice(end, end + LONGEST_FIGURES));
    const [eta, oldEta, measure] = [ARRIVAL, OLD_ARRIVAL, MEASURE].map((row) => row.exec(figures));
    const [read = '', hhmm = '', first = '', second = ''] = eta ?? oldEta ?? measure ?? [];
    rowStart = end + read.length;

    let time: Seconds | undefined;
    if (eta) time = timeNear(sent, hhmm, Number(second), Number(first));
    if (oldEta) time = timeNear(sent, hhmm, Number(first), monthNumber(second));
    // A reading can be a few minutes newer than the time in the heading.
    if (measure) time = timeBefore(sent + HOUR, hhmm);

    if (time === undefined || !label || Number.isNaN(lat + lon)) {
      tables.damaged = true;
    } else if (measure) {
      const period = second ? { periodMinutes: Number(second) } : {};
      tables.observations.push({ place: prose(label), lat, lon, time, heightM: Number(first), ...period });
    } else {
      const above = tables.arrivals.at(-1)?.region ?? '';
      const [place, region] = eta ? placeAndRegion(label, regions) : oldPlaceAndRegion(label, regions, above);
      tables.arrivals.push({ place, region, lat, lon, time });
    }
  }
  return tables;
}
