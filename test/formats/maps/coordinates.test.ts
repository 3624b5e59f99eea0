import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCoordinates, writeCoordinates } from '../../../src/formats/maps/coordinates';

test.each([
  '-0.935, -78.615',
  '-0.935,-78.615',
  ' (−0.935 ; −78.615) ',
  '-0,935 -78,615',
  '-0,935, -78,615',
  '-0,935,-78,615',
  'Lat: -0.935 Long: -78.615',
  '0.935 S, 78.615 O',
  '0.935°s 78.615°w',
  'S 0.935 W 78.615',
  '78.615 W, 0.935 S',
  `0°56'06"S 78°36'54"W`,
  '0º 56′ 6″ S, 78º 36′ 54″ O',
  `-0°56.1' -78°36.9'`,
  'geo:-0.935,-78.615?z=17',
  'https://maps.example/?q=-0.935%2C-78.615',
  'https://maps.example/place/@-0.9,-78.6,15z/data=!3d-0.935!4d-78.615',
])('%s is the same place', (typed) => {
  expect(readCoordinates(typed)).toEqual([-0.935, -78.615]);
});

test.each([
  ['765400, 9896500', 'projected'],
  ['17M 765400.5 E 9896500 N', 'projected'],
  ['-78.615, -0.935', 'swapped'],
  ['-99.13, 19.43', 'swapped'],
  ['-0,93', 'unreadable'],
  ['-0.935', 'unreadable'],
  ['0.9 S, 78.6 S', 'unreadable'],
  [`0°76'S 78°36'W`, 'unreadable'],
  ['junto a la iglesia', 'unreadable'],
])('%s is not guessed at', (typed, error) => {
  expect(readCoordinates(typed)).toEqual({ error });
});

test('every point in the region reads back as it is written', () => {
  const degrees = (min, max) => fc.integer({ min: min * 1e5, max: max * 1e5 }).map((whole) => whole / 1e5);
  fc.assert(
    fc.property(fc.tuple(degrees(-6, 33), degrees(-119, -66)), (point) => {
      expect(readCoordinates(writeCoordinates(point))).toEqual(point);
    }),
    { seed: 5, numRuns: 500 },
  );
});
