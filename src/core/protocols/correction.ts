import type * as z from 'zod/mini';
import { checkPack } from './check';
import { packSchema, type Pack } from './pack';

export type Examination =
  | { pack: Pack }
  | { fault: 'not-a-pack' | 'invalid' | 'unknown-pack' | 'drops-procedures'; details: string[] };

/**
 * Whether this JSON can stand in for one of the packs that came with Chaski. Each detail names a place in the file.
 * `language` words the schema's complaints.
 */
export function examineCorrection(
  json: unknown,
  shipped: readonly Pack[],
  language: z.core.$ZodErrorMap,
): Examination {
  if (typeof json !== 'object' || json === null || !('procedures' in json)) {
    return { fault: 'not-a-pack', details: [] };
  }
  const { data: pack, error } = packSchema.safeParse(json, { error: language });
  if (error) {
    return {
      fault: 'invalid',
      details: error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`),
    };
  }
  const original = shipped.find(({ id }) => id === pack.id);
  if (!original) return { fault: 'unknown-pack', details: [pack.id] };
  const problems = checkPack(pack);
  if (problems.length > 0) return { fault: 'invalid', details: problems };

  // Phones that work alone, and alerts already issued, go on naming them.
  const kept = new Set(pack.procedures.map(({ id }) => id));
  const dropped = original.procedures.map(({ id }) => id).filter((id) => !kept.has(id));
  return dropped.length > 0 ? { fault: 'drops-procedures', details: dropped } : { pack };
}
