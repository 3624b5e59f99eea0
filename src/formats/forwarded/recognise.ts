import type { Pack } from '../../core/protocols/pack';
import { MARKS } from '../../core/protocols/scripts';
import type { Mode } from '../../core/records/record';
import { fold } from '../../core/text/search';
import { readChat, type Chat } from './chat';
import { formAt, matchAt, type Match } from './match';
import { FEWEST_WORDS, templatesOf, type Template } from './templates';
import { valuesOf } from './values';

export type ForwardedWarning =
  /** It begins as the script does, then stops or says something else. */
  | 'incomplete'
  /** The same words announce another procedure, which is also a candidate. */
  | 'ambiguous'
  /** It says "no es un simulacro". It is still not taken as real: a person must decide. */
  | 'denies-rehearsal';

/** An alert that a forwarded text seems to announce. Anyone can type one, so it is always unverified. */
export interface Candidate {
  procedure: string;
  script: string;
  variant?: string;
  blanks: Record<string, string>;
  mode: Mode;
  warnings: ForwardedWarning[];
}

const DENIAL = /\bno (es|se trata de)( una?| ninguna?)?$/;

/** The whole text counts, chat headers too: a group's name may be all that says "simulacro". */
function modeOf(text: string): Pick<Candidate, 'mode' | 'warnings'> {
  const { words } = readChat(text.replaceAll(':', ' '));
  for (const mode of ['drill', 'test'] as const) {
    const mark = fold(MARKS[mode]);
    const places = words.flatMap((word, at) => (word === mark || word === `${mark}s` ? [at] : []));
    if (places.length === 0) continue;
    const denied = places.some((at) => DENIAL.test(words.slice(Math.max(0, at - 5), at).join(' ')));
    return { mode, warnings: denied ? ['denies-rehearsal'] : [] };
  }
  return { mode: 'real', warnings: [] };
}

function allMatches(chat: Chat, templates: readonly Template[]): Match[] {
  const byFirstWord = new Map<string | undefined, Template[]>();
  for (const template of templates) {
    for (const word of new Set(template.phrases[0]?.forms.map(({ words }) => words[0]))) {
      byFirstWord.set(word, [...(byFirstWord.get(word) ?? []), template]);
    }
  }
  const starts = chat.words.flatMap((word, at) =>
    (byFirstWord.get(word) ?? []).flatMap((template) => {
      const form = template.phrases[0] && formAt(chat, template.phrases[0], at);
      return form ? [{ template, at, telling: form.words.length >= FEWEST_WORDS }] : [];
    }),
  );
  const openings = new Set(starts.flatMap(({ at, telling }) => (telling ? [at] : [])));
  return starts.flatMap(({ template, at }) => matchAt(chat, template, at, openings) ?? []);
}

/** Scripts quote each other, so for each stretch of text keep only the best readings, in the text's order. */
function bestReadings(matches: Match[]): Match[][] {
  const merit = ({ score, complete }: Match): number => score + (complete ? 0.5 : 0);
  const stretches: Match[][] = [];
  for (const match of matches) {
    const readings = stretches.at(-1);
    const best = readings?.[0];
    if (!best || match.from >= best.to) stretches.push([match]);
    else if (merit(match) > merit(best)) readings.splice(0, readings.length, match);
    else if (merit(match) === merit(best) && match.from === best.from) readings.push(match);
  }
  return stretches;
}

/** The alerts announced by the packs' own messages in a text, each once, in the order of their last mention. */
export function recogniseForwarded(text: string, packs: readonly Pack[]): Candidate[] {
  const chat = readChat(text);
  const stretches = bestReadings(allMatches(chat, packs.flatMap(templatesOf)));
  if (stretches.length === 0) return [];
  const { mode, warnings } = modeOf(text);

  const candidates = new Map<string, Candidate>();
  for (const readings of stretches) {
    for (const match of readings) {
      const { protocol, script, wording } = match.template;
      const blanks = valuesOf(chat, match);
      const subject = protocol.procedure.subject.map((id) => fold(blanks[id] ?? ''));
      const key = JSON.stringify([protocol.procedure.id, subject]);
      const earlier = candidates.get(key);
      candidates.delete(key);
      candidates.set(key, {
        procedure: protocol.procedure.id,
        script: script.id,
        ...(wording.variant && { variant: wording.variant.id }),
        blanks: { ...earlier?.blanks, ...blanks },
        mode,
        warnings: [
          ...warnings,
          ...(match.complete ? [] : (['incomplete'] as const)),
          ...(readings.some(({ template }) => template.protocol !== protocol)
            ? (['ambiguous'] as const)
            : []),
        ],
      });
    }
  }
  return [...candidates.values()];
}
