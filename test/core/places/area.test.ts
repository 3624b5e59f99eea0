import { expect, test } from 'vitest';
import { areasOf, territoryOf } from '../../../src/core/places/area';
import { coverageOf } from '../../../src/core/places/coverage';
import { shapeOf } from '../../../src/core/plan/layer';
import { utf8 } from '../../../src/core/records/bytes';
import { writeBoundary } from '../../../src/formats/maps/write';
import { UNITS, world } from '../world';

const PROFILE = { country: 'EC', code: '0501', point: [-0.93, -78.62] };
const around = (centre) => [{ polygons: [], geocodes: [], circles: [{ centre, radiusKm: 1 }] }];

test("what staff leave out comes from the unit's profile", () => {
  expect(territoryOf(PROFILE)).toEqual(PROFILE);
  expect(territoryOf(PROFILE, { body: { point: [-1, -78], reachKm: 5 } })).toEqual({
    ...PROFILE,
    point: [-1, -78],
    reachKm: 5,
  });
});

test.each([
  ['has not arrived', undefined],
  ['is damaged', utf8('{"type":"MultiPolygon","coordinates":[[[1]]]}')],
])('a boundary whose file %s warns too widely, never too little', (_, file) => {
  const triangle = [
    [-79, -1],
    [-77, -1],
    [-79, 1],
    [-79, -1],
  ];
  const { bytes, box } = writeBoundary([shapeOf('', { type: 'MultiPolygon', coordinates: [[triangle]] })]);
  const area = { body: { boundary: { file: 'a'.repeat(16), box } } };
  const [farCorner, beyond] = [around([0.9, -78.95]), around([0.9, -77.1])];
  const coverages = (territory) => [coverageOf(farCorner, territory), coverageOf(beyond, territory)];
  expect(coverages(territoryOf(PROFILE, area, bytes))).toEqual(['inside', 'outside']);
  expect(coverages(territoryOf(PROFILE, area, file))).toEqual(['inside', 'inside']);
});

test("neither a neighbour nor a drill moves a unit's area", async () => {
  const { member, roster } = await world();
  const [own, neighbour] = [await member('staff', UNITS.latacunga), await member('staff', UNITS.salcedo)];
  const first = await own.write({ kind: 'area', body: { reachKm: 10 } });
  const second = await own.write({ kind: 'area', body: { reachKm: 20, replaces: [first.id] } });
  const move = { kind: 'area', body: { reachKm: 0, replaces: [second.id] } };
  const records = [await neighbour.write(move), await own.write({ ...move, mode: 'drill' }), second, first];
  expect(areasOf(records, UNITS.latacunga, roster())).toEqual([second]);
});
