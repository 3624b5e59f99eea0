import { expect, test } from 'vitest';
import { pausesOf } from '../../../src/core/community/interval';
import { renditionsOf } from '../../../src/core/community/voices';
import { UNITS, world } from '../world';

const { member, roster } = await world();
const [rosa, neighbour, staff] = [
  await member('leader', UNITS.latacunga),
  await member('leader', UNITS.latacunga),
  await member('staff', UNITS.latacunga),
];
const COTOPAXI = 'ALERTA ROJA POR ERUPCION DEL VOLCAN COTOPAXI.';
const files = [{ hash: 'recording_______', size: 9 }];

const record = (who, body = {}, mode = 'real') =>
  who.write({
    kind: 'voice',
    mode,
    body: { script: 'message-1', madeFor: COTOPAXI, language: 'es', files, ...body },
  });
const renditions = (voices, { text = COTOPAXI, others = [], key = undefined, ...script } = {}) =>
  renditionsOf(
    { script: 'message-1', mode: 'real', said: [{ language: 'es', text }, ...others], ...script },
    voices,
    { key, roster: roster() },
  );
const played = (voices, options?) => renditions(voices, options).flatMap(({ voice }) => voice ?? []);

test("one volcano's recording is never played for another, in any language", async () => {
  const voices = [await record(rosa), await record(rosa, { language: 'Lengua ficticia' })];
  expect(played(voices)).toEqual(voices);
  expect(played(voices, { text: COTOPAXI.replace('COTOPAXI', 'SANGAY') })).toEqual([]);
  expect(played(voices, { script: 'tone' })).toEqual([]);
});

test("a drill never plays a real recording, nor a real alert a drill's", async () => {
  const drillText = `SIMULACRO: ${COTOPAXI}`;
  const [real, drill] = [await record(rosa), await record(rosa, { madeFor: drillText }, 'drill')];
  expect(played([real, drill], { mode: 'drill', text: drillText })).toEqual([drill]);
  expect(played([real, drill], { mode: 'test', text: `PRUEBA: ${COTOPAXI}` })).toEqual([]);
  expect(played([drill])).toEqual([]);
});

test('a volcano typed with other capitals, accents or spaces keeps its recording', async () => {
  const voice = await record(rosa, { madeFor: 'Alerta roja por erupción del  volcán Cotopaxi. ' });
  expect(played([voice])).toEqual([voice]);
});

test('a local text is marked as local, and never stands in for an official one', async () => {
  const official = { language: 'qu-EC', text: '(texto oficial)' };
  const own = await record(rosa, { language: 'qu-EC', words: '(texto propio)' });
  expect(renditions([own])[1]).toMatchObject({ text: '(texto propio)', local: true });
  expect(renditions([own], { others: [official] }).slice(1)).toEqual([
    { ...official, local: false, madeFor: official.text, voice: undefined },
  ]);
});

test("a leader's recording plays on their own phone, and cannot remove or outrank the staff's on others", async () => {
  const units = await record(staff);
  const hers = await record(rosa, { replaces: [units.id] });
  expect(played([units, hers], { key: rosa.key })).toEqual([hers]);
  expect(played([units, hers], { key: neighbour.key })).toEqual([units]);
  const removal = await record(staff, { replaces: [hers.id], withdrawn: true, files: undefined });
  expect(played([units, hers, removal], { key: rosa.key })).toEqual([units]);
});

test('a recording goes before a newer text with no sound', async () => {
  const language = 'Lengua ficticia';
  const spoken = await record(rosa, { language });
  expect(played([spoken, await record(staff, { language, words: '(texto)', files: undefined })])).toEqual([
    spoken,
  ]);
});

test('of two pauses set at once both are kept, the shorter first, until one replaces them', async () => {
  const set = (seconds, replaces?) => staff.write({ kind: 'repeatInterval', body: { seconds, replaces } });
  const rivals = [await set(300), await set(60)];
  expect(pausesOf(rivals)).toEqual([60, 300]);
  expect(
    pausesOf([
      ...rivals,
      await set(
        120,
        rivals.map(({ id }) => id),
      ),
    ]),
  ).toEqual([120]);
});
