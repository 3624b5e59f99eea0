import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readRecording, writeRecording } from '../../../src/formats/audio/adpcm';
import { SPEECH_RATE } from '../../../src/formats/audio/speech';
import { chunk, formatChunk, uint16, uint32, wave, writePcm } from '../../../src/formats/audio/wav';

/** A vowel of sorts: a low voice with two formants, swelling and fading. */
function vowel(seconds) {
  const samples = Int16Array.from({ length: seconds * SPEECH_RATE }, (_, at) => {
    const wave = (hertz) => Math.sin((2 * Math.PI * hertz * at) / SPEECH_RATE);
    return Math.abs(wave(1.5)) * (16_000 * wave(150) + 8000 * wave(750) + 3000 * wave(1200));
  });
  return { rate: SPEECH_RATE, samples };
}

test('ten seconds take 61 kB, and come back with the noise over 20 dB down', () => {
  const sound = vowel(10);
  const bytes = writeRecording(sound);
  const { rate, samples } = readRecording(bytes);
  expect([bytes.length, rate, samples.length]).toEqual([60_988, 12_000, 120_000]);

  const power = (of) => sound.samples.reduce((sum, sample, at) => sum + of(sample, at) ** 2, 0);
  const ratio = power((sample) => sample) / power((sample, at) => sample - samples[at]);
  expect(10 * Math.log10(ratio)).toBeGreaterThan(20);
});

test("a block that clips decodes as Python's audioop decodes it", () => {
  const codes = Uint8Array.of(0x77, 0x77, 0x47, 0x7f, 0xff, 0x08, 0x3a, 0xc5);
  const file = wave(
    formatChunk({ tag: 0x11, rate: 8000, bytesPerSecond: 5647, blockBytes: 12, bits: 4 }),
    chunk('fact', uint32(17)),
    chunk('data', uint16(100), uint16(20), codes),
  );
  expect([...readRecording(file).samples]).toEqual([
    100, 193, 392, 822, 1747, 3734, 6290, 1137, 12187, -11502, -32768, -32768, -29044, -32768, -11225, 19554,
    -17308,
  ]);
});

test('a recording that is cut off, empty or in another format is not played at all', () => {
  const bytes = writeRecording(vowel(1));
  expect(readRecording(bytes.subarray(0, -1))).toBeUndefined();
  expect(readRecording(new Uint8Array())).toBeUndefined();
  expect(readRecording(writePcm(vowel(1)))).toBeUndefined();
});

test('a damaged header never throws, nor makes a small file fill the memory', () => {
  const whole = writeRecording(vowel(0.1));
  const damage = fc.array(fc.tuple(fc.nat(63), fc.nat(255)), { maxLength: 4 });
  fc.assert(
    fc.property(damage, (changes) => {
      const bytes = whole.slice();
      for (const [at, value] of changes) bytes[at] = value;
      expect(readRecording(bytes)?.samples.length ?? 0).toBeLessThan(2 * bytes.length);
    }),
    { seed: 3, numRuns: 500 },
  );
});
