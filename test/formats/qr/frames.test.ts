import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { generate, correction } from 'lean-qr';
import { describe, expect, it } from 'vitest';
import { utf8 } from '../../../src/core/records/bytes';
import { toBase32 } from '../../../src/formats/qr/base32';
import { collector } from '../../../src/formats/qr/collect';
import { blocksIn, framesOf, MOST_BYTES, readFrame } from '../../../src/formats/qr/frames';

const noise = (length, seed = '') =>
  new Uint8Array(createHash('shake256', { outputLength: length }).update(String(seed)).digest());

/** Watches from frame `start`, missing each frame by chance. Answers with the content and the frames seen. */
function film(content, start, missed) {
  const [frame, collect] = [framesOf(content), collector()];
  let seen = 0;
  for (const [i, luck] of noise(8000, start).entries()) {
    if (luck < missed * 256) continue;
    const progress = collect(readFrame(frame(start + i)));
    seen++;
    if (progress.content) return { content: progress.content, seen };
  }
}

describe('a moving code', () => {
  it('keeps the form that released phones read', () => {
    expect(toBase32(utf8('foobar'))).toBe('MZXW6YTBOI');
    const text = framesOf(utf8('123456789'))(0);
    expect(text).toBe(`CHASKI:1:${toBase32(Buffer.from('cbf439260000090000313233343536373839', 'hex'))}`);
    expect([8, 9, 10].map((n) => readFrame(framesOf(noise(2880))(n)).mix)).toMatchInlineSnapshot(`
      [
        59n,
        199n,
        203n,
      ]
    `);
  });

  it('is read from any frame on, with up to 70 % missed and few to spare', () => {
    const cases = [fc.integer({ min: 1, max: 12_000 }), fc.nat(70_000), fc.constantFrom(0, 0.3, 0.7)];
    fc.assert(
      fc.property(...cases, (length, start, missed) => {
        const content = noise(length);
        const result = film(content, start, missed);
        expect(Buffer.compare(result.content, content)).toBe(0);
        expect(result.seen).toBeLessThanOrEqual(blocksIn(content) + 10);
      }),
      { seed: 7, numRuns: 100 },
    );
  });

  it('fits each frame in a version 13 code', () => {
    expect(generate(framesOf(noise(MOST_BYTES))(5), { minCorrectionLevel: correction.L }).size).toBe(69);
  });

  it('counts no repeat as progress, and is not undone by a glimpse of another screen', () => {
    const [ours, theirs, collect] = [framesOf(noise(1000)), framesOf(noise(2000, 1)), collector()];
    const steps = [ours(0), ours(0), theirs(0), ours(1), ours(2)].map((text) => collect(readFrame(text)));
    expect(steps.map(({ have, need }) => `${have}/${need}`)).toEqual(['1/3', '1/3', '1/6', '2/3', '3/3']);
    expect(steps[4].content).toEqual(noise(1000));
  });

  it('starts again after a misread frame, and gives nothing wrong', () => {
    const [frame, collect] = [framesOf(noise(700)), collector()];
    const misread = readFrame(frame(0));
    misread.data[5] ^= 1;
    collect(misread);
    expect(collect(readFrame(frame(1)))).toEqual({ have: 0, need: 2 });
    collect(readFrame(frame(0)));
    expect(collect(readFrame(frame(1))).content).toEqual(noise(700));
  });

  it.each(['00000000ffffff000041', '00000000000000000041', '00'])(
    'takes no frame out of bounds (%s)',
    (hex) => {
      expect(readFrame(`CHASKI:1:${toBase32(Buffer.from(hex, 'hex'))}`)).toBeUndefined();
    },
  );
});
