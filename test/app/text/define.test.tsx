import '../browser';
import { expect, test } from 'vitest';
import { t } from '../../../src/app/more/text';
import { say, setLanguage } from '../../../src/app/text/language';
import { kindName, refusalReason } from '../../../src/app/text/terms';
import { REFUSALS } from '../../../src/core/records/refusal';

test('plurals hold for one, none and an exact million', () => {
  expect([1, 0, 1_000_000].map((count) => t('sync.pendingCount', { count }))).toEqual([
    '1 registro por enviar',
    '0 registros por enviar',
    '1000000 registros por enviar',
  ]);
});

test("a user's text stays text, even if it looks like a key, a placeholder or markup", () => {
  const version = '$t(title) {{count}} <b>&';
  expect(t('about.version', { version, count: 3 })).toBe(`Chaski ${version}`);
});

test('every refusal has words, and so do a reason and a kind from a later version', () => {
  expect(Object.keys(REFUSALS).filter((reason) => refusalReason(reason).includes(`(${reason})`))).toEqual([]);
  expect(refusalReason('constructor')).toContain('(constructor)');
  expect(kindName('unknown')).toBe('Registro');
});

test("English reaches texts, packs' labels and the page's language", async () => {
  await setLanguage('en');
  expect([t('title'), say({ es: 'Sirenas', en: 'Sirens' }), document.documentElement.lang]).toEqual([
    'More',
    'Sirens',
    'en',
  ]);
  await setLanguage('es');
  expect(t('title')).toBe('Más');
});
