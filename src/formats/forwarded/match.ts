import type { Chat } from './chat';
import type { Gap, Phrase, Template } from './templates';

/** The most words that one blank may hold. It is what keeps the search linear in the text's length. */
const LONGEST_GAP = 150;

export interface Match {
  template: Template;
  /** Its first word, and the one after its last fixed word. */
  from: number;
  to: number;
  /** How many words agree with the script. */
  score: number;
  complete: boolean;
  choices: Record<string, string>;
  /** The words that stand in each gap. `to` is absent where no fixed words came to close it. */
  gaps: { gap: Gap; from: number; to?: number }[];
}

export function formAt(chat: Chat, { forms }: Phrase, at: number): Phrase['forms'][number] | undefined {
  return forms.find(({ words }) => words.every((word, place) => chat.words[at + place] === word));
}

/**
 * Follows a template from one word on, phrase by phrase, for as long as the text agrees. A blank never
 * runs over one of the `openings`, so a message cut short cannot swallow the next.
 */
export function matchAt(
  chat: Chat,
  template: Template,
  from: number,
  openings: ReadonlySet<number>,
): Match | undefined {
  const match: Match = { template, from, to: from, score: 0, complete: true, choices: {}, gaps: [] };
  let open = template.tail;

  for (const [place, phrase] of template.phrases.entries()) {
    const afterBlank = place > 0 && phrase.gap.blanks.length > 0;
    const last = Math.min(match.to + (afterBlank ? LONGEST_GAP : 0), chat.words.length);
    let at = match.to;
    let form = formAt(chat, phrase, at);
    while (!form && at < last && !openings.has(at)) form = formAt(chat, phrase, ++at);
    if (!form) {
      if (place < template.needed) return undefined;
      match.complete = false;
      open = phrase.gap;
      break;
    }
    if (afterBlank) match.gaps.push({ gap: phrase.gap, from: match.to, to: at });
    if (phrase.choice && form.option) match.choices[phrase.choice] ??= form.option;
    match.to = at + form.words.length;
    match.score += form.words.length;
  }

  if (open.blanks.length > 0 && !openings.has(match.to)) match.gaps.push({ gap: open, from: match.to });
  return match;
}
