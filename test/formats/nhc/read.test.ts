import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { HOUR } from '../../../src/core/time/zoned';
import { cycloneApproach, windFields } from '../../../src/formats/nhc/approach';
import { isNhc, readNhc } from '../../../src/formats/nhc/read';
import { corpus, corpusAbsent } from '../../corpus';
import { at, cycloneRules, damaged, floods, JOURNEYS, numbersIn, sample } from '../bulletins/samples';

const hurricane = sample('nhc-hurricane');
const readAll = (text) => readNhc(text, cycloneRules);
const read = (text) => readAll(text)[0];
const upTo = (mark) => hurricane.slice(0, hurricane.indexOf(mark));
const depression = hurricane.replace(/MAX SUSTAINED[^]*?SEAS.*/, 'MAX SUSTAINED WINDS  30 KT.');
const issued = at('2030-12-31T12:00');

describe('a hurricane advisory', () => {
  it('gives the cyclone and its track into the new year', () => {
    const radii34 = [120, 60, 30, 30];
    expect(read(hurricane)).toMatchObject({
      sender: 'NHC',
      identifier: 'NHC-EP312030-7',
      sent: issued,
      status: 'actual',
      type: 'update',
      headline: 'HURRICANE FICTICIA FORECAST/ADVISORY NUMBER 7',
      cyclone: {
        name: 'FICTICIA',
        lat: 12,
        lon: -100,
        windKt: 100,
        radii34,
        category: 3,
        scale: expect.closeTo(2.631, 6),
      },
      dissipates: at('2031-01-03T12:00'),
      nextAdvisory: at('2030-12-31T18:00'),
      warnings: [],
    });
    expect(read(hurricane).track).toEqual([
      { time: at('2031-01-01T00:00'), lat: 14, lon: -100, windKt: 100, radii34 },
      { time: at('2031-01-01T12:00'), lat: 16, lon: -100, windKt: 90, radii34 },
      { time: at('2031-01-02T12:00'), lat: 20, lon: -100, windKt: 40 },
    ]);
  });

  it('for a depression takes its scale from its first position as a storm', () => {
    expect(read(depression).cyclone).toMatchObject({
      radii34: [0, 0, 0, 0],
      scaleRadii: [120, 60, 30, 30],
      scale: expect.closeTo(1.131, 6),
    });
  });

  it.each(JOURNEYS)('reads the same %s', (_, travel) => {
    expect(isNhc(travel(hurricane))).toBe(true);
    expect(readAll(travel(hurricane))).toEqual(readAll(hurricane));
  });

  it('in a feed is read apart from the other cyclones, and from the titles that name it', () => {
    const other = hurricane.replace('FICTICIA', 'THIRTY-TWO-E').replace('EP31', 'EP32');
    const item = (text) =>
      `<item><title>Forecast/Advisory Number 7</title><description><![CDATA[<pre>${text}</pre>]]></description></item>`;
    const names = readAll(`<rss>${item(hurricane)}${item(other)}</rss>`).map(({ cyclone }) => cyclone.name);
    expect(names).toEqual(['FICTICIA', 'THIRTY-TWO-E']);
  });

  it('is read whatever words lead to its position, or stand in for a forecast one', () => {
    const reworded = hurricane
      .replace('CENTER LOCATED NEAR', 'DISSIPATING NEAR')
      .replace('DISSIPATED', 'EXTRATROPICAL');
    expect(read(reworded)).toEqual(read(hurricane));
  });

  it('marked as a test is not real', () => {
    const marked = hurricane
      .replace('HURRICANE FICTICIA', 'TEST...HURRICANE FICTICIA')
      .replace('NUMBER   7', 'NUMBER 7...TEST');
    expect(read(marked)).toMatchObject({ status: 'test', cyclone: { name: 'FICTICIA' } });
  });

  it('cut off anywhere is refused or says so, and never gives a smaller scale', () => {
    const { scale } = read(hurricane).cyclone;
    for (let end = 0; end < hurricane.indexOf('REQUEST'); end++) {
      const cut = read(hurricane.slice(0, end));
      if (!cut.error) expect([cut.warnings[0], cut.cyclone.scale]).toEqual(['cut-off', scale]);
    }
  });

  it('that cannot be used says what it lacks', () => {
    expect(read(hurricane.slice(hurricane.indexOf('HURRICANE CENTER LOCATED')))).toEqual({
      error: 'no-time',
    });
    expect(read(hurricane.replace(/12.0N/g, '92.0N'))).toEqual({ error: 'no-position' });
    expect(read(upTo('34 KT'))).toEqual({ error: 'no-wind' });
    const publicAdvisory =
      'Hurricane Ficticia Advisory Number 7\nNWS National Hurricane Center Miami FL  EP312030';
    expect([isNhc(publicAdvisory), read(publicAdvisory)]).toEqual([true, { error: 'other-product' }]);
  });

  it('damaged at random never crashes or gives a figure that is no number', () => {
    const sound = (text) =>
      readAll(text).every((each) =>
        numbersIn([isNhc(text), each, each.error ?? cycloneApproach(each, [16, -99], issued)]).every(
          Number.isFinite,
        ),
      );
    fc.assert(fc.property(damaged(hurricane), sound), { seed: 1998, numRuns: 1000 });
  });

  it('flooded with one sign is still read', { timeout: 60_000 }, () => {
    for (const text of floods(hurricane)) expect(read(text).sent).toBe(issued);
  });
});

// A degree of latitude is 60 nautical miles, so these can be worked out by hand.
describe('the 34-knot line', () => {
  const approach = (point, hoursLater = 0, text = hurricane) =>
    cycloneApproach(read(text), point, issued + hoursLater * HOUR);

  it('reaches a unit twelve hours before the centre does', () => {
    const { phase, hours, km, leaves } = approach([16, -99.99]);
    expect(phase).toBe('approach');
    expect(hours).toBeCloseTo(12.05, 1);
    expect(km).toBeCloseTo(222.5, 0);
    expect((leaves - issued) / HOUR).toBeCloseTo(30, 0);
  });

  it('counts from now, not from the advisory', () => {
    expect(approach([16, -99.99], 5).hours).toBeCloseTo(7.05, 1);
    expect(approach([16, -99.99], 20)).toMatchObject({ phase: 'approach', hours: 0, km: 0 });
  });

  it('reaches a unit on the wide side, and misses one as far off on the narrow side', () => {
    expect(approach([16, -99]).phase).toBe('approach');
    const { phase, closest } = approach([16, -101]);
    expect(phase).toBe('passing');
    expect(closest.km).toBeCloseTo(106.9 - 55.6, 0);
  });

  it('is as near as the nearest quadrant, even if another faces the unit', () => {
    expect(approach([13.5, -100.1]).km).toBeCloseTo(10.8, 0);
  });

  it('keeps its size where the outlook gives no radii', () => {
    expect(approach([21, -99.99]).hours).toBeCloseTo(42.05, 1);
  });

  it('of a depression is the one it will have as a storm', () => {
    expect(windFields(read(depression))[0].radii34).toEqual([120, 60, 30, 30]);
  });

  it('once past is measured in kilometres', () => {
    expect(approach([12, -99.99], 24)).toEqual({ phase: 'departure', km: expect.closeTo(333.7, 0) });
  });

  it('is never said to miss on a forecast that is cut off, damaged or over', () => {
    expect(approach([19, -99.99], 0, upTo('FORECAST VALID 01/1200Z'))).toEqual({ phase: 'unknown' });
    expect(approach([21, -99.99], 0, hurricane.replace('20.0N', '2?.0N'))).toEqual({ phase: 'unknown' });
    expect(approach([16, -99.99], 100)).toEqual({ phase: 'unknown' });
  });
});

describe.skipIf(corpusAbsent)('real hurricane advisories', () => {
  const text = (file) => readFileSync(`${corpus}/nhc/${file}`, 'utf8');

  it.each([
    ['1998-td1-01.txt', 'AL011998-1', 'ONE', 11.5, -27, 25, [0, 0, 0, 0], 1.414, 5],
    ['2005-rita-17.txt', 'AL182005-17', 'RITA', 24.4, -86.8, 145, [150, 125, 100, 150], 4.974, 7],
    ['2013-ingrid-01.txt', 'AL102013-1', 'TEN', 19.7, -93.6, 30, [0, 0, 0, 0], 0.5655, 7],
    ['2013-ingrid-20.txt', 'AL102013-20', 'INGRID', 23.7, -99.9, 20, [0, 0, 0, 0], 0, 0],
    ['2014-amanda-15.txt', 'EP012014-15', 'AMANDA', 13.1, -111.6, 120, [80, 70, 60, 60], 3.272, 7],
    ['2017-td16-nate-03.txt', 'AL162017-3', 'SIXTEEN', 12.8, -82.7, 30, [0, 0, 0, 0], 0.424, 7],
    ['2019-fernand-01-corrected.txt', 'AL072019-1-CCA', 'SEVEN', 23.5, -94.3, 30, [0, 0, 0, 0], 0.471, 4],
    ['2020-zeta-10.txt', 'AL282020-10', 'ZETA', 20.2, -87.1, 70, [120, 110, 60, 70], 2.1965, 6],
    ['2023-otis-09.txt', 'EP182023-9', 'OTIS', 14.8, -99.1, 60, [50, 40, 30, 50], 0.801, 5],
    ['2024-aletta-02.txt', 'EP012024-2', 'ALETTA', 17.9, -107, 35, [40, 0, 0, 40], 0.377, 4],
    ['2024-beryl-06.txt', 'AL022024-6', 'BERYL', 10.4, -51.2, 75, [60, 30, 30, 40], 1.254, 8],
    ['2024-john-10-remnants.txt', 'EP102024-10', 'JOHN', 17.7, -100.6, 30, [0, 0, 0, 0], 0, 0],
    ['2024-milton-09-special.txt', 'AL142024-9', 'MILTON', 21.8, -92.2, 110, [60, 70, 70, 70], 2.772, 8],
  ])('%s is %s', (file, id, name, lat, lon, windKt, radii34, scale, positions) => {
    const advisory = read(text(file));
    expect(advisory).toMatchObject({
      identifier: `NHC-${id}`,
      cyclone: { name, lat, lon, windKt, radii34, scale: expect.closeTo(scale, 3) },
      warnings: [],
    });
    expect(advisory.track).toHaveLength(positions);
  });

  it('are the same inside the whole RSS feed', () => {
    expect(readAll(text('2020-zeta-09-in-rss.xml'))).toEqual(readAll(text('2020-zeta-09.txt')));
  });

  it('say that they are the last without cancelling anything', () => {
    const john = read(text('2024-john-10-remnants.txt'));
    expect(john).toMatchObject({ last: true, special: true, type: 'update' });
    expect(cycloneApproach(john, [16.86, -99.88], john.sent + HOUR)).toEqual({
      phase: 'departure',
      km: expect.closeTo(120.7, 0),
    });
  });

  it('bring Zeta to Cozumel, and take it away', () => {
    const story = ['04', '06', '08', '10', '12'].map((number) => {
      const advisory = read(text(`2020-zeta-${number}.txt`));
      const { phase, hours, km } = cycloneApproach(advisory, [20.5, -86.94], advisory.sent);
      return `${phase} ${Math.round(hours ?? km)}`;
    });
    expect(story).toEqual(['approach 30', 'approach 19', 'approach 8', 'approach 0', 'departure 70']);
  });

  it.each(JOURNEYS)('read the same %s', (_, travel) => {
    for (const file of readdirSync(`${corpus}/nhc`).filter((name) => name.endsWith('.txt'))) {
      expect(read(text(file)).warnings, file).toEqual([]);
      expect(readAll(travel(text(file))), file).toEqual(readAll(text(file)));
    }
  });
});
