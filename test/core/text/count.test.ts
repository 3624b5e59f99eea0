import { expect, test } from 'vitest';
import { readCount } from '../../../src/core/text/count';

test('a count is read with any thousands separator, and never guessed', () => {
  expect(['0', ' 40 ', '1.200', '1,200', '1 200', '1.234.567'].map(readCount)).toEqual([
    0, 40, 1200, 1200, 1200, 1234567,
  ]);
  for (const typed of ['', '4.5', '0.500', '-3', '1e3', '30 o 40', '99999999999'])
    expect(readCount(typed)).toBeUndefined();
});
