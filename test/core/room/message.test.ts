import { expect, test } from 'vitest';
import { findProtocol } from '../../../src/core/protocols/lookup';
import { LIMITS } from '../../../src/core/records/limits';
import { blanksFrom, blanksToAsk, lackingIn, suggestedWords } from '../../../src/core/room/message';
import { reachOf } from '../../../src/core/room/reach';
import { packs, UNITS } from '../world';
import { country } from './country';

test('with its blanks filled, every procedure of every pack suggests a whole message', () => {
  const given = { sender: 'Sala ficticia', area: 'Zona ficticia' };
  const faulty = packs
    .flatMap(({ procedures }) => procedures)
    .filter(({ id, subject }) => {
      const protocol = findProtocol(packs, id);
      const typed = [...subject, ...blanksToAsk(protocol).now].map((blank) => [blank, 'x']);
      const words = suggestedWords(protocol, {
        ...Object.fromEntries(typed),
        ...blanksFrom(protocol, given),
      });
      return lackingIn({ ...given, ...words }).length > 0 || words.headline.length > LIMITS.line;
    });
  expect(faulty.map(({ id }) => id)).toEqual([]);
});

test('a canton named with its province is counted once, and leaders only at a public level', async () => {
  const { roster } = await country();
  const to = [UNITS.salcedo, UNITS.cotopaxi];
  expect(reachOf(roster, to, true)).toMatchObject({
    units: 3,
    staff: 2,
    leaders: 1,
    phoneless: [{ name: 'cotopaxi' }],
  });
  expect(reachOf(roster, to, false).leaders).toBe(0);
});
