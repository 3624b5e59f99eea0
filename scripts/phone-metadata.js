// Cuts libphonenumber's numbering plans down to the countries that Chaski serves.
// Run it after updating libphonenumber-js: node scripts/phone-metadata.js
import { writeFileSync } from 'node:fs';
import { Metadata } from 'libphonenumber-js/core';
import world from 'libphonenumber-js/max/metadata';
import { format, resolveConfig } from 'prettier';

const COUNTRIES = ['EC', 'CO', 'MX', 'GT', 'SV', 'HN', 'NI', 'CR', 'PA'];
const TARGET = new URL('../src/core/directory/numbering-plans.json', import.meta.url);

function lengths(country) {
  const metadata = new Metadata(world);
  metadata.selectNumberingPlan(country);
  return metadata.numberingPlan.possibleLengths();
}

const codes = Object.entries(world.country_calling_codes);
const served = ([, countries]) => COUNTRIES.includes(countries[0]);

const plans = {
  credit: 'From libphonenumber (Google, Apache-2.0) through libphonenumber-js, by scripts/phone-metadata.js',
  served: {
    version: world.version,
    country_calling_codes: Object.fromEntries(codes.filter(served)),
    countries: Object.fromEntries(COUNTRIES.map((country) => [country, world.countries[country]])),
    nonGeographic: {},
  },
  // Of the rest of the world, only how long a number may be. Satellite phones are among these.
  lengthsAbroad: Object.fromEntries([
    ...codes.filter((code) => !served(code)).map(([code, all]) => [code, [...new Set(all.flatMap(lengths))]]),
    ...Object.keys(world.nonGeographic).map((code) => [code, lengths(code)]),
  ]),
};

const style = await resolveConfig(TARGET);
writeFileSync(TARGET, await format(JSON.stringify(plans), { ...style, parser: 'json' }));
