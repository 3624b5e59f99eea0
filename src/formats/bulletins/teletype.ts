/** Bulletins are teletype text. This undoes what web pages, mail and chats do to it on the way. */

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', nbsp: ' ' };

/** Tags are dropped, never interpreted. Twice, because a feed may hold its HTML escaped. */
function withoutMarkup(text: string): string {
  const once = (markup: string): string =>
    markup
      .replace(/<!\[CDATA\[|\]\]>/g, '')
      .replace(/<\/?(?:br|p|pre|div|description)\b[^<>]{0,300}>/gi, '\n')
      .replace(/<\/?[a-z][^<>]{0,300}>/gi, '')
      .replace(/&(?:#(x[\da-f]{1,4}|\d{1,5})|([a-z]{2,4}));/gi, (entity, code?: string, name?: string) =>
        code ? String.fromCharCode(Number(`0${code}`)) : (ENTITIES[name?.toLowerCase() ?? ''] ?? entity),
      );
  return once(once(text));
}

/**
 * Upper case, with each run of white space cut to one character: a line break, a tab for a gap between
 * columns, or a space. Patterns then need no open-ended repeats, and take time in proportion to the text.
 */
export function teletype(text: string): string {
  return withoutMarkup(text)
    .normalize('NFKC') // Also gives back the three dots that a keyboard made into one sign.
    .replace(/[\p{Cf}\p{Extended_Pictographic}\p{Variation_Selector}`]/gu, '')
    .replace(/\p{Pd}/gu, '-')
    .replace(/[•·]/g, '*')
    .replace(/^[> ]+/gm, '')
    .toUpperCase()
    .replace(/[\s\p{Cc}]+/gu, (gap) => (/[\r\n]/.test(gap) ? '\n' : gap === ' ' ? ' ' : '\t'));
}

/** For sentences, which read the same wherever their lines were broken. */
export function prose(text: string): string {
  return text.replace(/\s/g, ' ');
}

export interface Message {
  /** The few lines before the anchor, as prose. */
  before: string;
  /** From the anchor to the end mark, or else to the next message. */
  body: string;
  /** Whether the end mark is there. */
  ended: boolean;
}

const END_MARK = /\$\$|\bNNNN\b/;
const HEADING_LENGTH = 200;

export function messageFrom(text: string, start: number, end?: number): Message {
  const [body = '', rest] = text.slice(start, end).split(END_MARK, 2);
  const before =
    text
      .slice(Math.max(0, start - HEADING_LENGTH), start)
      .split(END_MARK)
      .at(-1) ?? '';
  return { before: prose(before), body, ended: rest !== undefined };
}

/** One message for each match of `anchor`, a global pattern: a feed or a chat may hold several. */
export function messagesIn(text: string, anchor: RegExp): Message[] {
  const starts = [...prose(text).matchAll(anchor)].map(({ index }) => index);
  return starts.map((start, i) => messageFrom(text, start, starts[i + 1]));
}

/** Signed degrees, or NaN when off the globe. Old bulletins count longitude from 0 to 360 east. */
export function degrees(value = '', hemisphere = ''): number {
  const size = Number.parseFloat(value);
  if (size > (/^[NS]/.test(hemisphere) ? 90 : 360)) return NaN;
  const signed = /^[SW]/.test(hemisphere) ? -size : size;
  const wrapped = Math.abs(signed) > 180 ? signed - Math.sign(signed) * 360 : signed;
  // Adding zero turns -0, the equator written as "0.0S", into 0.
  return Number(wrapped.toFixed(2)) + 0;
}
