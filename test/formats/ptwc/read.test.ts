import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tsunamiOutlook } from '../../../src/formats/ptwc/outlook';
import { isPtwc, readPtwc } from '../../../src/formats/ptwc/read';
import { corpus, corpusAbsent } from '../../corpus';
import { at, damaged, floods, JOURNEYS, numbersIn, sample } from '../bulletins/samples';

const threat = sample('ptwc-threat');
const old = sample('ptwc-old');
const read = (text) => readPtwc(text)[0];
const upTo = (text, mark) => text.slice(0, text.indexOf(mark));

describe('a tsunami bulletin', () => {
  it('gives the quake, the bands and the gauges', () => {
    expect(read(threat)).toMatchObject({
      sender: 'PTWC',
      identifier: 'PTWC-PAC-20301231T2350Z-2',
      event: 'PTWC-PAC-20301231T2321Z',
      sent: at('2030-12-31T23:50'),
      kind: 'threat',
      status: 'actual',
      type: 'update',
      headline: 'PTWC TSUNAMI THREAT MESSAGE',
      quake: {
        magnitude: 8.4,
        lat: -1.1,
        lon: -81.4,
        time: at('2030-12-31T23:21'),
        depthKm: 20,
        region: 'OFF THE COAST OF ECUADOR',
      },
      bands: [
        { level: 'over-3m', countries: ['ECUADOR'] },
        { level: '0.3-1m', countries: ['COLOMBIA', 'WALLIS AND FUTUNA', 'COSTA RICA', 'EL SALVADOR'] },
        { level: 'under-0.3m', countries: ['MEXICO', 'PERU'] },
      ],
      observations: [
        { place: 'DART 32067', time: at('2030-12-31T23:40'), heightM: 0.21, periodMinutes: 14 },
        { place: 'LA LIBERTAD EC', heightM: 2.4 },
      ],
      warnings: [],
    });
  });

  it("dates arrivals on both sides of New Year's midnight", () => {
    expect(read(threat).arrivals.slice(0, 2)).toEqual([
      { place: 'LA LIBERTAD', region: 'ECUADOR', lat: -2.2, lon: -81.2, time: at('2030-12-31T23:44') },
      { place: 'ESMERELDAS', region: 'ECUADOR', lat: 1.2, lon: -79.8, time: at('2031-01-01T00:02') },
    ]);
    const afterMidnight = read(threat.replace('2350 UTC TUE DEC 31 2030', '0010 UTC WED JAN 1 2031'));
    expect(afterMidnight.arrivals[0].time).toBe(at('2030-12-31T23:44'));
    expect(afterMidnight.observations[0].time).toBe(at('2030-12-31T23:40'));
  });

  it('in the old format has eastward longitudes, and each region on its first row only', () => {
    expect(read(old).arrivals).toEqual([
      { place: 'PUERTO QUEPOS', region: 'COSTA RICA', lat: 9.4, lon: -84.2, time: at('2011-02-28T23:52') },
      { place: 'CABO SAN ELENA', region: 'COSTA RICA', lat: 10.9, lon: -86, time: at('2011-03-01T00:09') },
      { place: 'ACAJUTLA', region: 'EL SALVADOR', lat: 13.6, lon: -89.8, time: at('2011-03-01T01:14') },
    ]);
  });

  it('in the old format ends with a cancellation, unless part of the warning stands', () => {
    const partly = old.replace('A TSUNAMI WARNING AND WATCH ARE IN EFFECT', 'TSUNAMI WATCH CANCELLATION');
    expect(read(partly).kind).toBe('threat');
    expect(read(partly.replaceAll('IS IN EFFECT FOR', 'IS NOW CANCELLED FOR'))).toMatchObject({
      kind: 'final',
      type: 'cancel',
      bands: [],
    });
  });

  it.each(JOURNEYS)('reads the same %s', (_, travel) => {
    for (const text of [threat, old]) {
      expect(isPtwc(travel(text))).toBe(true);
      expect(readPtwc(travel(text))).toEqual(readPtwc(text));
    }
  });

  it('keeps its identifier without the WMO heading, and has another once corrected', () => {
    expect(read(threat.slice(threat.indexOf('TSUNAMI MESSAGE')))).toEqual(read(threat));
    expect(read(threat.replace('312351', '312351 CCA')).identifier).toBe('PTWC-PAC-20301231T2350Z-2-CCA');
  });

  it('is a test when marked so, however real its forecast looks', () => {
    const marked = threat.replace('TSUNAMI MESSAGE NUMBER 2', 'TEST...TSUNAMI MESSAGE NUMBER 2...TEST');
    expect(read(marked)).toMatchObject({ kind: 'test', status: 'test' });
    expect(read(threat.replace('* TSUNAMI', '* THIS IS A TEST MESSAGE. TSUNAMI')).status).toBe('test');
  });

  it('stays real whatever is written above it, with a warning if that says "simulacro"', () => {
    const bare = threat.slice(threat.indexOf('TSUNAMI MESSAGE'));
    expect(read(`I hope this is a test...test or not, read it:\n${bare}`).status).toBe('actual');
    expect(read(`SIMULACRO\n${threat}`)).toMatchObject({ status: 'actual', warnings: ['drill-word'] });
  });

  it('pasted after a test is read apart from it', () => {
    const test = old.replace('AN EARTHQUAKE', 'THIS IS A TEST MESSAGE. AN EARTHQUAKE');
    const [first, second] = readPtwc(test + threat);
    expect(first.status).toBe('test');
    expect(second).toEqual(read(threat));
  });

  it('cut off anywhere says so, and never turns harmless or invents an arrival', () => {
    const whole = read(threat);
    for (let end = threat.indexOf('...PTWC'); end < threat.indexOf('NEXT UPDATE'); end++) {
      const { kind, warnings, arrivals } = read(threat.slice(0, end));
      expect([kind, warnings[0]]).toEqual(['threat', 'cut-off']);
      expect(arrivals).toEqual(whole.arrivals.slice(0, arrivals.length));
    }
  });

  it('that lost its heading is dated by the quake', () => {
    const headless = threat.slice(threat.indexOf('PRELIMINARY'));
    expect(isPtwc(headless)).toBe(true);
    expect(read(headless)).toMatchObject({
      kind: 'threat',
      sent: at('2030-12-31T23:21'),
      warnings: ['no-issue-time'],
    });
    expect(read(upTo(threat, '2350 UTC'))).toEqual({ error: 'no-time' });
  });

  it('loses only the row that is damaged', () => {
    for (const time of ['0002 02/30', '2561 01/01', '00?2 01/01']) {
      const { arrivals, warnings } = read(threat.replace('0002 01/01', time));
      expect(arrivals.map(({ place }) => place)).toEqual([
        'LA LIBERTAD',
        'TUMACO',
        'CABO SAN ELENA',
        'WALLIS ISLAND',
      ]);
      expect(warnings).toEqual(['unreadable-row']);
    }
  });

  it('is not any text that mentions the centre', () => {
    expect(isPtwc('El Pacific Tsunami Warning Center (PTWC) descarta un tsunami.')).toBe(false);
    expect(isPtwc(sample('nhc-hurricane'))).toBe(false);
  });

  it('damaged at random never crashes or gives a figure that is no number', () => {
    const sound = (text) => numbersIn([isPtwc(text), readPtwc(text)]).every(Number.isFinite);
    fc.assert(fc.property(fc.oneof(damaged(threat), damaged(old)), sound), { seed: 1960, numRuns: 1500 });
  });

  it('flooded with one sign is still read', { timeout: 60_000 }, () => {
    for (const text of floods(threat)) expect(read(text).sent).toBe(at('2030-12-31T23:50'));
  });
});

describe("a unit's outlook", () => {
  it('has its own band, and the nearest point first even across the border', () => {
    const sanLorenzo = [1.29, -78.84];
    const { band, arrivals, epicentreKm } = tsunamiOutlook(read(threat), 'EC', sanLorenzo);
    expect(band.level).toBe('over-3m');
    expect(Math.round(epicentreKm)).toBe(389);
    expect(
      arrivals.slice(0, 2).map(({ name, ownCountry, km }) => [name, ownCountry, Math.round(km)]),
    ).toEqual([
      ['Tumaco', false, 57],
      ['Esmeraldas', true, 107],
    ]);
  });

  it("with no point has its country's arrivals, earliest first", () => {
    expect(tsunamiOutlook(read(threat), 'EC').arrivals.map(({ name }) => name)).toEqual([
      'La Libertad',
      'Esmeraldas',
    ]);
  });

  it('finds a name broken over two lines, and no band for a country left out', () => {
    expect(tsunamiOutlook(read(threat), 'SV').band.level).toBe('0.3-1m');
    expect(tsunamiOutlook(read(threat), 'PA')).toEqual({ arrivals: [] });
  });
});

describe.skipIf(corpusAbsent)('real tsunami bulletins', () => {
  const text = (name) => readFileSync(`${corpus}/ptwc/${name}.txt`, 'utf8');

  it.each([
    ['2014-caribewave-exercise', 'CAR-20140326T1402Z-1', 'exercise', undefined, undefined, 0, 0],
    ['2014-central-america-msg1', 'PAC-20141014T0411Z-1', 'threat', 7.4, undefined, 41, 0],
    ['2014-chile-bulletin4-old-format', 'PAC-20140402T0131Z-4', 'threat', 8.2, 'warning', 39, 8],
    ['2015-chiapas-information', 'PAC-20151217T1958Z-1', 'information', 6.6, undefined, 0, 0],
    ['2015-chile-msg3', 'PAC-20150916T2346Z-3', 'threat', 8.3, '0.3-1m', 65, 0],
    ['2015-honduras-caribbean-statement', 'CAR-20151116T0101Z-1', 'information', 6, undefined, 0, 0],
    ['2015-pacwave-exercise', 'PAC-20150203T1500Z-1', 'exercise', undefined, undefined, 0, 0],
    ['2016-caribbean-comms-test', 'CAR-20160331T2010Z-0', 'test', undefined, undefined, 0, 0],
    ['2016-ecuador-msg1', 'PAC-20160417T0004Z-1', 'threat', 7.4, 'possible', 40, 0],
    ['2016-ecuador-msg2', 'PAC-20160417T0030Z-2', 'threat', 7.7, '0.3-1m', 2, 0],
    ['2016-ecuador-msg3', 'PAC-20160417T0057Z-3', 'threat', 7.7, '0.3-1m', 2, 0],
    ['2016-ecuador-msg4', 'PAC-20160417T0159Z-4', 'threat', 7.7, '0.3-1m', 0, 0],
    ['2016-ecuador-msg5-final', 'PAC-20160417T0256Z-5', 'final', 7.7, undefined, 0, 1],
    ['2026-panama-msg1', 'PAC-20261009T1801Z-1', 'threat', 8, 'possible', 25, 0],
    ['2026-panama-msg2', 'PAC-20261009T1831Z-2', 'threat', 7.6, '0.3-1m', 5, 0],
  ])(
    '%s is %s: %s, magnitude %s, band for Ecuador %s',
    (name, id, kind, magnitude, band, arrivals, gauges) => {
      const bulletin = read(text(name));
      expect(bulletin).toMatchObject({ identifier: `PTWC-${id}`, kind, warnings: [] });
      expect(bulletin.quake?.magnitude).toBe(magnitude);
      expect(tsunamiOutlook(bulletin, 'EC').band?.level).toBe(band);
      expect([bulletin.arrivals.length, bulletin.observations.length]).toEqual([arrivals, gauges]);
    },
  );

  it('list arrivals for Panama in 2016 without putting it under threat', () => {
    const { band, arrivals } = tsunamiOutlook(read(text('2016-ecuador-msg1')), 'PA');
    expect(band).toBeUndefined();
    expect(arrivals[0]).toMatchObject({ name: 'Puerto Piña', time: at('2016-04-17T01:25') });
  });

  it.each(JOURNEYS)('read the same %s', (_, travel) => {
    // Closed-up columns can misplace a word of a far region that the bands call by another name.
    const gist = (bulletin) => ({
      ...bulletin,
      arrivals: bulletin.arrivals.map((row) => (row.lon > -120 && row.lon < 0 ? row : row.time)),
    });
    for (const file of readdirSync(`${corpus}/ptwc`)) {
      const original = readFileSync(`${corpus}/ptwc/${file}`, 'utf8');
      expect(isPtwc(travel(original)), file).toBe(true);
      expect(readPtwc(travel(original)).map(gist), file).toEqual(readPtwc(original).map(gist));
    }
  });
});
