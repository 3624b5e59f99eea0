import { latestAdvice, type Advice } from '../../core/sources/advice';
import type { Stored } from '../../device/database';
import type { Phone } from '../../device/phone';
import { recordsOfKind } from '../../device/read';

export type StoredAdvice = Advice<Stored<'advice' | 'feedAdvice'>>;

/** The latest bulletin of each quake and cyclone that this phone holds, newest first, of every mode. */
export async function readAdvice(phone: Phone): Promise<StoredAdvice[]> {
  return latestAdvice(await recordsOfKind(phone, 'advice', 'feedAdvice'));
}
