import type { Bytes } from '../../core/records/bytes';

/** RFC 4648, with no padding. A QR code holds capitals and digits in 5.5 bits each, against 8 for base64. */
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';

export function toBase32(bytes: Uint8Array): string {
  return regroup([...bytes, 0], 8, 5)
    .slice(0, Math.ceil((bytes.length * 8) / 5))
    .map((digit) => ALPHABET.charAt(digit))
    .join('');
}

export function fromBase32(text: string): Bytes {
  const digits = [...text].map((character) => ALPHABET.indexOf(character));
  return Uint8Array.from(regroup(digits, 5, 8));
}

/** The same bits in groups of another width, less any left over. */
function regroup(values: number[], from: number, to: number): number[] {
  const groups = [];
  let [held, bits] = [0, 0];
  for (const value of values) {
    held = (held << from) | value;
    for (bits += from; bits >= to; bits -= to) groups.push((held >>> (bits - to)) & ((1 << to) - 1));
  }
  return groups;
}
