import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { concat, toBase64url } from '../../../src/core/records/bytes';
import { KINDS } from '../../../src/core/records/catalogue';
import { encodePayload, toCbor } from '../../../src/core/records/codec';
import { idOf, open } from '../../../src/core/records/envelope';
import { LIMITS } from '../../../src/core/records/limits';
import { examine } from '../../../src/core/trust/examine';
import { alertDraft, NOW, packs, UNITS, world } from '../world';

const REVISION = 'AAECAwQFBgcICQoL';
const header = {
  code: 1,
  author: 'ERERERERERER',
  counter: 7,
  time: NOW,
  offset: -2,
  unit: 'IiIiIiIi',
  circle: 'staff',
  to: [],
  readers: [],
  mode: 'real',
  about: REVISION,
};
const unsigned = (payload) => ({ bytes: concat([payload, new Uint8Array(64)]) });

test('a receipt is, byte for byte, what docs/records.md shows', async () => {
  const payload = encodePayload(header, {});
  expect(Buffer.from(payload).toString('hex')).toBe(
    ['8a', '01', '01', '49111111111111111111', '07', '1a69a54380', '21', '46222222222222', '01', '00']
      .concat('4c000102030405060708090a0b')
      .join(''),
  );
  expect(await open(unsigned(payload))).toMatchObject({ ...header, kind: 'receipt', body: {} });
  expect(await idOf(unsigned(payload).bytes)).toBe('tX0BxGVY11xWT3Q4');
});

test('every kind has a number of its own, which is the one that docs/records.md gives it for good', () => {
  const page = readFileSync(`${import.meta.dirname}/../../../docs/records.md`, 'utf8');
  const [, section] = /^## Kinds$(.*?)^## /ms.exec(page);
  const listed = [...section.matchAll(/(\d+) (?:\| )?`(\w+)`/g)].map(([, code, name]) => `${code} ${name}`);
  const kinds = Object.entries(KINDS).map(([name, { code }]) => `${code} ${name}`);
  expect(kinds.sort()).toEqual(listed.sort());
  expect(new Set(Object.values(KINDS).map(({ code }) => code)).size).toBe(kinds.length);
});

test('a receipt leaves room for SIMULACRO in one SMS, even from a busy phone whose clock is decades out', () => {
  const payload = encodePayload({ ...header, counter: 65_535, offset: -NOW, mode: 'drill' }, {});
  expect(`SIMULACRO ${toBase64url(unsigned(payload).bytes)}`.length).toBe(160);
});

test('no change to any one byte of a record is accepted', async () => {
  const { member, roster } = await world();
  const operator = await member('operator', UNITS.cotopaxi);
  const draft = {
    ...alertDraft('ec/volcano/red', { blanks: { volcano: 'Cotopaxi' } }),
    to: [UNITS.latacunga],
  };
  const { bytes } = await operator.parcel(draft);
  const known = roster();
  const verdict = async (changed) => {
    const record = await open({ bytes: changed });
    return typeof record === 'string' ? record : examine(record, known, packs);
  };
  expect(await verdict(bytes)).toBe('accepted');

  const masks = fc.sample(fc.integer({ min: 1, max: 255 }), { seed: 2, numRuns: bytes.length });
  for (const [at, random] of masks.entries()) {
    for (const mask of [1, 0x80, random]) {
      const changed = bytes.map((byte, i) => (i === at ? byte ^ mask : byte));
      expect(['accepted', 'held']).not.toContain(await verdict(changed));
    }
  }
});

test('a record cut off anywhere says that it is cut off', async () => {
  const { bytes } = unsigned(encodePayload({ ...header, code: 4 }, { text: 'Sirena norte sin energía' }));
  for (let size = 2; size < bytes.length; size++)
    expect(await open({ bytes: bytes.slice(0, size) })).toBe('truncated');
});

test('random bytes are refused, never thrown on', async () => {
  const property = fc.asyncProperty(fc.uint8Array({ maxLength: 200 }), async (bytes) => {
    expect(await open({ bytes })).toBeTypeOf('string');
  });
  await fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('each kind of bad record is refused by name', async () => {
  const entry = (body) => unsigned(encodePayload({ ...header, code: 4 }, body));
  const deep = Array.from({ length: 40 }).reduce((inner) => [inner], 0);
  expect(await open(entry({ text: 'x'.repeat(LIMITS.recordBytes) }))).toBe('oversized');
  expect(await open(entry({ text: 'x', deep }))).toBe('malformed');
  expect(await open(entry({ text: 'x', replaces: 'everything' }))).toBe('invalid-body');
  expect(await open(unsigned(toCbor([2, 'a later format'])))).toBe('unknown-version');
  expect(await open(unsigned(encodePayload({ ...header, time: LIMITS.time + 1 }, {})))).toBe('malformed');
  expect(await open({ bytes: concat([entry({ text: 'x' }).bytes, Uint8Array.of(0)]) })).toBe('malformed');
});

test('a kind and a field from a later version are kept', async () => {
  const later = unsigned(encodePayload({ ...header, code: 99 }, { novelty: [1, 2] }));
  expect(await open(later)).toMatchObject({ kind: 'unknown', code: 99, bytes: later.bytes });
  const extended = unsigned(encodePayload({ ...header, code: 4 }, { text: 'Hola', novelty: true }));
  expect(await open(extended)).toMatchObject({ kind: 'entry', body: { text: 'Hola', novelty: true } });
});

test('two signatures of one payload are one record', async () => {
  const { member } = await world();
  const staff = await member('staff', UNITS.latacunga);
  const [first, second] = await Promise.all(
    [1, 2].map(() => staff.write({ kind: 'receipt', about: REVISION, body: {} }, { counter: 1 })),
  );
  expect(first.bytes).not.toEqual(second.bytes);
  expect(first.id).toBe(second.id);
});

test('a value hidden from the schema under __proto__ is refused', async () => {
  const body = { ...alertDraft('ec/volcano/red').body, blanks: JSON.parse('{"__proto__": 5}') };
  expect(await open(unsigned(encodePayload({ ...header, code: 100 }, body)))).toBe('malformed');
});
