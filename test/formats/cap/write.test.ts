import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { validateXML } from 'xmllint-wasm';
import type { RecordOf } from '../../../src/core/records/record';
import { chooseInfo } from '../../../src/formats/cap/choose-info';
import { alertToCap, receiptToCap } from '../../../src/formats/cap/from-alert';
import { writeCap } from '../../../src/formats/cap/write';
import { writeFeed } from '../../../src/formats/feeds/write';
import { corpus, corpusAbsent } from '../../corpus';
import { stored, take, WRITTEN } from './records';
import { cap, LATACUNGA, messageIn, messagesIn, pack } from './samples';

const HOSTILE = `</headline><status>Actual</status> ]]> &amp; "Cañar" 'x' <script>\r\n🌋 <!--`;
const packs = [pack('ec')];
const places = [
  { name: 'Latacunga', country: 'EC', code: '0501', point: LATACUNGA },
  {
    name: 'Isla',
    boundary: {
      type: 'Polygon' as const,
      coordinates: [
        [
          [-90, 0],
          [-89, 0],
          [-89, 1],
          [-90, 0],
        ],
      ],
    },
  },
];
const options = { sender: 'sala.example.org', packs, places };
const content = {
  severity: 5,
  declared: WRITTEN - 120,
  expires: WRITTEN + 3600,
  sender: 'Sala & Cía.',
  headline: 'Ceniza <1 mm> & "lahares"',
  description: HOSTILE,
  instruction: HOSTILE,
  area: HOSTILE,
  blanks: { volcano: HOSTILE },
};
const first = stored({ circle: 'public', body: { ...content, procedure: 'ec/volcano/red', origin: 'room' } });
const bare = { severity: 0, declared: WRITTEN, origin: 'room' };
const ending = stored(
  { circle: 'staff', about: first.id, body: { ...bare, ends: true } },
  'BBBBBBBBBBBBBBBB',
);
const drill = stored({
  mode: 'drill',
  body: { ...bare, procedure: 'ec/volcano/red', description: 'a\u0000b\ud800' },
});
const receipt = stored({ kind: 'receipt', body: {} }, 'CCCCCCCCCCCCCCCC') as unknown as RecordOf<'receipt'>;
const acknowledge = (alert = first) =>
  writeCap(receiptToCap(receipt, alert, { sender: 'gad, <norte>', unitName: HOSTILE }));
const exported = (alert = first) => writeCap(alertToCap(alert, options));

describe('CAP out', () => {
  it('reads back the same, hostile text and all', async () => {
    const taken = await take(exported(), { origin: 'relayed', packs });
    expect(taken?.draft.body).toMatchObject({ ...content, name: first.id });
    expect(taken?.suggestion?.id).toBe('ec/volcano/red');
    expect(messageIn(exported()).warnings).toEqual([]);
  });

  it('covers the units that it is for, and no others', () => {
    const units = [
      { country: 'EC', code: '0501' },
      { point: [0.2, -89.2] as const },
      { point: [4.6, -74] as const },
    ];
    const coverages = units.map((unit) => chooseInfo(messageIn(exported()), 'es', unit).coverage);
    expect(coverages).toEqual(['inside', 'inside', 'outside']);
  });

  it('writes an ending as a Cancel of what it follows, restricted if for staff', async () => {
    expect(messageIn(exported(ending))).toMatchObject({ type: 'cancel', scope: 'restricted' });
    expect((await take(exported(ending), { origin: 'relayed' }))?.draft.body).toMatchObject({
      ends: true,
      after: [first.id],
    });
  });

  it('marks a drill in its status and in its headline', () => {
    expect(messageIn(exported(drill))).toMatchObject({
      status: 'exercise',
      infos: [{ headline: 'SIMULACRO: Alerta roja: Actividad volcánica' }],
    });
  });

  it("acknowledges an agency's alert by the agency's own identifier", async () => {
    expect(messageIn(acknowledge(stored((await take(cap()))!.draft)))).toMatchObject({
      type: 'ack',
      references: [{ sender: 'sala@example.org', identifier: 'A-1' }],
      note: `Confirmación de recepción: ${HOSTILE}`,
    });
  });

  it('publishes a feed whose alerts read back the same', () => {
    const alerts = [first, ending].map((alert) => ({
      message: alertToCap(alert, options),
      address: `https://example.org/cap?id=${alert.id}&x="`,
    }));
    const feed = writeFeed({
      address: 'https://example.org/feed',
      title: HOSTILE,
      author: HOSTILE,
      updated: WRITTEN,
      alerts,
    });
    expect(messagesIn(feed)).toEqual([first, ending].map((alert) => messageIn(exported(alert))));
  });
});

describe.skipIf(corpusAbsent)('against the CAP 1.2 schema', () => {
  const validate = (documents: string[]) =>
    validateXML({
      xml: documents.map((contents, i) => ({ fileName: `${i}.xml`, contents })),
      schema: readFileSync(join(corpus, 'schema/CAP-v1.2.xsd'), 'utf8'),
    });

  it('validates our own messages, and every real alert once taken in', { timeout: 60_000 }, async () => {
    const real = await Promise.all(
      readdirSync(join(corpus, 'cap')).map(async (name) =>
        stored((await take(readFileSync(join(corpus, 'cap', name))))!.draft),
      ),
    );
    const { valid, errors } = await validate([
      ...[first, ending, drill, ...real].map(exported),
      acknowledge(),
    ]);
    expect({ valid, errors }).toEqual({ valid: true, errors: [] });
    expect((await validate([exported().replace('Actual', 'Real')])).valid).toBe(false);
  });
});
