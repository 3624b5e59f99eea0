import { readFileSync } from 'node:fs';
import { feature } from 'topojson-client';
import { describe, expect, test } from 'vitest';
import { multiPolygon, parseAttachment } from '../../../src/core/places/area';
import { outlinesOf } from '../../../src/core/places/coverage';
import { contains, distanceToOutlineKm } from '../../../src/core/places/geometry';
import { layerFile, shapeOf } from '../../../src/core/plan/layer';
import { toLatLon } from '../../../src/core/plan/relations';
import { utf8 } from '../../../src/core/records/bytes';
import { readMap } from '../../../src/formats/maps/read';
import { writeBoundary, writeLayer } from '../../../src/formats/maps/write';
import { corpus, corpusAbsent } from '../../corpus';

const outline = (...rings) => shapeOf('', { type: 'MultiPolygon', coordinates: rings.map((ring) => [ring]) });
const boundaryOf = (...shapes) => outlinesOf(parseAttachment(multiPolygon, writeBoundary(shapes).bytes));

function wavyRing(points, radius, [lon, lat]) {
  const ring = Array.from({ length: points }, (_, i) => {
    const angle = (2 * Math.PI * i) / points;
    const reach = radius * (1 + 0.05 * Math.sin(angle * 60));
    return [lon + reach * Math.cos(angle), lat + reach * Math.sin(angle)];
  });
  return [...ring, ring[0]];
}

test("a surveyor's boundary of 50,000 points becomes a small file that strays by less than 100 m", () => {
  const ring = wavyRing(50_000, 0.3, [-78.6, -0.9]);
  const [simple] = boundaryOf(outline(ring));
  expect(simple.length).toBeLessThanOrEqual(2000);
  const strays = ring
    .filter((_, i) => i % 251 === 0)
    .map((each) => distanceToOutlineKm(simple, toLatLon(each)));
  expect(Math.max(...strays)).toBeLessThan(0.1);
});

test('an islet smaller than the tolerance is still part of the boundary', () => {
  const rings = boundaryOf(outline(wavyRing(100, 0.3, [-80, -1]), wavyRing(100, 0.00005, [-81, -1])));
  expect(contains(rings[1], [-1, -81])).toBe(true);
});

test('a route keeps its street corners and loses only the points along its straights', () => {
  const route = [
    [-78.6, -0.9],
    [-78.5999, -0.9],
    [-78.5998, -0.9],
    [-78.5998, -0.8999],
  ];
  const { features } = parseAttachment(
    layerFile,
    writeLayer([shapeOf('Ruta', { type: 'MultiLineString', coordinates: [route] })]),
  );
  expect(features[0].geometry.coordinates).toEqual([[route[0], route[2], route[3]]]);
});

describe.skipIf(corpusAbsent)('real boundaries', () => {
  test.each(['ec', 'co'])(
    'every municipality in the national file of %s can be chosen as a boundary',
    (country) => {
      const topology = JSON.parse(readFileSync(`${corpus}/geo/${country}-adm2.topojson`, 'utf8'));
      const collection = feature(topology, Object.values(topology.objects)[0]);
      const { shapes } = readMap(utf8(JSON.stringify(collection)));
      expect(shapes.map(({ properties }) => properties.name)).toEqual(
        collection.features.map(({ properties }) => properties.name),
      );
      expect(shapes.filter((shape) => boundaryOf(shape).length === 0)).toEqual([]);
    },
  );
});
