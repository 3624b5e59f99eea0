/** Cuts public/map/coastline.json from Natural Earth's 1:50m countries: `npx tsx scripts/coastline.ts`. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { MultiPolygon } from 'geojson';
import { merge, mesh } from 'topojson-client';
import type { GeometryCollection, MultiPolygon as Country, Topology } from 'topojson-specification';
import type { Position } from '../src/core/plan/layer';

/** From Baja California to the Amazon, with Galápagos and the Caribbean. */
const REGION = { west: -122, south: -18, east: -58, north: 38 };

/** Each side of the region: the axis that it cuts, where, and the sign of what lies within. */
const SIDES = [
  [0, REGION.west, 1],
  [0, REGION.east, -1],
  [1, REGION.south, 1],
  [1, REGION.north, -1],
] as const;

const isInside = (point: Position): boolean =>
  SIDES.every(([axis, at, sign]) => (point[axis] - at) * sign >= 0);

/** Sutherland and Hodgman's method. */
function clip(ring: Position[]): Position[] {
  return SIDES.reduce(
    (points, [axis, at, sign]) =>
      points.flatMap((to, i) => {
        const from = points.at(i - 1) ?? to;
        const [wasIn, isIn] = [from, to].map((point) => (point[axis] - at) * sign >= 0);
        const share = (at - from[axis]) / (to[axis] - from[axis]);
        const crossing: Position = [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
        return [...(wasIn === isIn ? [] : [crossing]), ...(isIn ? [to] : [])];
      }),
    ring,
  );
}

/** Latitude and longitude in hundredths of a degree, each as the step from the one before. */
function encode(points: Position[]): number[] {
  const whole = points.flatMap(([lon, lat]) => [Math.round(lat * 100), Math.round(lon * 100)]);
  return whole.map((value, i) => value - (whole[i - 2] ?? 0));
}

const source = createRequire(import.meta.url).resolve('world-atlas/countries-50m.json');
const world = JSON.parse(readFileSync(source, 'utf8')) as Topology<{ countries: GeometryCollection }>;
const { countries } = world.objects;
const land: MultiPolygon = merge(world, countries.geometries as Country[]);
const borders = mesh(world, countries, (a, b) => a !== b);

const coastline = {
  credit: 'Natural Earth, 1:50m (public domain), by way of world-atlas',
  region: [
    [REGION.south, REGION.west],
    [REGION.north, REGION.east],
  ],
  land: (land.coordinates.flat() as Position[][])
    .filter((ring) => ring.some(isInside))
    .map(clip)
    .map(encode),
  borders: (borders.coordinates as Position[][])
    .map((line) => line.filter(isInside))
    .filter(({ length }) => length > 1)
    .map(encode),
};

const folder = new URL('../public/map/', import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(new URL('coastline.json', folder), `${JSON.stringify(coastline)}\n`);
