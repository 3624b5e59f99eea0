import { fold } from '../../core/text/search';

/** Chat text with its decoration removed, and its words: no case, no accents, no punctuation. */
export interface Chat {
  text: string;
  words: string[];
  /** Where each word starts and ends in `text`. */
  starts: number[];
  ends: number[];
}

/** Both are white space, so they part words; they are kept apart because they can also end a value. */
export const EMOJI = '\v';
export const NEXT_MESSAGE = '\f';

// Every repeat is bounded, so no line can make these backtrack far.
const STAMP = String.raw`\d[\d/.:,apmAPM \u00a0\u202f-]{6,32}`;
const SENDER = String.raw`[^:\n]{1,60}: `;
/** "[20/12/26, 03:12] Ana: " when copied from WhatsApp, and "20/12/26 03:12 - Ana: " when exported. */
const HEADER = new RegExp(String.raw`^(?:\[${STAMP}\] |(?=\d{1,2}[/.]\d)${STAMP} - )${SENDER}`, 'gm');

export function readChat(raw: string): Chat {
  const text = raw
    .replace(/\p{Cf}/gu, '')
    .replace(HEADER, NEXT_MESSAGE)
    .replace(
      /[\d#*]\ufe0f?\u20e3|\p{Extended_Pictographic}|\p{Regional_Indicator}|\p{Emoji_Modifier}/gu,
      EMOJI,
    )
    // Normalising sorts a run of accents in quadratic time, and no word has so many.
    .replace(/\p{M}{4,}|\p{Variation_Selector}/gu, '')
    // This also turns the "bold" letters of social media into plain ones.
    .normalize('NFKC');
  const chat: Chat = { text, words: [], starts: [], ends: [] };
  for (const { 0: word, index } of text.matchAll(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu)) {
    chat.words.push(fold(word));
    chat.starts.push(index);
    chat.ends.push(index + word.length);
  }
  return chat;
}
