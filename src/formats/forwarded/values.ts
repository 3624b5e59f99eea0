import type { Blank } from '../../core/protocols/pack';
import { fold } from '../../core/text/search';
import { EMOJI, NEXT_MESSAGE, type Chat } from './chat';
import type { Match } from './match';

const LONGEST_VALUE = 2000;
/** These belong to whoever sent the message and to when, not to the alert. */
const SENDERS_OWN: Blank['kind'][] = ['greeting', 'now', 'today', 'unit'];
/** A blank that its sender never filled: the protocol's XXXXXXXX, or our own [____]. */
const UNFILLED = /x{4}|_{4}/i;
/** A full stop after one of these is inside a place's name: "Sta. Elena", "Pto. López". */
const SHORTENED = 'sta|sto|sn|pto|av|cdla|edo|prov|gral|cnel|dr';
const SENTENCE = new RegExp(String.raw`^(?:\b(?:${SHORTENED})\.|\.[\p{L}\p{N}]|[^.!?\r\n${EMOJI}])*`, 'iu');

/** The text that stands in a gap. One that nothing closes ends with its sentence or its line. */
function textOf({ text, starts, ends }: Chat, { gap, from, to }: Match['gaps'][number]): string {
  const start = ends[from - 1] ?? 0;
  const stretch = text.slice(start, Math.min(start + LONGEST_VALUE, starts[to ?? -1] ?? Infinity));
  const [own = ''] = stretch.split(NEXT_MESSAGE);
  if (to !== undefined) return own;
  const firstWord = (starts[from] ?? Infinity) - start;
  const sentenceOver = own.slice(0, firstWord).includes('.') && !gap.punctuation[0]?.includes('.');
  if (sentenceOver) return '';
  return own.slice(0, firstWord) + (SENTENCE.exec(own.slice(firstWord))?.[0] ?? '');
}

/** Drops a chat's *bold*, _italics_ and quotes, and the script's own punctuation on either side. */
function tidy(text: string, before: string, after: string): string {
  const plain = text.replace(/[*_~`]/g, '').replace(/\s+/g, ' ');
  let [start, end] = [0, plain.length];
  while (start < end && ` .,;:"“${before}`.includes(plain.charAt(start))) start++;
  while (end > start && ` .,;:!"”${after}`.includes(plain.charAt(end - 1))) end--;
  return plain.slice(start, end);
}

/** Shares a gap out among its blanks by the punctuation between them, or not at all if that is in doubt. */
function share(text: string, between: readonly string[]): string[] {
  if (between.length > 0 && between.every((punctuation) => punctuation === ' ')) {
    const pieces = text.split(/\s+/).filter((piece) => /[\p{L}\p{N}]/u.test(piece));
    return pieces.length === between.length + 1 ? pieces : [];
  }
  const shares: string[] = [];
  let rest = text;
  for (const punctuation of between) {
    const separator = punctuation.includes('\n') ? '\n' : punctuation.trim();
    const at = separator ? rest.indexOf(separator, rest.search(/[\p{L}\p{N}]/u)) : -1;
    if (at < 0) return [];
    shares.push(rest.slice(0, at));
    rest = rest.slice(at + separator.length);
  }
  return [...shares, rest];
}

/** What a message says for each blank. A value that the pack suggests takes the pack's spelling. */
export function valuesOf(chat: Chat, match: Match): Record<string, string> {
  const values = { ...match.choices };
  for (const found of match.gaps) {
    const { blanks, punctuation } = found.gap;
    const shares = share(textOf(chat, found), punctuation.slice(1, -1));
    blanks.forEach((id, place) => {
      const blank = match.template.protocol.pack.blanks[id];
      const text = shares[place] ?? '';
      const value = tidy(text, punctuation[place] ?? '', punctuation[place + 1] ?? '');
      if (!blank || !value || SENDERS_OWN.includes(blank.kind) || UNFILLED.test(text)) return;
      values[id] ??= blank.options?.find((option) => fold(option) === fold(value)) ?? value;
    });
  }
  return values;
}
