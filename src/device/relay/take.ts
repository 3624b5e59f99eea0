import { hashOf } from '../../core/records/ids';
import { filesNamedBy, type Bundle } from '../../formats/bundle/bundle';
import { attach } from '../files';
import type { Phone } from '../phone';
import { receive, type Reception } from '../receive';
import { noteErrand } from './errands';

/** Takes a bundle's records, and the attachments that those which were kept name. Repeats are harmless. */
export async function takeBundle(phone: Phone, { cover, records, files }: Bundle): Promise<Reception[]> {
  const receptions = await receive(phone, records);
  const kept = receptions.flatMap((each) => (each.outcome === 'refused' ? [] : each.record));
  const named = filesNamedBy(kept);
  for (const file of files) if (named.has(await hashOf(file))) await attach(phone, file);
  if (cover.purpose === 'pending') await noteErrand(phone, cover, kept);
  return receptions;
}
