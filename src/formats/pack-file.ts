import type * as z from 'zod/mini';
import { examineCorrection, type Examination } from '../core/protocols/correction';
import type { Pack } from '../core/protocols/pack';
import type { Bytes } from '../core/records/bytes';
import { decodeText } from './text';

export type PackFile = Examination | { fault: 'not-json'; details: string[] };

/** Checks a corrected pack as a text editor saved it, so that all its faults can be shown before anything is sent. */
export function readPackFile(
  bytes: Bytes,
  shipped: readonly Pack[],
  language: z.core.$ZodErrorMap,
): PackFile {
  // Text pasted from a PDF may have its accents as separate marks, which lengthen an SMS.
  const text = decodeText(bytes).text.trim().normalize();
  if (!text.startsWith('{')) return { fault: 'not-a-pack', details: [] };
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    return { fault: 'not-json', details: [(error as SyntaxError).message] };
  }
  return examineCorrection(json, shipped, language);
}
