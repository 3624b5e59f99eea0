import { positionsOf, shapeOf, type Position, type Shape } from '../../core/plan/layer';
import { LIMITS } from '../../core/records/limits';
import { decodeXml } from '../xml';
import { MAP_LIMITS, type Failed, type Findings, type Found, type MapError } from './found';
import { readGeoJson } from './geojson';
import { readKml } from './kml';
import { unzipMaps } from './kmz';

/** A map file of any supported format, told by its content and not by its name. */

export interface MapFile {
  /** Something drawn with points and outlines at once gives a shape for each. */
  shapes: Shape[];
  /** What was left out. `unreadable` counts points, lines and outlines. */
  skipped: { unreadable: number; links: number; pictures: number };
}

const startsWith = (bytes: Uint8Array, ...head: number[]): boolean =>
  head.every((byte, i) => bytes[i] === byte);

function readDocument(bytes: Uint8Array): Findings | Failed {
  if (startsWith(bytes, 0, 0, 0x27, 0x0a)) return { error: { code: 'shapefile' } };
  const text = decodeXml(bytes).trim();
  if (!text) return { error: { code: 'empty' } };
  if (text.startsWith('<')) return readKml(text);
  if (['{', '[', '\x1e'].includes(text.charAt(0))) return readGeoJson(text);
  if (/^(PROJCS|GEOGCS)\[/.test(text)) return { error: { code: 'shapefile' } };
  return { error: { code: text.startsWith('SQLite format') ? 'other-format' : 'not-a-map' } };
}

/** PSAD56, Bogotá 1975, NAD27 and Ocotepeque: their degrees look right, and are up to 400 m off. */
const OLD_DATUM = /EPSG\D*(4248|4218|4267|5451)$/i;

/** Coordinates that cannot be drawn as they are. Guessing would put a meeting point in the wrong place. */
function whyMisplaced(documents: Findings[]): MapError | undefined {
  const all = documents
    .flatMap(({ found }) => found)
    .flatMap(({ points, lines, polygons }) => [points, lines.flat(), polygons.flat(2)].flat())
    .filter((pair) => pair.length === 2 && pair.every(Number.isFinite));
  if (all.length > MAP_LIMITS.points) return { code: 'too-many-points', limit: MAP_LIMITS.points };
  const sample = all[0]?.join(', ');
  if (!sample) return undefined;
  if (all.every((pair) => pair.some((value) => Math.abs(value) > 360))) return { code: 'projected', sample };
  // With latitude first, the whole region falls in Antarctica or off the Earth.
  if (all.every(([x = 0, y = 0]) => y < -60 && y >= -180 && Math.abs(x) < 35))
    return { code: 'swapped', sample };
  const name = documents.map(({ crs = '' }) => OLD_DATUM.exec(crs)?.[1]).find(Boolean);
  return name ? { code: 'datum', name: `EPSG:${name}` } : undefined;
}

function isPosition(pair: number[]): pair is Position {
  const [lon = NaN, lat = NaN] = pair;
  return Math.abs(lon) <= 180 && Math.abs(lat) <= 90;
}

function isLine(points: number[][]): points is Position[] {
  return points.length >= 2 && points.every(isPosition);
}

function toRing(points: number[][]): Position[] | undefined {
  if (!isLine(points)) return undefined;
  const ring = String(points[0]) === String(points.at(-1)) ? points : [...points, ...points.slice(0, 1)];
  return ring.length >= 4 ? ring : undefined;
}

/** A line or an outline with one bad point is left out whole: joining its neighbours would draw another route. */
function shapesOf(found: Found): { shapes: Shape[]; unreadable: number } {
  const name = found.name
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .slice(0, LIMITS.line);
  const points = found.points.filter(isPosition);
  const lines = found.lines.filter(isLine);
  const polygons = found.polygons.flatMap(([first = [], ...holes]) => {
    const outline = toRing(first);
    return outline ? [[outline, ...holes.map(toRing).filter((hole) => hole !== undefined)]] : [];
  });
  const shapes = [
    ...points.map((coordinates) => shapeOf(name, { type: 'Point', coordinates })),
    shapeOf(name, { type: 'MultiLineString', coordinates: lines }),
    shapeOf(name, { type: 'MultiPolygon', coordinates: polygons }),
  ].filter(({ geometry }) => positionsOf(geometry).length > 0);
  const written = found.points.length + found.lines.length + found.polygons.length;
  return { shapes, unreadable: Math.max(1, written) - points.length - lines.length - polygons.length };
}

const sum = (counts: (number | undefined)[]): number =>
  counts.reduce((total: number, each = 0) => total + each, 0);

export function readMap(bytes: Uint8Array): MapFile | Failed {
  const { megabytes } = MAP_LIMITS;
  if (bytes.length > megabytes * 1e6) return { error: { code: 'too-large', limit: megabytes } };
  const files = startsWith(bytes, 0x50, 0x4b) ? unzipMaps(bytes) : [bytes];
  if ('error' in files) return files;

  const documents: Findings[] = [];
  for (const file of files) {
    const document = readDocument(file);
    if ('error' in document) return document;
    documents.push(document);
  }
  const error = whyMisplaced(documents);
  if (error) return { error };

  const read = documents.flatMap(({ found }) => found.map(shapesOf));
  const shapes = read.flatMap((each) => each.shapes);
  const skipped = {
    unreadable: sum(read.map(({ unreadable }) => unreadable)),
    // In a KMZ, the main document links to the others, which were read too.
    links: Math.max(0, sum(documents.map(({ links }) => links)) - (documents.length - 1)),
    pictures: sum(documents.map(({ pictures }) => pictures)),
  };
  if (shapes.length > 0) return { shapes, skipped };
  if (skipped.links > 0) return { error: { code: 'network-link' } };
  return { error: { code: skipped.pictures > 0 ? 'only-pictures' : 'no-shapes' } };
}
