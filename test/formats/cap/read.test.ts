import { describe, expect, it } from 'vitest';
import { chooseInfo } from '../../../src/formats/cap/choose-info';
import { readStamp } from '../../../src/formats/cap/time';
import { area, at, cap, info, LATACUNGA, messageIn, messagesIn, pair, SQUARE } from './samples';

const codes = (xml: string) => messageIn(xml).warnings.map(({ code }) => code);
const drawn = (polygon: string) => cap({}, info({ area: area({ polygon }) }));
const coverage = (xml: string, point: readonly [number, number] = LATACUNGA) =>
  chooseInfo(messageIn(xml), 'es', { point }).coverage;

describe('reading CAP', () => {
  it('reads a sound message with no warning, and keeps its original', () => {
    expect(messageIn(cap())).toMatchObject({
      identifier: 'A-1',
      sender: 'sala@example.org',
      sent: at('2026-03-01T08:00:00Z'),
      status: 'actual',
      type: 'alert',
      warnings: [],
      original: cap(),
    });
  });

  it.each([
    [
      'a prefix',
      cap()
        .replace(/<(\/?)/g, '<$1c:')
        .replace('xmlns', 'xmlns:c'),
    ],
    ['Latin-1', Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${cap()}`, 'latin1')],
    [
      'UTF-16 that claims to be UTF-8',
      Buffer.from(`\uFEFF<?xml version="1.0" encoding="UTF-8"?>${cap()}`, 'utf16le'),
    ],
    ['a greeting and a farewell round it', `Buenas noches, reenvío:\n${cap()}\nSaludos`],
    [
      'an EDXL-DE envelope',
      `<EDXLDistribution><contentObject><xmlContent>${cap()}</xmlContent></contentObject></EDXLDistribution>`,
    ],
  ])('reads the same with %s', (_, input) => {
    expect(messageIn(input).infos).toEqual(messageIn(cap()).infos);
  });

  it('reads documents saved one after another', () => {
    const file = ['A-1', 'A-2']
      .map((identifier) => `<?xml version="1.0"?>\n${cap({ identifier })}\n`)
      .join('');
    expect(messagesIn(file).map(({ identifier }) => identifier)).toEqual(['A-1', 'A-2']);
  });

  it("reads CAP 1.0's codes, references and certainty", () => {
    const old = info({ certainty: 'Very Likely', area: area({ geocode: 'DIVIPOLA=5380' }) });
    expect(messageIn(cap({ references: 'A-0/sala@example.org' }, old))).toMatchObject({
      references: [{ sender: 'sala@example.org', identifier: 'A-0' }],
      infos: [{ certainty: 'likely', areas: [{ geocodes: [{ scheme: 'DIVIPOLA', value: '05380' }] }] }],
      warnings: [{ code: 'code-without-zero', value: '05380' }],
    });
  });

  it.each([
    's,1,2026-03-01T02:00:00-05:00\n s,2,2026-03-01T02:30:00-05:00',
    's, 1, x,s, 2, x',
    's,1 s,2',
    '1 2',
  ])('finds both references in %j', (references) => {
    expect(messageIn(cap({ references })).references.map(({ identifier }) => identifier)).toEqual(['1', '2']);
  });

  it('warns of an update that refers to nothing and says nothing', () => {
    expect(codes(cap({ msgType: 'Update' }, ''))).toEqual(['no-references', 'no-info']);
  });

  it('does not take a status in Spanish for a real alert', () => {
    expect(messageIn(cap({ status: 'SIMULACRO' })).status).toBe('exercise');
  });

  it('reads an expiry with no zone in the zone of the sending, not five hours early', () => {
    const [block] = messageIn(cap({}, info({ expires: '2026-03-01T06:00:00' }))).infos;
    expect(block.expires).toBe(at('2026-03-01T11:00:00Z'));
  });

  it('keeps no link that would run a script', () => {
    expect(messageIn(cap({}, info({ web: 'javascript:alert(1)' }))).infos[0].web).toBe('');
  });

  it.each([
    ['2026-03-01T03:00:00.770-0500', '2026-03-01T08:00:00Z'],
    ['Sun, 1 Mar 2026 03:00 EST', '2026-03-01T08:00:00Z'],
    ['mié, 01 abr 2026 03:00:00 +0000', '2026-04-01T03:00:00Z'],
    ['2026-02-30T03:00:00Z', undefined],
    ['01/03/2026 03:00', undefined],
  ])('reads the time %s as %s', (text, iso) => {
    expect(readStamp(text)?.time).toBe(iso && at(iso));
  });
});

describe('polygons as agencies draw them', () => {
  it('reads one that starts with a line break like a compact one (field fault 15)', () => {
    const loose = messageIn(drawn(`\r\n\t${SQUARE.replaceAll(' ', '\n  ').replaceAll(',', ', ')} \n`));
    expect(loose.infos).toEqual(messageIn(cap()).infos);
    expect(loose.warnings).toEqual([]);
  });

  const round = Array.from({ length: 6000 }, (_, i) => {
    const angle = (i / 6000) * 2 * Math.PI;
    return `${(-1 + Math.sin(angle)).toFixed(5)},${(-78.6 + Math.cos(angle)).toFixed(5)}`;
  });

  it.each([
    ['open', round, 'open-polygon'],
    [
      'self-crossing',
      [...round.slice(0, 3000), ...round.slice(3000).reverse(), round[0]],
      'self-crossing-polygon',
    ],
    ['scribbled', [...round.map((_, i) => round[(i * 2999) % 6000]), round[0]], 'self-crossing-polygon'],
  ])(
    'shows an alert whose 6,000 points are %s, with its area doubtful (field fault 14)',
    (_, points, code) => {
      const xml = drawn(points.join(' '));
      expect(codes(xml)).toEqual([code]);
      expect(messageIn(xml).infos[0].areas[0].doubtful).toBe(true);
      expect(coverage(xml)).not.toBe('outside');
      expect(coverage(xml, [19.4, -99.1])).toBe('outside');
    },
  );

  it('has no doubt of a sound polygon of 6,000 points', () => {
    expect(codes(drawn([...round, round[0]].join(' ')))).toEqual([]);
  });

  it('asks to check the area in the notch of a bow tie', () => {
    expect(coverage(drawn('0,-80 4,-76 0,-76 4,-80 0,-80'), [0.2, -78])).toBe('unknown');
  });

  it('finds Ecuador in a polygon written longitude first', () => {
    const xml = drawn('-79,-1 -78,-1 -78,0 -79,0 -79,-1');
    expect([coverage(xml), codes(xml)]).toEqual(['inside', ['swapped-coordinates']]);
  });

  it('reads decimal commas', () => {
    const [{ polygons }] = messageIn(drawn('-1,5,-79,25 -1,5,-78,0 0,0,-78,0 -1,5,-79,25')).infos[0].areas;
    expect(polygons).toEqual([
      [
        [-1.5, -79.25],
        [-1.5, -78],
        [0, -78],
        [-1.5, -79.25],
      ],
    ]);
  });

  it('does not go silent on a polygon that it cannot read', () => {
    expect(coverage(drawn('ver mapa adjunto'))).toBe('unknown');
  });
});

describe('choosing the block to show', () => {
  const pick = (infos: string[], language = 'es', unit = {}) =>
    chooseInfo(messageIn(cap({}, infos.join(''))), language, { point: LATACUNGA, ...unit }).info?.headline;
  const english = info({ language: 'en-US', headline: 'ash' });

  it("takes the reader's language, even from a translation that repeats no area", () => {
    const blocks = [english, info({ headline: 'ceniza', area: undefined })];
    expect([pick(blocks), pick(blocks, 'en')]).toEqual(['ceniza', 'ash']);
  });

  it("takes the unit's area over a worse one far away", () => {
    expect(pick([info({ severity: 'Extreme', area: area({ circle: '19,-99 10' }) }), english])).toBe('ash');
  });

  it('takes the block in force over an all-clear for the same place', () => {
    expect(pick([info({ responseType: 'AllClear', severity: 'Extreme' }), info({ headline: 'sigue' })])).toBe(
      'sigue',
    );
  });

  it('takes the block that names the country, where areas are only words', () => {
    const blocks = ['ECUADOR.', 'PANAMA.'].map((areaDesc) =>
      info({ headline: areaDesc, area: area({ areaDesc, geocode: pair('X', '1') }) }),
    );
    expect(pick(blocks, 'es', { country: 'PA' })).toBe('PANAMA.');
  });
});
