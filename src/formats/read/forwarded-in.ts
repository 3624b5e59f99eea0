import type { Pack } from '../../core/protocols/pack';
import { recogniseForwarded, type Candidate } from '../forwarded/recognise';
import type { Reading } from './read-alerts';

/** The protocols' own messages in a text, which may also hold bulletins. CAP that quotes one stays CAP. */
export function forwardedIn(text: string, { items, errors }: Reading, packs: readonly Pack[]): Candidate[] {
  // A chat's lines can have as many commas each, or start with "<Multimedia omitido>".
  const mayBeChat = errors.some(
    (error) =>
      error.code === 'unreadable-bulletin' ||
      (error.code === 'not-an-alert' && ['text', 'spreadsheet', 'xml'].includes(error.seems)) ||
      (['cut-off', 'broken-xml'].includes(error.code) && !/<(\w+:)?(alert|feed|rss)[\s>]/.test(text)),
  );
  const onlyBulletins = items.every(({ format }) => format === 'ptwc' || format === 'nhc');
  return onlyBulletins && (items.length > 0 || mayBeChat) ? recogniseForwarded(text, packs) : [];
}
