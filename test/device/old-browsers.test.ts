import { expect, test } from 'vitest';

test('the stand-ins for newer array methods answer as the real ones do', async () => {
  const list = Object.freeze([3, 10, 2, 10]);
  const answers = () => [
    list.toSorted(),
    list.toSorted((a, b) => a - b),
    list.toReversed(),
    list.toSpliced(1),
    list.toSpliced(1, 2, 7),
    list.with(-1, 0),
    list.findLast((item) => item < 5),
    list.findLast((item) => item > 50),
    list.findLastIndex((item) => item === 10),
  ];
  const real = answers();
  for (const name of ['toSorted', 'toReversed', 'toSpliced', 'with', 'findLast', 'findLastIndex']) {
    delete Array.prototype[name];
  }
  await import('../../src/device/old-browsers');
  expect(answers()).toEqual(real);
});
