import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { PICTURE, trackPicture } from '../../../src/formats/nhc/picture';
import { read } from '../cap/samples';

const [item] = read(
  readFileSync(new URL('../../fixtures/bulletins/nhc-hurricane.txt', import.meta.url)),
).items;
const advisory = item.format === 'nhc' ? item.advisory : expect.unreachable();

it('draws a northward track upwards, with a unit to its east on the right, all within the margins', () => {
  const { centres, unit } = trackPicture(advisory, [16, -98]);
  const { height, margin } = PICTURE;
  expect(centres.map(([, y]) => Math.round(y))).toEqual([height - margin, 151, height / 2, margin]);
  expect(unit![1]).toBeCloseTo(height / 2);
  // Two degrees of longitude at 16° north, where a degree of latitude is 20.5 units.
  expect(unit![0] - centres[0][0]).toBeCloseTo(39.4, 1);
});
