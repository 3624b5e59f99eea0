/** The SMS alphabet and lengths of 3GPP TS 23.038. One character outside it more than doubles a message's cost. */

const BASIC =
  '@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞÆæßÉ !"#¤%&\'()*+,-./0123456789:;<=>?' +
  '¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà';
/** Each takes an escape and a septet. */
const EXTENDED = '\f^{}\\[~]|€';

/** Characters in a message of one segment, and in each segment of a longer one. */
export const GSM = { alone: 160, joined: 153 } as const;
const UCS2 = { alone: 70, joined: 67 } as const;

export function segmentsOf(text: string): number {
  const characters = [...text];
  const isGsm = characters.every((each) => BASIC.includes(each) || EXTENDED.includes(each));
  const { alone, joined } = isGsm ? GSM : UCS2;
  const widths = characters.map((each) => (isGsm && EXTENDED.includes(each) ? 2 : each.length));
  if (widths.reduce((sum, width) => sum + width, 0) <= alone) return 1;

  // A pair is never split between two segments.
  let [segments, used] = [1, 0];
  for (const width of widths) {
    if (used + width > joined) [segments, used] = [segments + 1, 0];
    used += width;
  }
  return segments;
}

/** The text on one line, in characters of one septet each: á becomes a, while é and ñ, which GSM has, stay. */
export function toGsm(text: string): string {
  const plain = text
    .normalize('NFC')
    .replace(/[“”«»]/g, '"')
    .replace(/[‘’´`]/g, "'")
    .replace(/[–—·]/g, '-');
  return [...plain]
    .map((each) => (BASIC.includes(each) ? each : each.normalize('NFD').charAt(0)))
    .map((each) => (BASIC.includes(each) ? each : ' '))
    .join('')
    .replace(/\s+/g, ' ')
    .trim();
}
