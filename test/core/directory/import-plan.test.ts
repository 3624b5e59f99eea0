import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { planImport } from '../../../src/core/directory/import-plan';

const [one, two] = [{ number: '+593991234567' }, { number: '+593987654321' }];
const ana = { name: 'Ana Ejemplo', role: 'Alcaldesa', phones: [one] };

describe('planning an import', () => {
  it('knows a contact whatever the case, accents and order of the name', () => {
    expect(planImport([ana], [{ name: 'EJÉMPLO, Ana', phones: [one] }])).toEqual([
      { status: 'same', existing: ana },
    ]);
  });

  it('puts a new number first, and erases nothing for an empty cell', () => {
    expect(planImport([ana], [{ name: 'Ana Ejemplo', phones: [two] }])).toEqual([
      { status: 'changed', existing: ana, listing: { ...ana, phones: [two, one] } },
    ]);
  });

  it('keeps namesakes apart, and people who share a switchboard', () => {
    const rows = [
      { name: 'Ana Ejemplo', role: 'Bombera', phones: [two] },
      { name: 'Luis Prueba', phones: [one] },
    ];
    expect(planImport([ana], rows).map(({ status }) => status)).toEqual(['new', 'new']);
  });

  it('adds once someone whom the file lists twice', () => {
    expect(planImport([], [{ name: ana.name, phones: [one] }, ana, ana])).toEqual([
      { status: 'same', repeats: 1 },
      { status: 'new', listing: ana },
      { status: 'same', repeats: 1 },
    ]);
  });

  it('reads each row a few times only, when thousands share a name', () => {
    let reads = 0;
    const namesakes = (role) =>
      Array.from({ length: 2000 }, (_, i) => ({
        name: 'Vigía',
        role: `${role} ${i}`,
        get phones() {
          reads++;
          return [{ number: `+59399${1_000_000 + i}` }];
        },
      }));
    const steps = planImport(namesakes('Sector'), namesakes('Barrio'));
    expect(steps.filter(({ status }) => status === 'changed')).toHaveLength(2000);
    expect(reads).toBeLessThan(2000 * 10);
  });

  it('changes nothing the second time, whatever the directory and the file', () => {
    const listings = fc.array(
      fc.record({
        name: fc.constantFrom('Ana', 'ANA', 'Luis'),
        role: fc.constantFrom(undefined, 'Vigía', 'Jefe'),
        phones: fc.subarray([one, two, { number: '911' }]),
      }),
    );
    fc.assert(
      fc.property(listings, listings, (existing, rows) => {
        const after = [...existing];
        for (const step of planImport(existing, rows)) {
          if (step.status === 'new') after.push(step.listing);
          if (step.status === 'changed') after[existing.indexOf(step.existing)] = step.listing;
        }
        expect(planImport(after, rows).filter((step) => step.status !== 'same' || 'repeats' in step)).toEqual(
          [],
        );
      }),
      { seed: 5, numRuns: 500 },
    );
  });
});
