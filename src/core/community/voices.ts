import type { Script } from '../protocols/pack';
import { MARKS } from '../protocols/scripts';
import type { KeyId } from '../records/ids';
import type { Mode, RecordOf } from '../records/record';
import { fold } from '../text/search';
import { isByStaff, upheld, type Members } from './corrections';

export type Voice = RecordOf<'voice'>;

/** An official wording, filled. */
export interface Said {
  language: string;
  text: string;
}

/** One language of a script on the loudspeaker. */
export interface Rendition<V extends Voice = Voice> {
  language: string;
  /** What to show: the official text, or else the unit's own, if it wrote one. */
  text?: string;
  /** The protocol has no text in this language. */
  local: boolean;
  /** The text that a recording in this language answers to: its own if official, else the Spanish. */
  madeFor: string;
  voice?: V;
}

export const isSpanish = (language: string): boolean => /^es(-|$)/.test(language);

const MARK = new RegExp(`^(${Object.values(MARKS).join('|')}): `);

/** Capitals, accents and spacing do not change what is said. Nor does the mark, since modes are matched apart. */
function sound(text: string): string {
  return fold(text.replace(MARK, '')).replace(/\s+/g, ' ').trim();
}

/**
 * A script in each of its languages: the official ones, then the unit's. Give it one unit's voices.
 * Of several in one language, a recording goes before a bare text; then this phone's own, the staff's, the newest.
 */
export function renditionsOf<V extends Voice>(
  { script, mode, said }: { script: Script['id']; mode: Mode; said: readonly Said[] },
  voices: readonly V[],
  { key, roster }: { key?: KeyId; roster: Members },
): Rendition<V>[] {
  const rank = (voice: V): number =>
    4 * +!!voice.body.files?.length + 2 * +(voice.author === key) + +isByStaff(voice, roster);
  const ranked = upheld(voices, roster)
    .filter((voice) => voice.mode === mode && voice.body.script === script)
    .reverse()
    .sort((a, b) => rank(b) - rank(a));
  const madeFor = (text: string): V[] => ranked.filter(({ body }) => sound(body.madeFor) === sound(text));

  const renditions: Rendition<V>[] = said.map(({ language, text }) => ({
    language,
    text,
    local: false,
    madeFor: text,
    voice: madeFor(text).find(({ body }) => body.language === language),
  }));
  const spanish = said.find(({ language }) => isSpanish(language))?.text ?? '';
  for (const voice of madeFor(spanish)) {
    const { language, words } = voice.body;
    if (renditions.some((each) => fold(each.language) === fold(language))) continue;
    renditions.push({ language, text: words, local: true, madeFor: spanish, voice });
  }
  return renditions;
}
