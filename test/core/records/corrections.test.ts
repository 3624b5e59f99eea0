import { expect, test } from 'vitest';
import { entities, inOrder, replacing, standing } from '../../../src/core/records/corrections';
import { author, NOW, UNITS } from '../world';

const about = 'AAECAwQFBgcICQoL';
const entry = (text, more = {}) => ({ kind: 'entry', about, body: { text, ...more } });
const texts = (records) => records.map(({ body }) => body.text);

test('two corrections of one record both stand, until someone replaces both', async () => {
  const [ana, luis] = await Promise.all([author(UNITS.latacunga), author(UNITS.latacunga)]);
  const original = await ana.write(entry('original'));
  const hers = await ana.write(entry('hers', { replaces: [original.id] }));
  const his = await luis.write(entry('his', { replaces: [original.id] }), { time: NOW + 86_400 });
  const [{ versions }] = entities([his, original, hers]);
  expect(texts(versions)).toEqual(['hers', 'his']);

  const settled = await ana.write(entry('settled', { replaces: replacing(versions) }));
  expect(texts(standing([original, hers, his, settled]))).toEqual(['settled']);
  expect(texts(standing([original, settled]))).toEqual(['settled']);
});

test('a withdrawal leaves nothing, and a drill cannot withdraw real work', async () => {
  const ana = await author(UNITS.latacunga);
  const original = await ana.write(entry('original'));
  const withdrawal = entry('', { replaces: [original.id], withdrawn: true });
  expect(standing([original, await ana.write(withdrawal)])).toEqual([]);
  expect(standing([original, await ana.write({ ...withdrawal, mode: 'drill' })])).toEqual([original]);
});

test("one author's records keep their order when the clock falls back to 1970", async () => {
  const ana = await author(UNITS.latacunga);
  const first = await ana.write(entry('first'));
  const second = await ana.write(entry('second'), { time: 12, offset: false });
  const third = await ana.write(entry('third'), { time: NOW + 60 });
  expect(texts(inOrder([third, second, first]))).toEqual(['first', 'second', 'third']);
});
