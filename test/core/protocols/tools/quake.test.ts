import { expect, it } from 'vitest';
import { judgeQuake } from '../../../../src/core/protocols/tools/quake';
import { co } from './shipped';

const judge = (region, magnitude) => judgeQuake(co.quakeThresholds, region, magnitude);

it.each([
  ['pacific-local', 'local', 6],
  ['pacific-regional', 'regional', 6],
  ['pacific-distant', 'distant', 7.5],
  ['caribbean-local', 'local', 6],
  ['caribbean-regional', 'regional', 6],
  ['caribbean-distant', 'distant', 7.5],
])('activates for a quake exactly on the threshold of %s, and not a tenth below', (region, id, threshold) => {
  expect(judge(region, threshold)).toMatchObject({ activates: true, threshold, tsunamiClass: { id } });
  expect(judge(region, threshold - 0.1).activates).toBe(false);
});

it('never answers "no" to an empty magnitude or an unknown region', () => {
  expect(judge('pacific-local', Number(''))).toBeUndefined();
  expect(judge('pacific-local', NaN)).toBeUndefined();
  expect(judge('indian-ocean', 9)).toBeUndefined();
});
