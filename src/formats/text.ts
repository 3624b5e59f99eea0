/** The one place where a file's bytes become text. */

export interface DecodedText {
  text: string;
  /** `windows-1252` is a guess, unless the file declared it: it is what remains when UTF-8 fails. */
  encoding: string;
}

// Node 20 decodes windows-1252 as Latin-1, which loses these, from 0x80 on.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decodeAs(bytes: Uint8Array, label: string, fatal: boolean): DecodedText | undefined {
  try {
    const decoder = new TextDecoder(label, { fatal });
    const { encoding } = decoder;
    const text = decoder.decode(bytes).replace(/^\uFEFF+/, '');
    if (encoding !== 'windows-1252') return { text, encoding };
    return {
      text: text.replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252.charAt(c.charCodeAt(0) - 0x80)),
      encoding,
    };
  } catch {
    return undefined;
  }
}

/** UTF-16 by its byte-order mark or, with none, by the zeros that Latin text leaves in every other byte. */
function utf16(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 512);
  const zeros = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (odd > head.length / 3 && even < odd / 8) return 'utf-16le';
  if (even > head.length / 3 && odd < even / 8) return 'utf-16be';
  return undefined;
}

/**
 * The bytes count for more than what the file declares, because editors change the one and not the other:
 * UTF-16 if it looks so, else UTF-8 if it is valid, else the declared encoding, else Windows-1252.
 */
export function decodeText(bytes: Uint8Array, declared?: string): DecodedText {
  const wide = utf16(bytes);
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return (
    (wide ? decodeAs(bytes, wide, false) : decodeAs(bytes, 'utf-8', !marked)) ??
    (declared && !/^utf/i.test(declared) ? decodeAs(bytes, declared, false) : undefined) ??
    decodeAs(bytes, 'windows-1252', false) ?? { text: '', encoding: 'utf-8' }
  );
}
