import { fold, matches } from '../text/search';

/** Arrays, not objects: every phone stores all nine countries. An empty code means that none is known. */
export type GazetteerRow = [name: string, code: string, point?: [lat: number, lon: number], town?: string];

/** The contents of `public/places/<country>.json`. A region that spans several zones appears once for each. */
export interface GazetteerFile {
  credit: string;
  regions: { name: string; zone: string; rows: GazetteerRow[] }[];
}

export interface Municipality {
  name: string;
  /** Its province, department or state. */
  region: string;
  /** The national statistics office's code, with its leading zeros. */
  code?: string;
  /** IANA time zone. */
  zone: string;
  /** Its seat or, where the data does not tell which that is, one of its towns. */
  point?: [lat: number, lon: number];
  /** The town at `point`, when it has another name: people look for Cancún, not Benito Juárez. */
  town?: string;
}

export function municipalities(file: GazetteerFile): Municipality[] {
  return file.regions.flatMap(({ name: region, zone, rows }) =>
    rows.map(([name, code, point, town]) => ({
      name,
      region,
      zone,
      ...(code && { code }),
      ...(point && { point }),
      ...(town && { town }),
    })),
  );
}

const words = (text: string): string =>
  fold(text)
    .replace(/[^a-z0-9]+/g, ' ')
    .trim();

/** Lower is better: the whole name, then its start, then the start of a word, then anywhere. */
function rank({ name, town = '', region }: Municipality, query: string): number {
  const [own, seat] = [words(name), words(town)];
  const tests = [
    own === query,
    seat === query,
    own.startsWith(query),
    `${own} ${words(region)}`.startsWith(query),
    ` ${own} ${seat}`.includes(` ${query}`),
    matches(own, query),
    true,
  ];
  return tests.indexOf(true);
}

/** Those that match by name, town, region or code, best first. Accents, case and punctuation do not count. */
export function searchMunicipalities(list: readonly Municipality[], query: string): Municipality[] {
  const wanted = words(query);
  if (!wanted) return [...list];
  return list
    .filter(({ name, town, region, code }) => matches([name, town, region, code].join(' '), wanted))
    .map((place) => ({ place, rank: rank(place, wanted) }))
    .sort((a, b) => a.rank - b.rank || a.place.name.length - b.place.name.length)
    .map(({ place }) => place);
}
