import { decodeFirst } from 'cborg';
import { fromBase64url, type Bytes } from '../../core/records/bytes';
import { SIGNATURE_BYTES } from '../../core/records/codec';
import { LIMITS } from '../../core/records/limits';
import type { Parcel } from '../../core/records/record';

/** How a record starts in base64url: its array, version 1, its kind in one byte or two, and its author's tag. */
const START = /i[gw]E(?:[A-X]S[Q-Za-f]|Y[\w-][EUk0][k-n])/;
/** In a link, whatever follows is meant as a record, be it cut short or of a later version. */
const STARTS = new RegExp(`(?<link>#/r/)|${START.source}`, 'g');
/** What chats and mail programs put inside a long word, so as to break it. */
const INVISIBLE = /[\u00ad\u200b-\u200f\u2060\ufeff]/g;

const characters = (bytes: number): number => Math.ceil((bytes * 4) / 3);
const LONGEST = characters(LIMITS.recordBytes);

/**
 * Every record in a text, once each, whatever is around it. One that is cut off is given as far as it goes, so that
 * opening it says so.
 */
export function findRecords(message: string): Parcel[] {
  const text = message.replace(INVISIBLE, '');
  const found = new Set<string>();
  const starts = new RegExp(STARTS);
  for (let start = starts.exec(text); start; start = starts.exec(text)) {
    const from = start.index + (start.groups?.link?.length ?? 0);
    const { token, span } = recordAt(text.slice(from, from + 2 * LONGEST));
    // Some other site's address may have the same path. A record of any version starts with a short array and a small number.
    if (/^(i?$|[i-l][AQgw])/.test(token)) found.add(token);
    starts.lastIndex = from + span;
  }
  return [...found].map((token) => ({ bytes: token.length < 4 ? Uint8Array.of(0x8a, 1) : decode(token) }));
}

/** Whether a text with no record in it holds what may be the middle or the end of one. */
export function hasFragment(text: string): boolean {
  return text.split(/\s+/).some((word) => /^[\w-]{40,}$/.test(word) && /[a-z][A-Z]/.test(word));
}

/** The record that a text starts with, and how many of the text's characters it takes. */
function recordAt(text: string): { token: string; span: number } {
  const word = /^[\w-]*/.exec(text)?.[0] ?? '';
  const length = lengthOf(word);
  const isWhole = length !== undefined && length <= word.length;
  if (isWhole && (length === word.length || word.slice(length).search(START) === 0))
    return { token: word.slice(0, length), span: length };

  // Pasted with nothing between them, one that is cut off runs into the next.
  const next = word.slice(1).search(START) + 1 || Infinity;
  const span = Math.min(next, isWhole ? length : word.length);
  return (!isWhole && span === word.length && rejoined(text)) || { token: word.slice(0, span), span };
}

/** A record broken over lines. It must end just where a piece does, or any words after a cut would complete it. */
function rejoined(text: string): { token: string; span: number } | undefined {
  const pieces = /[\s>]*([\w-]+)/y;
  let token = '';
  let length: number | undefined;
  for (let piece = pieces.exec(text), count = 0; piece && count < 100; piece = pieces.exec(text), count++) {
    if (token && piece[1]?.search(START) === 0) break;
    token += piece[1];
    length ??= lengthOf(token);
    if (length === undefined || token.length < length) continue;
    const isExact = /^0?$/.test(token.slice(length));
    return isExact ? { token: token.slice(0, length), span: pieces.lastIndex } : undefined;
  }
  return undefined;
}

/** How many characters the whole record has, once its payload is all there. */
function lengthOf(token: string): number | undefined {
  try {
    const bytes = decode(token);
    const [, rest] = decodeFirst(bytes) as [unknown, Uint8Array];
    return characters(bytes.length - rest.length + SIGNATURE_BYTES);
  } catch {
    return undefined;
  }
}

function decode(token: string): Bytes {
  return fromBase64url(token.length % 4 === 1 ? token.slice(0, -1) : token);
}
