import fc from 'fast-check';
import { expect, it } from 'vitest';
import { covers } from '../../../src/core/alerts/situation';
import type { Alert } from '../../../src/core/alerts/thread';
import { addressing } from '../../../src/core/sources/addressing';
import type { Unit } from '../../../src/core/trust/roster';

/** Unit i + 1 is below unit parents[i]. */
function treeOf(parents: number[]) {
  const units = [{ id: 'u0' }, ...parents.map((parent, i) => ({ id: `u${i + 1}`, parent: `u${parent}` }))];
  return { units: new Map(units.map((unit) => [unit.id, unit as Unit])), adopted: new Map() };
}

it('covers each chosen unit once and no other, in any tree', () => {
  fc.assert(
    fc.property(
      fc.array(fc.nat(), { maxLength: 12 }),
      fc.array(fc.boolean(), { minLength: 13 }),
      (seeds, picks) => {
        const tree = treeOf(seeds.map((seed, i) => seed % (i + 1)));
        const ids = [...tree.units.keys()];
        const headers = addressing(new Set(ids.filter((_, i) => picks[i])), 'u0', tree);
        const times = ids.map((id) => headers.filter((header) => covers(header as Alert, id, tree)).length);
        expect(times).toEqual(ids.map((_, i) => Number(picks[i])));
      },
    ),
    { seed: 4, numRuns: 300 },
  );
});

it('names a whole country by its top, and splits a long list so that each record fits', () => {
  const tree = treeOf(Array(1200).fill(0));
  const ids = [...tree.units.keys()];
  expect(addressing(new Set(ids), 'u0', tree)).toEqual([{ unit: 'u0', to: ['u0'] }]);
  expect(addressing(new Set(ids.slice(2)), 'u0', tree).map(({ to }) => to.length)).toEqual([500, 500, 199]);
});
