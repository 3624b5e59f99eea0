import { describe, expect, it } from 'vitest';
import { type Area, coverageOf, type Territory } from '../../../src/core/places/coverage';
import { bearing, distanceKm, type Ring } from '../../../src/core/places/geometry';

const box = (south: number, west: number, north: number, east: number): Ring => [
  [south, west],
  [south, east],
  [north, east],
  [north, west],
  [south, west],
];
const of = (area: Partial<Area>, unit: Territory) =>
  coverageOf([{ polygons: [], circles: [], geocodes: [], ...area }], unit);
const bounded = (ring: Ring): Territory => ({
  boundary: { type: 'Polygon', coordinates: [ring.map(([lat, lon]) => [lon, lat])] },
});

describe('geometry', () => {
  it('measures a degree of the equator, across the antimeridian too', () => {
    expect(distanceKm([0, -79], [0, -78])).toBeCloseTo(111.2, 1);
    expect(distanceKm([0, 179.5], [0, -179.5])).toBeCloseTo(111.2, 1);
    expect(bearing([0, 179.5], [0, -179.5])).toBeCloseTo(90);
    expect(bearing([1, -78], [0, -78])).toBeCloseTo(180);
  });
});

describe('a unit with a point and a reach', () => {
  const polygons = [box(-1, -79, 0, -78)];

  it('is near an edge that its reach touches, though every corner is far', () => {
    expect(of({ polygons }, { point: [-0.5, -78.5] })).toBe('inside');
    expect(of({ polygons }, { point: [-0.5, -77.9], reachKm: 12 })).toBe('near');
    expect(of({ polygons }, { point: [-0.5, -77.9], reachKm: 10 })).toBe('outside');
  });

  it('is placed against a circle', () => {
    const circles = [{ centre: [0, -78] as const, radiusKm: 100 }];
    const along = (lon: number) => of({ circles }, { point: [0, lon] });
    expect([-78.5, -79, -80].map(along)).toEqual(['inside', 'near', 'outside']);
  });

  it('is not silenced 110 km from a bare epicentre', () => {
    const circles = [{ centre: [0, -78] as const, radiusKm: 0 }];
    expect(of({ circles }, { point: [0, -79] })).toBe('unknown');
    expect(of({ circles }, { point: [0, -90] })).toBe('outside');
  });

  it('is not inside a polygon that crosses the antimeridian on the other side of the world', () => {
    const fiji = { polygons: [box(-20, 175, 0, -175)] };
    const along = (lon: number) => of(fiji, { point: [-10, lon] });
    expect([178, -178, -78].map(along)).toEqual(['inside', 'inside', 'outside']);
  });

  it('is inside a polygon of the whole world', () => {
    expect(of({ polygons: [box(-90, -180, 90, 180)] }, { point: [-1, -78] })).toBe('inside');
  });

  it('is never outside an area that is missing or partly unreadable, or when it has no position', () => {
    expect(coverageOf([], { point: [0, 0] })).toBe('unknown');
    expect(of({ polygons, incomplete: true }, { point: [19, -99] })).toBe('unknown');
    expect(of({ polygons }, { country: 'EC' })).toBe('unknown');
  });
});

describe('a unit with a boundary', () => {
  const canton = bounded(box(-1, -79, 0, -78));

  it.each([
    ['lies within it', box(-0.6, -78.6, -0.5, -78.5), 'inside'],
    ['holds it', box(-5, -81, 2, -75), 'inside'],
    ['crosses it with no corner in it', box(-0.6, -80, -0.5, -77), 'inside'],
    ['stops a kilometre short', box(-1, -77.99, 0, -77), 'near'],
    ['is in another country', box(18, -100, 20, -98), 'outside'],
    ['stops ten kilometres short', box(-1, -77.9, 0, -77), 'outside'],
  ])('is placed against an alert that %s', (_, ring, coverage) => {
    expect(of({ polygons: [ring] }, canton)).toBe(coverage);
  });
});

describe('geocodes', () => {
  const laEstrella = { country: 'CO', code: '05380' };

  it.each([
    ['DIVIPOLA', '5380', 'inside'],
    ['DIVIPOLA', '5', 'inside'],
    ['DIVIPOLA', '05000', 'inside'],
    ['DIVIPOLA', '5380001', 'inside'],
    ['DIVIPOLA', '17380', 'outside'],
    ['DIVIPOLA', 'N/A', 'unknown'],
    ['INEGI', '05380', 'outside'],
    ['FIPS6', '05380', 'unknown'],
    ['ISO 3166-2', 'AU-NSW', 'outside'],
    ['ISO 3166-2', 'CO-ANT', 'unknown'],
  ])('places La Estrella against %s %s as %s', (scheme, value, coverage) => {
    expect(of({ geocodes: [{ scheme, value }] }, laEstrella)).toBe(coverage);
  });

  it('believes a code that names the unit over a polygon that misses it', () => {
    const area = { polygons: [box(0, 0, 1, 1)], geocodes: [{ scheme: 'DIVIPOLA', value: '05380' }] };
    expect(of(area, { ...laEstrella, point: [6.15, -75.64] })).toBe('inside');
  });
});
