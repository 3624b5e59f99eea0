import * as z from 'zod/mini';
import { words } from '../label';

const stage = z.enum(['blue', 'green', 'yellow', 'orange', 'red']);

const table = z.object({
  /** In the order printed. Both ends belong to a column; `to` is null for the open-ended one. */
  columns: z.array(z.object({ from: z.number(), to: z.nullable(z.number()) })),
  /** One row for each entry of `rows`, one stage for each column. */
  cells: z.array(z.array(stage)),
  /** The procedures that a stage may mean: two where it depends on whether there was an impact. */
  procedures: z.record(stage, z.array(words)),
});

/** SIAT-CT section 2.2.1: the scale e = weight × (category + circulation), and the two tables. */
export const cycloneSchema = z.object({
  /** The wind at which each hurricane category starts. */
  categoryKnots: z.array(z.number()),
  circulation: z.object({ perNauticalMile: z.number(), max: z.number() }),
  weight: z.number(),
  /** The scale at which each row starts, ascending. The last is the top of the scale. */
  rows: z.array(z.number()).check(z.minLength(1)),
  /** By hours until the 34-knot line arrives. */
  approach: table,
  /** By kilometres from the 34-knot line. */
  departure: table,
});

export type CycloneRules = z.infer<typeof cycloneSchema>;
export type Stage = z.infer<typeof stage>;
