import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { KINDS } from '../../../src/core/records/catalogue';
import { explainError } from '../../../src/formats/read/explain';
import { corpus, corpusAbsent } from '../../corpus';
import { take } from '../cap/records';
import { area, atom, cap, info, messageIn, messagesIn, pair, read, SQUARE } from '../cap/samples';

const bytes = (text: string) => Buffer.from(text, 'latin1');

describe('a file that is no alert', () => {
  it.each([
    ['a PDF', bytes('%PDF-1.7\n')],
    ['an image', bytes('\xff\xd8\xff\xe0')],
    ['a recording', bytes('OggS\0')],
    ['a spreadsheet', zipSync({ 'xl/workbook.xml': bytes('x') })],
    ['a spreadsheet', 'nombre;cargo\nAna;Técnica'],
    ['a compressed archive', zipSync({ 'alerta.xml': bytes(cap()) })],
    ['an HTML page', '<!DOCTYPE html><html><body><p>Inicie sesión<br></body></html>'],
    ['a map', '<?xml version="1.0"?><kml><Document/></kml>'],
    ['JSON', '{"alert": 1}'],
    ['XML with no CAP', '<factura><alert>1</alert></factura>'],
    ['a link', 'https://example.org/alerta.xml\n'],
    ['binary', Uint8Array.from({ length: 99 }, (_, i) => (i % 7) + 1)],
    ['plain text', 'Buenas noches'],
    ['empty', bytes('\xef\xbb\xbf \n')],
    ['cut off', cap().slice(0, -40)],
  ])('is said to be %s', (words, input) => {
    const { items, errors } = read(input);
    expect([items, errors.map(explainError)]).toEqual([[], [expect.stringContaining(words)]]);
  });
});

describe('seeded fuzz', () => {
  const full = cap(
    { msgType: 'Update', references: 's,A-0,2026-03-01T02:00:00-05:00' },
    info({
      expires: '2026-03-02T03:00:00-05:00',
      parameter: pair('nivel', 'Alerta Roja'),
      area: area({ polygon: SQUARE, circle: '-1,-78 20', geocode: pair('DPA', '501') }),
    }),
  );
  const seeds = [
    full,
    atom(
      `<entry><link href="1.xml"/><updated>2026-03-01T08:00:00Z</updated><content>${full}</content></entry>`,
    ),
  ];
  const scraps = [
    '',
    '<',
    '>',
    '&',
    '"',
    ',',
    ' ',
    '-',
    '0',
    '9999',
    '1e999',
    '180',
    '\0',
    '\ud800',
    '<![CDATA[',
    '<!--',
    '&#0;',
    '__proto__',
    '</info>',
    '<info>',
  ];
  const edits = fc.array(fc.tuple(fc.nat(5000), fc.nat(6), fc.constantFrom(...scraps)), {
    minLength: 1,
    maxLength: 4,
  });

  it('turns any damaged alert or feed into an error or a valid record', { timeout: 60_000 }, async () => {
    let records = 0;
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...seeds), edits, async (seed, changes) => {
        const damaged = changes.reduce((text, [place, cut, scrap]) => {
          const start = place % text.length;
          return text.slice(0, start) + scrap + text.slice(start + cut);
        }, seed);
        const taken = messageIn(damaged) && (await take(damaged));
        if (!taken) return;
        records++;
        expect(KINDS.alert.body.safeParse(taken.draft.body).error).toBeUndefined();
      }),
      { seed: 14, numRuns: 3000 },
    );
    expect(records).toBeGreaterThan(100);
  });

  it('places any run of numbers without a crash', { timeout: 60_000 }, async () => {
    const number = fc.oneof(
      fc.integer({ min: -400, max: 400 }),
      fc.constantFrom(0, 90, -90, 180, -180),
      fc.double(),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(number, number)), async (points) => {
        const taken = await take(
          cap({}, info({ area: area({ polygon: points.join(' '), circle: points[0]?.join() }) })),
        );
        expect(taken?.draft.body.headline).toBe('Ceniza en Cañar');
      }),
      { seed: 15, numRuns: 500 },
    );
  });

  it('answers any bytes with an error', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 300 }), (input) => read(input).errors.length === 1),
      { seed: 16, numRuns: 500 },
    );
  });

  // A pattern that backtracks would take minutes on each of these.
  it.each(['<', '<![CDATA[', '<!--', '<?xml ', '&#1', ' ', ',', '1', 'a', 'no active ', '<a '])(
    'does not hang on %j repeated',
    { timeout: 60_000 },
    async (scrap) => {
      const run = scrap.repeat(200_000 / scrap.length);
      const text = run.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
      expect(read(run).errors).toHaveLength(1);
      const filled = info({
        event: text,
        headline: text,
        expires: text,
        area: area({ polygon: text, circle: text }),
      });
      expect((await take(cap({ references: text }, filled)))?.draft.mode).toBe('real');
    },
  );
});

it('reads a feed three times the size of the largest real one', { timeout: 60_000 }, () => {
  const entry = `<entry><content>${cap({}, info({ description: 'Lluvia. '.repeat(700) }))}</content></entry>`;
  expect(messagesIn(Buffer.from(atom(entry.repeat(1000))))).toHaveLength(1000);
});

describe.skipIf(corpusAbsent)('real files', () => {
  it.each([
    ['cap', /^cap$/],
    ['feeds', /^(cap|atom|rss)$/],
    ['ptwc', /^ptwc$/],
    ['nhc', /^nhc$/],
  ])('reads all of %s/', { timeout: 60_000 }, (folder, format) => {
    for (const name of readdirSync(join(corpus, folder))) {
      const { items, errors } = read(readFileSync(join(corpus, folder, name)));
      expect(errors, name).toEqual([]);
      expect(items.length === 0, name).toBe(name.includes('placeholder'));
      for (const item of items) expect(item.format, name).toMatch(format);
    }
  });
});
