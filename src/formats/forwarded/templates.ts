import { findProtocol, scriptsOf, type Protocol } from '../../core/protocols/lookup';
import type { Pack, Script, Wording } from '../../core/protocols/pack';
import { splitAtBlanks } from '../../core/protocols/scripts';
import { readChat } from './chat';

/** Words to look for: one sentence of a script up to a blank, or else any option of a choice. */
export interface Phrase {
  forms: { words: string[]; option?: string }[];
  choice?: string;
  /** The open blanks that come before it. */
  gap: Gap;
}

/** Open blanks with no fixed word between them, and the script's punctuation before, between and after. */
export interface Gap {
  blanks: string[];
  punctuation: string[];
}

/** A wording made ready to be looked for. */
export interface Template {
  protocol: Protocol;
  script: Script;
  wording: Wording;
  phrases: Phrase[];
  tail: Gap;
  /** How many phrases a message that was cut short must have for it to count. */
  needed: number;
}

const FORWARDED: Script['use'][] = ['message', 'call', 'report', 'cap'];
/** Fewer fixed words than this turn up in any conversation. */
export const FEWEST_WORDS = 4;

const wordsOf = (text: string): string[] => readChat(text).words;
const firstForm = ({ forms }: Phrase): string[] => forms[0]?.words ?? [];

function cut(pack: Pack, text: string): Pick<Template, 'phrases' | 'tail'> {
  const phrases: Phrase[] = [];
  let gap: Gap = { blanks: [], punctuation: [''] };
  const add = (phrase: Omit<Phrase, 'gap'>): void => {
    phrases.push({ ...phrase, gap });
    gap = { blanks: [], punctuation: [''] };
  };
  const punctuate = (marks: string): void => void gap.punctuation.push((gap.punctuation.pop() ?? '') + marks);

  splitAtBlanks(text).forEach((piece, place) => {
    if (place % 2 === 1) {
      const { kind, options = [] } = pack.blanks[piece] ?? {};
      const forms = options.map((option) => ({ words: wordsOf(option), option }));
      if (kind === 'choice' && forms.every(({ words }) => words.length > 0)) {
        add({ choice: piece, forms: forms.sort((a, b) => b.words.length - a.words.length) });
      } else {
        gap.blanks.push(piece);
        gap.punctuation.push('');
      }
      return;
    }
    for (const sentence of piece.split(/([.!?:\n])/)) {
      const { text: plain, words, starts, ends } = readChat(sentence);
      punctuate(plain.slice(0, starts[0]));
      if (words.length === 0) continue;
      add({ forms: [{ words }] });
      punctuate(plain.slice(ends.at(-1)));
    }
  });
  return { phrases, tail: gap };
}

const spell = (phrases: readonly Phrase[]): string =>
  phrases.map((phrase) => `${phrase.choice ? `{${phrase.choice}}` : firstForm(phrase).join(' ')} `).join('');

/** A beginning is enough once it has named the level and no script of another alert begins the same way. */
function phrasesNeeded({ protocol, phrases }: Omit<Template, 'needed'>, rivals: readonly string[]): number {
  const names = wordsOf(`${protocol.level.name.es} ${protocol.procedure.name.es}`).filter(
    ({ length }) => length > 3,
  );
  const all = phrases.flatMap(firstForm);
  const named = names.filter((name) => all.includes(name));
  for (let count = 1; count < phrases.length; count++) {
    const beginning = phrases.slice(0, count);
    const words = beginning.flatMap(firstForm);
    const telling =
      named.length > 0 ? named.some((name) => words.includes(name)) : words.length >= all.length / 3;
    const spelt = spell(beginning);
    if (telling && words.length >= FEWEST_WORDS && !rivals.some((rival) => rival.startsWith(spelt)))
      return count;
  }
  return phrases.length;
}

/** Procedures so alike, as red on approach and red on departure, that offering both beats offering neither. */
const alike = (a: Protocol, b: Protocol): boolean =>
  a.hazard === b.hazard && a.level.colour === b.level.colour && a.level.severity === b.level.severity;

function compile(pack: Pack): Template[] {
  const drafts = pack.procedures
    .flatMap(({ id }) => findProtocol([pack], id) ?? [])
    .flatMap((protocol) => {
      const { scripts, timeline } = protocol.procedure;
      return [...new Set([...scripts, ...timeline.flatMap((step) => scriptsOf(protocol, step))])]
        .filter(({ use }) => FORWARDED.includes(use))
        .flatMap((script) =>
          script.wordings.map((wording) => ({ protocol, script, wording, ...cut(pack, wording.text) })),
        );
    })
    .filter(({ phrases }) => phrases.flatMap(firstForm).length >= FEWEST_WORDS);

  const spellings = drafts.map(({ protocol, phrases }) => ({ protocol, spelt: spell(phrases) }));
  return drafts.map((draft) => {
    const rivals = spellings.flatMap(({ protocol, spelt }) =>
      alike(protocol, draft.protocol) ? [] : [spelt],
    );
    return { ...draft, needed: phrasesNeeded(draft, rivals) };
  });
}

const compiled = new WeakMap<Pack, Template[]>();

/** Every wording in a pack that announces a procedure in writing. */
export function templatesOf(pack: Pack): Template[] {
  const templates = compiled.get(pack) ?? compile(pack);
  compiled.set(pack, templates);
  return templates;
}
