import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';

/** Shapes on the Earth. Edges are straight on a plain latitude and longitude grid, as agencies draw them. */

/** Degrees, latitude first as in CAP. GeoJSON has them the other way round. */
export type LatLon = readonly [lat: number, lon: number];

/** A polygon's outline, whose last point repeats its first. */
export type Ring = readonly LatLon[];

const EARTH_RADIUS_KM = 6371.0088;
const RADIANS = Math.PI / 180;

export function isLatLon([lat, lon]: LatLon): boolean {
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
}

/** Along the great circle. */
export function distanceKm([lat1, lon1]: LatLon, [lat2, lon2]: LatLon): number {
  const haversine = (degrees: number): number => Math.sin((degrees * RADIANS) / 2) ** 2;
  const h =
    haversine(lat2 - lat1) + Math.cos(lat1 * RADIANS) * Math.cos(lat2 * RADIANS) * haversine(lon2 - lon1);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(h)));
}

/** The direction in which to set out: degrees clockwise from north, from 0 to under 360. */
export function bearing([lat1, lon1]: LatLon, [lat2, lon2]: LatLon): number {
  const [from, to, across] = [lat1 * RADIANS, lat2 * RADIANS, (lon2 - lon1) * RADIANS];
  const east = Math.sin(across) * Math.cos(to);
  const north = Math.cos(from) * Math.sin(to) - Math.sin(from) * Math.cos(to) * Math.cos(across);
  return (Math.atan2(east, north) / RADIANS + 360) % 360;
}

/** The same meridian, written within 180 degrees of another. */
function beside(lon: number, other: number): number {
  return lon - 360 * Math.round((lon - other) / 360);
}

/** The points, with the first repeated at the end if it was not. */
export function closed(points: readonly LatLon[]): Ring {
  return String(points[0]) === String(points.at(-1)) ? points : [...points, ...points.slice(0, 1)];
}

type Edge = readonly [LatLon, LatLon];

function edgesOf(ring: Ring): Edge[] {
  return ring.slice(1).map((point, i) => [ring[i] ?? point, point]);
}

/** A server compares one ring with thousands of units, so what depends only on the ring is worked out once. */
function perRing<T>(work: (ring: Ring) => T): (ring: Ring) => T {
  const known = new WeakMap<Ring, T>();
  return (ring) => {
    const result = known.get(ring) ?? work(ring);
    known.set(ring, result);
    return result;
  };
}

/** The ring with no jump at the antimeridian, also in GeoJSON's order, and the meridian through its middle. */
const smoothed = perRing((ring) => {
  let previous = ring[0]?.[1] ?? 0;
  const smooth = ring.map(([lat, lon]): LatLon => {
    // An edge from -180 to 180 goes round the world on purpose.
    previous = Math.abs(lon) === 180 && lon === -previous ? lon : beside(lon, previous);
    return [lat, previous];
  });
  // A ring round a pole does not close once unwrapped, and is better left as written.
  const whole = smooth[0]?.[1] === smooth.at(-1)?.[1] ? smooth : ring;
  const west = whole.reduce((least, [, lon]) => Math.min(least, lon), Infinity);
  const east = whole.reduce((most, [, lon]) => Math.max(most, lon), -Infinity);
  return { whole, outline: whole.map(([lat, lon]) => [lon, lat]), middle: (west + east) / 2 };
});

/** The same, on the same turn of the globe as a meridian. */
function unwrap(ring: Ring, near: number): Ring {
  const { whole, middle } = smoothed(ring);
  const turns = Math.round((near - middle) / 360);
  return turns ? whole.map(([lat, lon]) => [lat, lon + 360 * turns]) : whole;
}

/** A point on the outline is inside. */
export function contains(ring: Ring, [lat, lon]: LatLon): boolean {
  if (ring.length < 4) return false;
  const { outline, middle } = smoothed(ring);
  return booleanPointInPolygon([beside(lon, middle), lat], { type: 'Polygon', coordinates: [outline] });
}

/** To the nearest point of the outline, from within or without. That point is found on a flat map around this one. */
export function distanceToOutlineKm(ring: Ring, point: LatLon): number {
  const { whole, middle } = smoothed(ring);
  const [lat, lon] = [point[0], beside(point[1], middle)];
  const squeeze = Math.cos(lat * RADIANS) ** 2;
  let least = Infinity;
  let nearest: LatLon | undefined;
  let from: LatLon | undefined;
  for (const to of whole) {
    if (from) {
      const north = to[0] - from[0];
      const east = to[1] - from[1];
      const along =
        ((lat - from[0]) * north + (lon - from[1]) * east * squeeze) /
        (north * north + east * east * squeeze);
      const share = Math.min(1, Math.max(0, along || 0));
      const y = from[0] + share * north - lat;
      const x = from[1] + share * east - lon;
      if (y * y + x * x * squeeze < least) [least, nearest] = [y * y + x * x * squeeze, [lat + y, lon + x]];
    }
    from = to;
  }
  return nearest ? distanceKm(point, nearest) : Infinity;
}

/** Which side of the line from a to b the point is on; 0 on the line. */
function side(a: LatLon, b: LatLon, point: LatLon): number {
  return Math.sign((b[1] - a[1]) * (point[0] - a[0]) - (b[0] - a[0]) * (point[1] - a[1]));
}

function cross([a, b]: Edge, [c, d]: Edge): boolean {
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

/** Real outlines need a few comparisons for each edge. One that needs this many is a scribble. */
const COMPARISONS_PER_EDGE = 500;

/**
 * Sweeps from west to east for two edges that cross, among one ring's or between two rings'.
 * A scribble counts as crossing, so that it costs a doubt and not a frozen phone.
 */
function anyCrossing(rings: readonly Ring[]): boolean {
  const edges = rings
    .flatMap((ring, owner) =>
      edgesOf(ring).map((edge) => {
        const [[, from], [, to]] = edge;
        return { edge, owner, west: Math.min(from, to), east: Math.max(from, to) };
      }),
    )
    .sort((a, b) => a.west - b.west);
  let budget = edges.length * COMPARISONS_PER_EDGE;
  let active: typeof edges = [];
  for (const next of edges) {
    active = active.filter(({ east }) => east > next.west);
    budget -= active.length;
    const crosses = active.some(
      ({ edge, owner }) => (rings.length === 1 || owner !== next.owner) && cross(edge, next.edge),
    );
    if (crosses || budget < 0) return true;
    active.push(next);
  }
  return false;
}

export function crossesItself(ring: Ring): boolean {
  return anyCrossing([unwrap(ring, 0)]);
}

export function outlinesCross(a: Ring, b: Ring): boolean {
  const meridian = a[0]?.[1] ?? 0;
  return anyCrossing([unwrap(a, meridian), unwrap(b, meridian)]);
}

/** The convex hull: all that the ring's points could enclose, in whatever order they were meant. */
export const hull = perRing((ring): Ring => {
  const sorted = [...unwrap(ring, 0)].sort((a, b) => a[1] - b[1] || a[0] - b[0]);
  const half = (points: Ring): LatLon[] => {
    const chain: LatLon[] = [];
    for (const point of points) {
      while (chain.length > 1 && side(chain.at(-2) ?? point, chain.at(-1) ?? point, point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain;
  };
  return [...half(sorted), ...half(sorted.reverse()).slice(1)];
});
