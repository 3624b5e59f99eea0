import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { municipalities, searchMunicipalities } from '../../../src/core/places/gazetteer';
import { wallTime } from '../../../src/core/time/zoned';

const COUNTS = { EC: 221, CO: 1122, MX: 2471, GT: 340, SV: 44, HN: 298, NI: 153, CR: 82, PA: 82 };
const json = (country) => readFileSync(`public/places/${country}.json`, 'utf8');
const list = (country) => municipalities(JSON.parse(json(country)));
const best = (country, query) => searchMunicipalities(list(country), query)[0];

describe('the municipalities', () => {
  it.each(Object.entries(COUNTS))(
    'of %s are %i, cleanly named, each with a code of its own',
    (country, count) => {
      const all = list(country);
      expect(all).toHaveLength(count);
      expect(
        all.filter(({ name, region }) => /^Cant[oó]n |Municip|Department|Province/.test(name + region)),
      ).toEqual([]);
      expect(new Set(all.flatMap(({ code }) => code ?? [])).size).toBe(country === 'SV' ? 0 : count);
    },
  );

  it('are small enough to precache', () => {
    const bytes = Object.keys(COUNTS).reduce((sum, country) => sum + gzipSync(json(country)).length, 0);
    expect(bytes).toBeLessThan(75_000);
  });

  it("carry INEGI's state number where GeoNames has another", () => {
    expect(best('MX', 'tapachula')).toMatchObject({ code: '07089', region: 'Chiapas' });
    expect(best('MX', 'saltillo')).toMatchObject({ code: '05030', region: 'Coahuila' });
  });

  it.each([
    ['EC', 'san cristobal', 6],
    ['EC', 'latacunga', 7],
    ['MX', 'tijuana', 5],
    ['MX', 'juarez chihuahua', 6],
    ['MX', 'hermosillo', 5],
    ['MX', 'tepic', 5],
    ['MX', 'bahia de banderas', 6],
    ['MX', 'reynosa', 7],
    ['MX', 'tampico', 6],
    ['MX', 'cancun', 7],
  ])('keep their own time: at noon UTC in July, %s %s reads %i', (country, query, hour) => {
    expect(wallTime(Date.UTC(2025, 6, 1, 12) / 1000, best(country, query).zone).hour).toBe(hour);
  });
});

describe('a search', () => {
  it('gives the code, zone and seat', () => {
    expect(best('EC', 'LATAC')).toEqual({
      name: 'Latacunga',
      region: 'Cotopaxi',
      code: '0501',
      zone: 'America/Guayaquil',
      point: [-0.93, -78.62],
    });
  });

  it('finds a place by the short name that everyone uses, or by its code', () => {
    expect(best('CO', 'tumaco')).toMatchObject({
      name: 'San Andrés de Tumaco',
      region: 'Nariño',
      code: '52835',
    });
    expect(best('CO', '05001').name).toBe('Medellín');
  });

  it('tells namesakes apart by their region or their seat', () => {
    const cancun = { name: 'Benito Juárez', code: '23005', town: 'Cancún', point: [21.17, -86.85] };
    expect(best('MX', 'Benito Juarez, Quintana Roo')).toMatchObject(cancun);
    expect(best('MX', 'cancún')).toMatchObject(cancun);
  });

  it('puts the whole name before longer names and before the rest of its region', () => {
    expect(best('CO', 'cali').name).toBe('Cali');
    expect(best('EC', 'canar').name).toBe('Cañar');
    expect(searchMunicipalities(list('EC'), 'zzz')).toEqual([]);
  });
});
