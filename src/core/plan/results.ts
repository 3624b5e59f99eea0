import type { RecordOf } from '../records/record';
import type { Means } from './kinds';

export type Result = RecordOf<'result'>;

export function isFaulty({ body }: Result): boolean {
  return body.outcome === 'failed' || body.outcome === 'partial';
}

/** Whether a record was logged for exactly this: that piece of equipment, or that mechanism as a whole. */
export function isFor({ mechanism, asset }: Means, { body }: RecordOf<'result' | 'fault'>): boolean {
  return asset ? body.asset === asset : !body.asset && body.mechanism === mechanism;
}

/**
 * The result that speaks for a siren or a mechanism, among those of one occasion in order. A siren's own outweighs
 * one for all of them, so that ticking off the step cannot hide the one that failed.
 */
export function resultFor(means: Means, results: readonly Result[]): Result | undefined {
  const tried = results.filter(({ body }) => body.outcome !== 'skipped');
  const own = results.findLast((result) => isFor(means, result));
  if (means.asset && own) return own;
  return tried.findLast((result) => isFor({ mechanism: means.mechanism }, result));
}

/** The failures among the results of one occasion. "Partly working" adds nothing once the faulty siren is named. */
export function faultsAmong(results: readonly Result[]): Result[] {
  const faulty = results.filter(isFaulty).filter(({ body }) => body.mechanism ?? body.asset);
  const isExplained = ({ body }: Result): boolean =>
    !body.asset &&
    body.outcome === 'partial' &&
    faulty.some((other) => other.body.asset && other.body.mechanism === body.mechanism);
  return faulty.filter((result) => !isExplained(result));
}
