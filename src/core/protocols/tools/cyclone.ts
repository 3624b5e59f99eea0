import type { CycloneRules, Stage } from './cyclone-schema';

export type Phase = 'approach' | 'departure';

/** The reach of 34-knot winds to the NE, SE, SW and NW, in nautical miles. */
export type Radii = readonly [number, number, number, number];

/** Only the national authority sets a stage: whoever shows this says that it is an estimate. */
export interface StageEstimate {
  stage: Stage;
  /** The cell of the phase's table, counted from 0. */
  row: number;
  column: number;
  procedures: string[];
}

/** The Saffir-Simpson category; 0 below hurricane strength. */
export function categoryOf(rules: CycloneRules, windKnots: number): number {
  return rules.categoryKnots.filter((start) => windKnots >= start).length;
}

/** The "escala promedio" e, unrounded: rounding 0.996 up would move it to another row. */
export function cycloneScale(rules: CycloneRules, category: number, radii: Radii): number {
  const meanRadius = radii.reduce((sum, radius) => sum + radius) / radii.length;
  const { perNauticalMile, max } = rules.circulation;
  return rules.weight * (category + Math.min(perNauticalMile * meanRadius, max));
}

export function topOfScale(rules: CycloneRules): number {
  return Math.max(...rules.rows);
}

/**
 * The stage for a cyclone whose 34-knot line is `away`: in hours as it approaches, in kilometres as it
 * departs. Undefined for figures that are off the table.
 */
export function estimateStage(
  rules: CycloneRules,
  scale: number,
  phase: Phase,
  away: number,
): StageEstimate | undefined {
  if (scale > topOfScale(rules) || !Number.isFinite(away)) return undefined;
  const { columns, cells, procedures } = rules[phase];
  const row = rules.rows.filter((start) => scale >= start).length - 1;

  // A value on the line between two columns takes the nearer, which is never the milder.
  const holding = columns.filter(({ from, to }) => from <= away && away <= (to ?? Infinity));
  const nearest = Math.min(...holding.map(({ from }) => from));
  const column = columns.findIndex(({ from }) => from === nearest);

  const stage = cells[row]?.[column];
  return stage && { stage, row, column, procedures: procedures[stage] };
}
