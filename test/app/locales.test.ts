import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

function flatten(texts, prefix = '') {
  return Object.entries(texts).flatMap(([key, text]) =>
    typeof text === 'string' ? [[prefix + key, text]] : flatten(text, `${prefix}${key}.`),
  );
}

const read = (language, file) => flatten(JSON.parse(readFileSync(`locales/${language}/${file}`, 'utf8')));
const placeholders = (text) => [...new Set(text.match(/\{\{.*?\}\}/g))].sort();
const shape = (texts) => Object.fromEntries(texts.map(([key, text]) => [key, placeholders(text)]));

test('Spanish and English have the same namespaces', () => {
  expect(readdirSync('locales/en')).toEqual(readdirSync('locales/es'));
});

test.each(readdirSync('locales/es'))('%s has the same keys and placeholders in both languages', (file) => {
  const [spanish, english] = [read('es', file), read('en', file)];
  expect(shape(english)).toEqual(shape(spanish));
  expect([...spanish, ...english].filter(([, text]) => text.trim() === '')).toEqual([]);

  const keys = spanish.map(([key]) => key);
  const stems = (form) => keys.filter((key) => key.endsWith(form)).map((key) => key.slice(0, -form.length));
  expect(stems('_one').sort(), 'plurals with both forms').toEqual(stems('_other').sort());
});
