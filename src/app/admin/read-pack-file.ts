import en from 'zod/v4/locales/en.js';
import es from 'zod/v4/locales/es.js';
import { examineCorrection, type Examination } from '../../core/protocols/correction';
import { LIMITS } from '../../core/records/limits';
import { readShippedPacks } from '../../device/packs';
import type { Phone } from '../../device/phone';
import { decodeText } from '../../formats/text';
import { language } from '../text/language';

export type PackFile = Examination | { fault: 'not-json'; details: string[] };

/** Checks a file as the server will, so that all its faults can be shown before anything is sent. */
export async function readPackFile(phone: Phone, file: File): Promise<PackFile> {
  if (file.size > LIMITS.fileBytes) return { fault: 'not-a-pack', details: [] };
  const text = decodeText(new Uint8Array(await file.arrayBuffer())).text.trim();
  if (!text.startsWith('{')) return { fault: 'not-a-pack', details: [] };
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    return { fault: 'not-json', details: [(error as SyntaxError).message] };
  }
  const locale = language.get() === 'en' ? en : es;
  return examineCorrection(json, await readShippedPacks(phone), locale().localeError);
}
