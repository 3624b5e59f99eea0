import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const SHEETS = 'help-sheets.json';
const TABS = { es: ['Ahora', 'Guía'], en: ['Now', 'Guide'] };

test.each(['es', 'en'])('every name that the sheets quote in %s is one that the app shows', (language) => {
  const read = (file) => readFileSync(`locales/${language}/${file}`, 'utf8');
  const others = readdirSync(`locales/${language}`).filter((file) => file !== SHEETS);
  const texts = others.map(read).join();
  const quoted = [...read(SHEETS).matchAll(/«(.*?)»/g)].map(([, name]) => name);

  expect(quoted.length).toBeGreaterThan(40);
  expect(quoted.filter((name) => !texts.includes(`: "${name}"`) && !TABS[language].includes(name))).toEqual(
    [],
  );
});
