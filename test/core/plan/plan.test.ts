import { expect, test } from 'vitest';
import { shapeOf } from '../../../src/core/plan/layer';
import { lackedMechanisms, resolveMeans } from '../../../src/core/plan/plan';
import { headingTo, isWithinShapes, lengthKm } from '../../../src/core/plan/relations';
import { idOf, siren, town } from './town';

const lacking = (...mechanisms) => ({ kind: 'lacking', body: { mechanisms } });

test('a half-written plan drops no step', async () => {
  expect(lackedMechanisms((await town()).plan())).toEqual([]);
});

test('a mechanism that the plan counts on cannot be dropped', async () => {
  const { write, plan } = await town();
  await write(lacking('television', 'sirens', 'community-alarms'));
  expect(lackedMechanisms(plan())).toEqual(['television']);
});

test('two phones that disagree on what the unit lacks drop only what both say', async () => {
  const { write, plan } = await town();
  await write(lacking('television', 'mobile-apps'));
  await write(lacking('television', 'led-screens'), 'colleague');
  expect(lackedMechanisms(plan())).toEqual(['television']);
});

test("another unit's records, and a drill's, are no part of the plan", async () => {
  const { write, plan } = await town();
  const { current } = plan().sectors[0];
  const removal = {
    kind: 'sector',
    about: current.about,
    body: { ...current.body, replaces: [current.id], withdrawn: true },
  };
  await write([removal, lacking('television')], 'neighbour');
  await write({ ...removal, mode: 'drill' });
  expect(plan().sectors.map((sector) => sector.current.body.name)).toEqual(['Centro', 'Loma', 'Ribera']);
  expect(plan().lacking).toEqual([]);
});

test('a sector that names all the sirens, one of them again, and one that is gone, has each siren once', async () => {
  const list = [{ mechanism: 'sirens' }, siren('bridge'), siren('gone')];
  expect(resolveMeans((await town()).plan(), list).map(({ asset }) => asset)).toEqual(
    ['bridge', 'church', 'market'].map(idOf),
  );
});

test('a place a little west of north is to the north, across the equator too', () => {
  expect(headingTo([-0.005, -78], [0.005, -78.001])).toMatchObject({
    compass: 'n',
    km: expect.closeTo(1.117, 2),
  });
  expect(headingTo([0, -78], [-0.01, -78.01]).compass).toBe('sw');
});

test('a hill left out of a flood zone is outside it', () => {
  const square = (size) => [
    [-size, -size],
    [size, -size],
    [size, size],
    [-size, size],
    [-size, -size],
  ];
  const zone = [shapeOf('', { type: 'MultiPolygon', coordinates: [[square(2), square(1)]] })];
  expect([isWithinShapes([0, 0], zone), isWithinShapes([1.5, 0], zone)]).toEqual([false, true]);
});

test("a route's length leaves out the gaps between its pieces", () => {
  const pieces = [
    [
      [0, 0],
      [0.01, 0],
    ],
    [
      [5, 0],
      [5.01, 0],
    ],
  ];
  expect(lengthKm([shapeOf('', { type: 'MultiLineString', coordinates: pieces })])).toBeCloseTo(2.224, 2);
});
