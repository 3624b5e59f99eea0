import type { Mode } from '../records/record';
import { formatDate, formatDateTime, wallTime, type Seconds } from '../time/zoned';
import { scriptsOf, type Protocol } from './lookup';
import type { Blank, Mechanism, Pack, Script, Step } from './pack';

/** What has been said for each blank, by its id. */
export type Values = Readonly<Record<string, string | undefined>>;

/** A piece of a script: fixed words, or a blank (`blank` is its id), filled or `missing`. */
export interface Part {
  text: string;
  blank?: string;
  missing?: boolean;
}

export interface Filled {
  text: string;
  parts: Part[];
  missing: string[];
}

/** A wording cut at its blanks: fixed words at the even places, the ids of blanks at the odd ones. */
export function splitAtBlanks(text: string): string[] {
  return text.split(/\{([a-z0-9][a-zA-Z0-9-]*)\}/);
}

/** The ids of the blanks in a text, or in any wording of a script, in reading order. */
export function blanksOf(source: Script | string): string[] {
  const texts = typeof source === 'string' ? [source] : source.wordings.map(({ text }) => text);
  return [...new Set(texts.flatMap((text) => splitAtBlanks(text).filter((_, place) => place % 2 === 1)))];
}

/**
 * Fills a wording. A blank with no value stays in sight, even in copied text, as `[____]`; given the
 * pack's `blanks`, it also says what is missing: `[Volcán: ____]`.
 */
export function fill(text: string, values: Values, blanks: Pack['blanks'] = {}): Filled {
  const pieces = splitAtBlanks(text);
  const fixed = pieces.filter((_, place) => place % 2 === 0).join('');
  const capitals = /\p{Lu}/u.test(fixed) && !/\p{Ll}/u.test(fixed);

  const parts = pieces.flatMap((piece, place): Part[] => {
    if (place % 2 === 0) return piece ? [{ text: piece }] : [];
    const given = values[piece];
    const typed = typeof given === 'string' ? given.trim() : '';
    const value = pieces[place + 1]?.startsWith('.') ? typed.replace(/\.$/, '') : typed;
    if (!value) {
      const name = blanks[piece]?.label?.es;
      return [{ text: name ? `[${name}: ____]` : '[____]', blank: piece, missing: true }];
    }
    if (capitals) return [{ text: value.toUpperCase(), blank: piece }];
    const opensSentence = /[.!?] $/.test(pieces[place - 1] ?? '');
    return [{ text: opensSentence ? value.charAt(0).toUpperCase() + value.slice(1) : value, blank: piece }];
  });

  return {
    text: parts.map((part) => part.text).join(''),
    parts,
    missing: [...new Set(parts.flatMap(({ blank, missing }) => (blank && missing ? [blank] : [])))],
  };
}

export interface Occasion {
  now: Seconds;
  /** When the level was declared, if there is an alert. */
  declared?: Seconds;
  zone: string;
  /** The unit's name. */
  unit?: string;
}

export function greetingAt(now: Seconds, zone: string): string {
  const { hour } = wallTime(now, zone);
  return hour < 5 || hour >= 19 ? 'Buenas noches' : hour < 12 ? 'Buenos días' : 'Buenas tardes';
}

/** Values for the blanks that fill themselves. Spread what staff typed over them. */
export function automaticBlanks(pack: Pack, { now, declared, zone, unit }: Occasion): Record<string, string> {
  const byKind: Partial<Record<Blank['kind'], string>> = {
    greeting: greetingAt(now, zone),
    now: formatDateTime(now, zone),
    today: formatDate(now, zone),
    declared: declared === undefined ? undefined : formatDateTime(declared, zone),
    unit,
  };
  return Object.fromEntries(
    Object.entries(pack.blanks).flatMap(([id, { kind }]) => (byKind[kind] ? [[id, byKind[kind]]] : [])),
  );
}

export interface Length {
  count: number;
  limit: number | undefined;
  /** How many characters do not fit; 0 when all do. */
  over: number;
}

/** Counts a text against a mechanism's limit, "Ó" being one character however it was typed. It never cuts. */
export function measure(text: string, mechanism?: Pick<Mechanism, 'limit'>): Length {
  // Older phones have no Segmenter; for Spanish and Kichwa, composed code points give the same count.
  const characters = 'Segmenter' in Intl ? new Intl.Segmenter().segment(text) : text.normalize('NFC');
  const count = [...characters].length;
  const limit = mechanism?.limit;
  return { count, limit, over: Math.max(0, count - (limit ?? count)) };
}

/** The word that opens every text of a drill or a test. */
export const MARKS = { drill: 'SIMULACRO', test: 'PRUEBA' } as const;

/** Pass every text through this as it leaves the app. Doing so twice marks it once. */
export function outgoing(text: string, mode: Mode): string {
  if (mode === 'real') return text;
  const mark = `${MARKS[mode]}: `;
  return text.startsWith(mark) ? text : mark + text;
}

export interface ScriptInMode extends Script {
  /** The hazard has no tone for this drill or test, so this is the real one, marked. Tell the user. */
  noOwnTone?: true;
}

/**
 * A script as it may be used in a mode. Outside a real alert a tone gives way to its own hazard's drill
 * or test tone, and any other script is marked.
 */
export function inMode({ pack, hazard, level }: Protocol, script: Script, mode: Mode): ScriptInMode {
  if (mode === 'real' || ['drill', 'drill-end', 'test'].includes(script.use)) return script;
  // The mark is Spanish: in any other language the text would still be heard as a real alert.
  const wordings = script.wordings
    .filter(({ language }) => language.startsWith('es'))
    .map((wording) => ({ ...wording, text: outgoing(wording.text, mode) }));
  if (script.use !== 'tone') return { ...script, wordings };

  // The drill tone orders an evacuation, so it cannot stand in for a cancellation.
  const use = mode === 'drill' && level.ends ? 'drill-end' : mode;
  const tones = pack.scripts.filter((tone) => tone.use === use);
  const own = tones.find((tone) => tone.hazard === hazard.id) ?? tones.find((tone) => !tone.hazard);
  return own ?? { ...script, wordings, noOwnTone: true };
}

/** The scripts that a step calls for, as they may be used in this mode. */
export function scriptsFor(protocol: Protocol, step: Step, mode: Mode): ScriptInMode[] {
  return scriptsOf(protocol, step).map((script) => inMode(protocol, script, mode));
}
