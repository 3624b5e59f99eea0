import { concat, fromBase64url, type Bytes } from '../../core/records/bytes';
import type { Bundle, BundleFault } from './bundle';
import { unpackBundle } from './pack';

/**
 * A bundle as plain text. Browsers share only a few types of file, none of them an archive; text also passes through
 * chats and Bluetooth unchanged, and can be pasted.
 */

const BEGIN = '-----BEGIN CHASKI-----';
const END = '-----END CHASKI-----';
/** 76 characters. */
const LINE_BYTES = 57;
/** A multiple of 4, so that each piece decodes alone. */
const PIECE = 65_536;

/** `note` tells someone who opens the file in a text viewer what to do with it. Readers ignore it. */
export function armour(packed: Uint8Array, note = ''): string {
  const lines = [];
  for (let at = 0; at < packed.length; at += LINE_BYTES)
    lines.push(btoa(String.fromCharCode(...packed.subarray(at, at + LINE_BYTES))));
  return [note, BEGIN, ...lines, END, ''].join('\n').trimStart();
}

/** Every bundle in a text, or why it cannot be read. Empty if the text has none. */
export function findBundles(text: string): (Bundle | BundleFault)[] {
  // Word processors turn dashes into longer ones.
  const [before = '', ...blocks] = text.split(/[-–—]\s*BEGIN\sCHASKI\s*[-–—]+/);
  const end = /[-–—]\s*END\sCHASKI/;
  const found = blocks.map((block) => {
    const length = block.search(end);
    if (length < 0) return 'cut-off';
    const packed = decode(block.slice(0, length));
    return packed ? unpackBundle(packed) : 'damaged';
  });
  return end.test(before) ? ['cut-off', ...found] : found;
}

function decode(block: string): Bytes | undefined {
  const base64 = block.replace(/[^A-Za-z0-9+/]+/g, '');
  const pieces = [];
  try {
    for (let at = 0; at < base64.length; at += PIECE)
      pieces.push(fromBase64url(base64.slice(at, at + PIECE)));
  } catch {
    return undefined;
  }
  return concat(pieces);
}
