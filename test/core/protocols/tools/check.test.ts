import { expect, it } from 'vitest';
import { checkTools } from '../../../../src/core/protocols/tools/check';
import { ca, co, mx, packs } from './shipped';

it('finds nothing wrong with the packs as shipped', () => {
  expect(packs.flatMap(checkTools)).toEqual([]);
});

it.each([
  ['reservedScripts: unknown id "situation-alerta"', { ...co, reservedScripts: ['situation-alerta'] }],
  ['bulletinMinutes: unknown id "red"', { ...co, bulletinMinutes: { red: 60 } }],
  ['localEvacuation: unknown id "local"', { ...co, localEvacuation: 'local' }],
  ['aftermath: unknown id "back"', { ...co, aftermath: { ...co.aftermath, return: 'back' } }],
  ['aftermath.steps: unknown id "evacuate"', { ...co, aftermath: { ...co.aftermath, steps: ['evacuate'] } }],
  ['accumulation: unknown id "blue"', { ...mx, accumulation: ['blue'] }],
  [
    'bulletinForm.blanks: unknown id "no"',
    { ...ca, bulletinForm: { ...ca.bulletinForm, blanks: { number: 'no' } } },
  ],
  [
    'cyclone.approach: it needs one cell for each row and column',
    { ...mx, cyclone: { ...mx.cyclone, approach: { ...mx.cyclone.approach, cells: [] } } },
  ],
])('names a slip in a hand-edited pack: %s', (problem, pack) => {
  expect(checkTools(pack)).toEqual([problem]);
});
