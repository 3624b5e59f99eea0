import type { Protocol } from '../lookup';
import type { Procedure, Step } from '../pack';

/** The milder stage that first asked for this step; undefined for a step that is new at this stage. */
export function carriedFrom({ pack, procedure }: Protocol, step: Step): Procedure | undefined {
  const stages = pack.accumulation ?? [];
  const milder = stages.slice(0, Math.max(0, stages.indexOf(procedure.id)));
  return milder
    .map((stage) => pack.procedures.find(({ id }) => id === stage))
    .find((earlier) => earlier?.timeline.some(({ id }) => id === step.id));
}
