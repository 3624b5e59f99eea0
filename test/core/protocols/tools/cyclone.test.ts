import { describe, expect, it } from 'vitest';
import { categoryOf, cycloneScale, estimateStage } from '../../../../src/core/protocols/tools/cyclone';
import { mx } from './shipped';

const rules = mx.cyclone;
const stage = (scale, phase, away) => estimateStage(rules, scale, phase, away)?.stage;
const SCALES = [0.5, 1.5, 2.5, 3.5, 4.5, 5];

describe('the stage tables', () => {
  it.each([
    [
      'approach',
      [90, 66, 54, 42, 30, 21, 15, 9, 3],
      ['BGGGGYYOR', 'BGGGYYOOR', 'BGGYYOOOR', 'BGGYYOOOR', 'BGYYOOORR', 'BGYYOORRR'],
    ],
    [
      'departure',
      [50, 125, 175, 225, 275, 325, 375, 450, 600, 900],
      ['ROOYYYGGGB', 'ROOOYYYGGB', 'RROOYYYGGB', 'RROOOYYYGB', 'RRROOOYYGB', 'RRRROOOYGB'],
    ],
  ])('give every cell of the %s table, and say where it is', (phase, middles, expected) => {
    const cells = SCALES.map((scale) => middles.map((away) => estimateStage(rules, scale, phase, away)));
    expect(cells.map((row) => row.map((cell) => cell.stage[0].toUpperCase()).join(''))).toEqual(expected);
    cells.forEach((cellsOfRow, row) =>
      cellsOfRow.forEach((cell, column) => expect(cell).toMatchObject({ row, column })),
    );
  });

  it.each([
    ['approach', [72, 60, 48, 36, 24, 18, 12, 6]],
    ['departure', [100, 150, 200, 250, 300, 350, 400, 500, 750]],
  ])('take the more severe side of every line between two %s columns', (phase, lines) => {
    const order = ['blue', 'green', 'yellow', 'orange', 'red'];
    for (const scale of SCALES) {
      for (const line of lines) {
        const [nearer, on, farther] = [-0.01, 0, 0.01].map((by) =>
          order.indexOf(stage(scale, phase, line + by)),
        );
        expect(on, `e ${scale} at ${line}`).toBe(Math.max(nearer, farther));
      }
    }
  });

  it.each([
    ['approach', 'blue', 72, Infinity],
    ['approach', 'green', 24, 72],
    ['approach', 'yellow', 12, 60],
    ['approach', 'orange', 6, 36],
    ['approach', 'red', 0, 18],
    ['departure', 'red', 0, 250],
    ['departure', 'orange', 100, 400],
    ['departure', 'yellow', 200, 500],
    ['departure', 'green', 350, 750],
    ['departure', 'blue', 750, Infinity],
  ])('agree with the protocol’s prose: %s %s spans %d to %d', (phase, colour, from, to) => {
    const { columns, cells } = rules[phase];
    const spanned = columns.filter((_, column) => cells.some((row) => row[column] === colour));
    expect(Math.min(...spanned.map((column) => column.from))).toBe(from);
    expect(Math.max(...spanned.map((column) => column.to ?? Infinity))).toBe(to);
  });

  it('keep a scale that falls between the printed 0.99 and 1 in the first row', () => {
    const rows = [0, 0.995, 1, 4.999, 5].map((scale) => estimateStage(rules, scale, 'approach', 30).row);
    expect(rows).toEqual([0, 0, 1, 4, 5]);
  });

  it('are red once the winds have arrived', () => {
    expect([stage(0, 'approach', 0), stage(0, 'departure', 0)]).toEqual(['red', 'red']);
  });

  it.each([
    [-0.1, 10],
    [5.1, 10],
    [NaN, 10],
    [2, -1],
    [2, NaN],
    [2, Infinity],
  ])('give no stage for a scale of %d at %d hours', (scale, hours) => {
    expect(estimateStage(rules, scale, 'approach', hours)).toBeUndefined();
  });

  it('offer both procedures where only staff know whether the cyclone struck', () => {
    expect(estimateStage(rules, 2, 'departure', 180).procedures).toEqual([
      'mx/cyclone/departure-orange-impact',
      'mx/cyclone/departure-orange-no-impact',
    ]);
    expect(estimateStage(rules, 2, 'approach', 20).procedures).toEqual(['mx/cyclone/approach-orange']);
  });
});

describe('the scale e', () => {
  it('changes category on the exact knot', () => {
    const knots = [30, 63, 64, 82, 83, 95, 96, 112, 113, 136, 137, 185];
    expect(knots.map((wind) => categoryOf(rules, wind))).toEqual([0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5]);
  });

  it('counts a quadrant with no gales in the mean radius', () => {
    expect(cycloneScale(rules, 3, [120, 80, 0, 40])).toBeCloseTo(2.631, 6);
  });

  it('is 0 for a depression, and stops at 5 for the largest hurricane', () => {
    expect(cycloneScale(rules, 0, [0, 0, 0, 0])).toBe(0);
    expect(cycloneScale(rules, 0, [300, 300, 300, 300])).toBe(2.5);
    expect(cycloneScale(rules, 5, [300, 300, 300, 300])).toBe(5);
  });
});
