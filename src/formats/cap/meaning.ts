import { fold } from '../../core/text/search';
import type { CapInfo, CapMessage } from './message';

/** What agencies mean, where they say it outside the field that CAP has for it. */

/** The codes of the Emergency Alert System's own tests, which it sends with status Actual. */
const TEST_CODES = ['RMT', 'RWT', 'NPT', 'DMO'];

export function hasTestCode({ infos }: CapMessage): boolean {
  return infos.some(({ eventCodes }) =>
    eventCodes.some(({ name, value }) => /^same$/i.test(name) && TEST_CODES.includes(value)),
  );
}

// The whole event's name, so that "Tsunami: clases canceladas" ends nothing.
const CANCELLATION = /^(tsunami (\w+ )?cancell?ation|cancelacion de (la )?(\w+ (de|por) )?tsunami)$/;

/** Whether the message ends its alert for those whom this block is for. */
export function endsAlert({ type, infos, references }: CapMessage, info: CapInfo | undefined): boolean {
  if (type === 'cancel') return true;
  if (!info) return type === 'update' && infos.length === 0 && references.length > 0;
  return info.responseTypes.includes('allclear') || CANCELLATION.test(fold(info.event));
}

const COLOUR_WORDS = {
  blue: /\b(azul|blue)\b/,
  green: /\b(verde|green)\b/,
  yellow: /\b(amarill[ao]|amarel[ao]|yellow)\b/,
  orange: /\b(naranja|anaranjad[ao]|laranja|orange)\b/,
  red: /\b(roj[ao]|vermelh[ao]|red)\b/,
  purple: /\b(morad[ao]|purpura|violeta|purple)\b/,
};

export type Colour = keyof typeof COLOUR_WORDS;

/** The colours that a text names, in Spanish, Portuguese or English. */
export function coloursIn(text: string): Colour[] {
  const folded = fold(text);
  return (Object.keys(COLOUR_WORDS) as Colour[]).filter((colour) => COLOUR_WORDS[colour].test(folded));
}

/** The hue, in degrees, below which each colour lies. */
const HUES: [number, Colour][] = [
  [15, 'red'],
  [45, 'orange'],
  [70, 'yellow'],
  [170, 'green'],
  [255, 'blue'],
  [330, 'purple'],
  [361, 'red'],
];

/** `#FFFE00` or `251 140 0`. */
function colourOfRgb(text: string): Colour | undefined {
  const hex = /^#([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i
    .exec(text)
    ?.slice(1)
    .map((pair) => parseInt(pair, 16));
  const [r = 0, g = 0, b = 0] = hex ?? /^(\d+) (\d+) (\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (Math.max(r, g, b) - Math.min(r, g, b) < 40) return undefined;
  const hue = ((Math.atan2(Math.sqrt(3) * (g - b), 2 * r - g - b) * 180) / Math.PI + 360) % 360;
  return HUES.find(([below]) => hue < below)?.[1];
}

/** The values of the parameters in which agencies put their own level. */
export function levelValues({ parameters, eventCodes }: CapInfo): string[] {
  return [...parameters, ...eventCodes]
    .filter(({ name }) => /nivel|semaforo|colou?r|level|^alerta$/.test(fold(name)))
    .map(({ value }) => value);
}

/** The agency's own colour. It is on the agency's scale, which need not be any protocol's. */
export function agencyColour(info: CapInfo): Colour | undefined {
  return levelValues(info)
    .map((value) => coloursIn(value)[0] ?? colourOfRgb(value))
    .find(Boolean);
}

/** One line to know the message by. */
export function headlineOf(message: CapMessage, info: CapInfo | undefined): string {
  return (info?.headline || info?.event || info?.description.slice(0, 160) || message.note).replace(
    /\s+/g,
    ' ',
  );
}
