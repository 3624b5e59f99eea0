import type { MultiPolygon, Polygon } from 'geojson';
import { type Geocode, namesUnit } from './coverage-codes';
import {
  closed,
  contains,
  distanceKm,
  distanceToOutlineKm,
  hull,
  type LatLon,
  outlinesCross,
  type Ring,
} from './geometry';

/** Whether an alert's area concerns a unit. Only `outside` may be silent, so every doubt ends elsewhere. */

/** From the closest to the farthest. */
export const COVERAGES = ['inside', 'near', 'unknown', 'outside'] as const;
export type Coverage = (typeof COVERAGES)[number];

/** Chosen with scripts/reach.ts: see docs/reading-alerts.md. */
export const DEFAULT_REACH_KM = 40;

/** Boundaries and alert polygons are both simplified, so a gap this small proves nothing. */
const BOUNDARY_MARGIN_KM = 2;

/** An area that is only a point, such as an epicentre, does not say how far the danger goes. */
const POINT_DOUBT_KM = 300;

export interface Circle {
  centre: LatLon;
  radiusKm: number;
}

export interface Area {
  polygons: Ring[];
  circles: Circle[];
  geocodes: Geocode[];
  /** A polygon was open, crossed itself or had to be mended. */
  doubtful?: boolean;
  /** A shape could not be read at all, so the area may be anywhere. */
  incomplete?: boolean;
}

/** What is known of where a unit is. Any part may be missing. */
export interface Territory {
  /** ISO 3166-1 alpha-2. */
  country?: string;
  /** Its official code: DPA, DIVIPOLA, INEGI. */
  code?: string;
  point?: LatLon;
  reachKm?: number;
  /** Takes the place of the reach. */
  boundary?: Polygon | MultiPolygon;
}

/** Holes are ignored: an alert for an enclave is worth hearing about. */
export function outlinesOf(boundary: Territory['boundary']): Ring[] {
  if (!boundary) return [];
  const polygons = boundary.type === 'Polygon' ? [boundary.coordinates] : boundary.coordinates;
  return polygons.flatMap(([outer = []]) => {
    const ring = outer.map(([lon = 0, lat = 0]): LatLon => [lat, lon]);
    return ring.length > 0 ? [closed(ring)] : [];
  });
}

function gapToRing(ring: Ring, point: LatLon): number {
  return contains(ring, point) ? 0 : distanceToOutlineKm(ring, point);
}

/** At most this many points of each outline are measured against the other, to tell `near` from `outside`. */
const SAMPLES = 200;

/** From a unit's outline to an alert's. Beyond the margin it may fall short of the true distance. */
function gapBetween(a: Ring, b: Ring): number {
  // Most units are far from most alerts, and one pass over each outline shows it.
  const corner = a[0] ?? [0, 0];
  const extent = a.reduce((most, point) => Math.max(most, distanceKm(corner, point)), 0);
  const atLeast = gapToRing(b, corner) - extent;
  if (atLeast > BOUNDARY_MARGIN_KM) return atLeast;

  const holds = (outer: Ring, inner: Ring): boolean =>
    inner.slice(0, 1).some((point) => contains(outer, point));
  if (holds(a, b) || holds(b, a) || outlinesCross(a, b)) return 0;
  const from = (points: Ring, ring: Ring): number[] =>
    points
      .filter((_, i) => i % Math.ceil(points.length / SAMPLES) === 0)
      .map((point) => distanceToOutlineKm(ring, point));
  return Math.min(...from(a, b), ...from(b, a));
}

/** Kilometres from the unit's point or outlines to the nearest shape; 0 or less where they overlap. */
function gapKm(polygons: Ring[], circles: Circle[], point: LatLon | undefined, outlines: Ring[]): number {
  const gaps = outlines.flatMap((outline) => [
    ...polygons.map((ring) => gapBetween(outline, ring)),
    ...circles.map(({ centre, radiusKm }) => gapToRing(outline, centre) - radiusKm),
  ]);
  const pointGaps = point
    ? [
        ...polygons.map((ring) => gapToRing(ring, point)),
        ...circles.map(({ centre, radiusKm }) => distanceKm(centre, point) - radiusKm),
      ]
    : [];
  return [...gaps, ...pointGaps].reduce((least, gap) => Math.min(least, gap), Infinity);
}

/** Undefined where the area has no shape, or the unit no position. */
function byShape({ polygons, circles, doubtful }: Area, unit: Territory): Coverage | undefined {
  const outlines = outlinesOf(unit.boundary);
  const gap = gapKm(polygons, circles, unit.point, outlines);
  if (!Number.isFinite(gap)) return undefined;
  const reach = outlines.length > 0 ? BOUNDARY_MARGIN_KM : (unit.reachKm ?? DEFAULT_REACH_KM);
  if (gap <= 0) return 'inside';
  if (gap <= reach) return 'near';
  if (doubtful && gapKm(polygons.map(hull), [], unit.point, outlines) <= reach) return 'unknown';
  const onlyPoints = polygons.length === 0 && circles.every(({ radiusKm }) => radiusKm === 0);
  return onlyPoints && gap <= POINT_DOUBT_KM ? 'unknown' : 'outside';
}

function coverageOfOne(area: Area, unit: Territory): Coverage {
  const named = area.geocodes.map((geocode) => namesUnit(geocode, unit));
  if (named.includes(true)) return 'inside';
  // The same places are often listed in several schemes, so one that we can read is enough.
  const coverage =
    byShape(area, unit) ?? (named.includes(false) && !unreadCode(area, named) ? 'outside' : 'unknown');
  return coverage === 'outside' && area.incomplete ? 'unknown' : coverage;
}

/** Whether a scheme that we know holds a value that we could not read. */
function unreadCode({ geocodes }: Area, named: (boolean | undefined)[]): boolean {
  const known = new Set(geocodes.filter((_, i) => named[i] === false).map(({ scheme }) => scheme));
  return geocodes.some(({ scheme }, i) => named[i] === undefined && known.has(scheme));
}

/** The closest that any of the areas comes. With no area at all, it is unknown. */
export function coverageOf(areas: readonly Area[], unit: Territory): Coverage {
  const each = areas.map((area) => coverageOfOne(area, unit));
  return COVERAGES.find((coverage) => each.includes(coverage)) ?? 'unknown';
}
