import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { utf8 } from '../../../src/core/records/bytes';
import { armour, findBundles } from '../../../src/formats/bundle/armour';
import { BUNDLE_FAULTS, BUNDLE_LIMITS } from '../../../src/formats/bundle/bundle';
import { packBundle, unpackBundle } from '../../../src/formats/bundle/pack';
import { decodeText } from '../../../src/formats/text';
import { NOW } from '../../core/world';

const bundle = {
  cover: { purpose: 'pending', from: `B${'A'.repeat(86)}`, made: NOW },
  records: [{ bytes: utf8('first') }, { bytes: utf8('second'), sidecar: utf8('its details') }],
  files: [utf8('a recording')],
  packs: [utf8('{}')],
};
const packed = packBundle(bundle);
const plain = gunzipSync(packed);
const text = armour(packed, 'Ábralo en Chaski.');

describe('a bundle', () => {
  it('is ordinary gzip, in the documented form', () => {
    expect(plain.subarray(0, 8).toString('latin1')).toBe('CHASKI\x01\x00');
    expect(plain.includes(Buffer.from('\x01\x00\x00\x00\x05first', 'latin1'))).toBe(true);
    expect(unpackBundle(gzipSync(plain))).toEqual(bundle);
  });

  it.each(
    Object.entries({
      'as written': text,
      'with Windows line ends': text.replaceAll('\n', '\r\n'),
      'on one line': text.replaceAll('\n', ' '),
      'quoted in a mail': `Le reenvío:\n${text.replace(/^/gm, '> ')}\nSaludos`,
      'with a word processor’s dashes': text.replaceAll('--', '—'),
      'saved as UTF-16': decodeText(Buffer.from(`\ufeff${text}`, 'utf16le')).text,
    }),
  )('is read %s', (_, saved) => expect(findBundles(saved)).toEqual([bundle]));

  it('says that it is cut off at either end, and still reads the one beside it', () => {
    expect(findBundles(text.slice(0, 150) + text)).toEqual(['cut-off', bundle]);
    expect(findBundles(text.slice(100))).toEqual(['cut-off']);
    expect(findBundles('Buenas noches')).toEqual([]);
  });

  it('is never misread, whichever byte was damaged', () => {
    const results = [...packed].map((byte, i) => unpackBundle(packed.with(i, byte ^ 0x10)));
    for (const result of results) expect(['damaged', bundle]).toContainEqual(result);
    expect(results.filter((each) => each === 'damaged').length).toBeGreaterThan(packed.length - 16);
  });

  it('answers any edit of its content with a bundle or a cause', () => {
    fc.assert(
      fc.property(fc.nat(plain.length), fc.nat(9), fc.uint8Array({ maxLength: 9 }), (at, cut, put) => {
        const edited = Buffer.concat([plain.subarray(0, at), put, plain.subarray(at + cut)]);
        const result = unpackBundle(gzipSync(edited));
        expect(result in BUNDLE_FAULTS || Array.isArray(result.records)).toBe(true);
      }),
      { seed: 7, numRuns: 500 },
    );
  });

  it('skips entries that a later version added, and names a later format', () => {
    expect(unpackBundle(gzipSync(Buffer.concat([plain, Buffer.of(99, 0, 0, 0, 1, 7)])))).toEqual(bundle);
    expect(unpackBundle(gzipSync(plain.with(6, 2)))).toBe('later-version');
  });

  it('stops a small file that inflates past the limit, or into too many entries', () => {
    expect(unpackBundle(gzipSync(Buffer.alloc(BUNDLE_LIMITS.bytes + 1), { level: 1 }))).toBe('too-large');
    const empties = Buffer.alloc(5 * BUNDLE_LIMITS.entries, Buffer.of(1, 0, 0, 0, 0));
    expect(unpackBundle(gzipSync(Buffer.concat([plain, empties])))).toBe('too-large');
  });

  it('is not written if it could not be read back', () => {
    expect(packBundle({ ...bundle, files: [new Uint8Array(BUNDLE_LIMITS.bytes)] })).toBe('too-large');
  });
});
