import { during } from '../activations/activation';
import type { Outcome } from '../activations/steps';
import { overallOutcome, type Result } from '../plan/results';
import { standing } from '../records/corrections';
import { ofKind } from '../records/record';
import type { UnitRow } from '../room/row';

/** `closed` is a unit's report, as its form is then complete. The others say how far it got. */
export type Progress = 'silent' | 'asked' | 'confirmed' | 'working' | 'closed';

/** Why the alert may not have reached a unit's people. `idle`: it has steps, and has logged none as done. */
export type Shortfall = 'unconfirmed' | 'idle' | 'failures' | 'uncovered';

/** What one unit did at one level. */
export interface UnitReport {
  row: UnitRow;
  progress: Progress;
  /** Those that stand, in order. */
  results: Result[];
  /** One outcome for each mechanism, however many sirens or rounds it logged. */
  mechanisms: Map<string, Outcome>;
  shortfalls: Shortfall[];
  observations: string | undefined;
}

/** A log that is closed after the cancellation also accounts for the levels before it. */
function hasClosed({ activation: { phases, current, log } }: UnitRow): boolean {
  const at = phases.findIndex(({ names }) => names.some((name) => current.names.includes(name)));
  return phases.slice(at).some((phase) => ofKind(during(phase, log), 'closing').length > 0);
}

export function unitReportOf(row: UnitRow): UnitReport {
  const { state, activation, steps, coverage, uncovered } = row;
  const results = ofKind(during(activation.current, activation.log), 'result');
  const outcomes = new Map<string, Outcome[]>();
  for (const { mechanism, outcome } of results.map(({ body }) => body)) {
    if (mechanism) outcomes.set(mechanism, [...(outcomes.get(mechanism) ?? []), outcome]);
  }
  const unconfirmed = state === 'silent' || state === 'asked';
  const acted = results.some(({ body }) => body.outcome !== 'skipped');
  const shortfalls = [
    unconfirmed && 'unconfirmed',
    state === 'confirmed' && steps.length > 0 && !acted && 'idle',
    coverage.failures.length > 0 && 'failures',
    uncovered > 0 && 'uncovered',
  ] as const;
  const underway = results.length > 0 ? 'working' : 'confirmed';
  return {
    row,
    progress: unconfirmed ? state : hasClosed(row) ? 'closed' : underway,
    results,
    mechanisms: new Map([...outcomes].map(([mechanism, all]) => [mechanism, overallOutcome(all)])),
    shortfalls: shortfalls.filter((each) => each !== false),
    observations: ofKind(standing(activation.log), 'form').at(-1)?.body.observations || undefined,
  };
}
