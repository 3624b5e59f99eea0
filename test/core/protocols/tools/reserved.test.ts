import { expect, it } from 'vitest';
import { isReserved } from '../../../../src/core/protocols/tools/reserved';
import { protocol } from './shipped';

const open = (id) =>
  protocol(id)
    .procedure.scripts.filter((script) => !isReserved(protocol(id), script))
    .map((script) => script.id);

it.each([
  ['information', ['message-information']],
  ['watch', ['message-watch', 'press-watch']],
  ['advisory', ['message-advisory-1', 'message-advisory-2', 'press-advisory']],
  ['alert', ['message-alert', 'press-alert']],
  ['cancellation', []],
])('keeps situation reports and technical bulletins from the public under %s', (level, expected) => {
  expect(open(`co/tsunami/${level}`)).toEqual(expected);
});

it('reserves even an unlisted script at a level that is for staff only', () => {
  const [message] = protocol('co/tsunami/alert').procedure.scripts;
  expect(isReserved(protocol('co/tsunami/cancellation'), message)).toBe(true);
});
