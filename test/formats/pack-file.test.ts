import { expect, test } from 'vitest';
import { es } from 'zod/locales';
import { readPackFile } from '../../src/formats/pack-file';
import { ecuador, packs } from '../packs';

const text = JSON.stringify(ecuador, null, 2);
const read = (content: string, encoding: BufferEncoding = 'utf8') =>
  readPackFile(new Uint8Array(Buffer.from(content, encoding)), packs, es().localeError);

test('a pack saved by Notepad, with a byte-order mark or as UTF-16, is the same pack', () => {
  for (const encoding of ['utf8', 'utf16le'] as const) {
    expect(read(`\uFEFF${text.replaceAll('\n', '\r\n')}\r\n`, encoding)).toEqual({ pack: ecuador });
  }
});

test('accents pasted as separate marks are joined to their letters', () => {
  expect(read(text.normalize('NFD'))).toEqual({ pack: ecuador });
});

test('a word processor’s file, a lost comma and a wrong value are each told apart', () => {
  expect(read('PK\x03\x04')).toEqual({ fault: 'not-a-pack', details: [] });
  expect(read(text.replace('1,', '1'))).toMatchObject({ fault: 'not-json' });
  expect(read(text.replace('"format": 1', '"format": "uno"'))).toEqual({
    fault: 'invalid',
    details: ['format: Entrada inválida: se esperaba 1'],
  });
});
