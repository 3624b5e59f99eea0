import type { Bytes } from '../../core/records/bytes';
import { chunk, chunksOf, formatChunk, uint16, uint32, wave, type Sound } from './wav';

/**
 * A recording as it is stored: WAVE with IMA ADPCM, four bits a sample. Android records WebM with Opus, which older
 * iPhones cannot play, so no phone's own format will do. This one is decoded here, and needs no codec of the phone's.
 */

const TAG = 0x11;
const BLOCK_BYTES = 256;
/** A block opens with one whole sample and the step's index, in four bytes. */
const samplesIn = (blockBytes: number): number => 2 * (blockBytes - 4) + 1;

// The two tables of the IMA's recommended practice.
const INDEX_CHANGES = [-1, -1, -1, -1, 2, 4, 6, 8];
const STEPS = [
  7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97,
  107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724,
  796, 876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026,
  4428, 4871, 5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500,
  20350, 22385, 24623, 27086, 29794, 32767,
];

interface Predictor {
  sample: number;
  index: number;
}

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** Moves the predictor by one code. The encoder does so too, to stay in step with whoever decodes. */
function advance(predictor: Predictor, code: number): number {
  const step = STEPS[predictor.index] ?? 0;
  const change =
    (step >> 3) + (code & 4 ? step : 0) + (code & 2 ? step >> 1 : 0) + (code & 1 ? step >> 2 : 0);
  predictor.sample = clamp(predictor.sample + (code & 8 ? -change : change), -32768, 32767);
  predictor.index = clamp(predictor.index + (INDEX_CHANGES[code & 7] ?? 0), 0, STEPS.length - 1);
  return predictor.sample;
}

function encode(predictor: Predictor, sample = 0): number {
  const distance = sample - predictor.sample;
  const quarters = Math.floor((4 * Math.abs(distance)) / (STEPS[predictor.index] ?? 1));
  const code = (distance < 0 ? 8 : 0) | Math.min(7, quarters);
  advance(predictor, code);
  return code;
}

export function writeRecording({ rate, samples }: Sound): Bytes {
  const perBlock = samplesIn(BLOCK_BYTES);
  const data = new Uint8Array(Math.ceil(samples.length / perBlock) * BLOCK_BYTES);
  const predictor = { sample: 0, index: 0 };
  for (let block = 0, next = 0; block < data.length; block += BLOCK_BYTES) {
    predictor.sample = samples[next++] ?? 0;
    data.set([...uint16(predictor.sample), predictor.index], block);
    for (let at = block + 4; at < block + BLOCK_BYTES; at++) {
      data[at] = encode(predictor, samples[next++]) | (encode(predictor, samples[next++]) << 4);
    }
  }
  const bytesPerSecond = Math.round((rate * BLOCK_BYTES) / perBlock);
  return wave(
    formatChunk(
      { tag: TAG, rate, bytesPerSecond, blockBytes: BLOCK_BYTES, bits: 4 },
      uint16(2),
      uint16(perBlock),
    ),
    chunk('fact', uint32(samples.length)),
    chunk('data', data),
  );
}

/** Undefined for anything but a whole recording: half a message may say the opposite of the whole. */
export function readRecording(bytes: Uint8Array): Sound | undefined {
  const chunks = chunksOf(bytes);
  const [format, fact, data] = ['fmt ', 'fact', 'data'].map((name) => chunks.get(name));
  if (!format || format.byteLength < 16 || !fact || fact.byteLength < 4 || !data) return undefined;
  if (format.getUint16(0, true) !== TAG || format.getUint16(2, true) !== 1) return undefined;
  const [rate, blockBytes, length] = [
    format.getUint32(4, true),
    format.getUint16(12, true),
    fact.getUint32(0, true),
  ];
  if (rate < 8000 || rate > 48_000 || blockBytes <= 4) return undefined;
  if (length === 0 || length > Math.floor(data.byteLength / blockBytes) * samplesIn(blockBytes))
    return undefined;

  // The last block's padding falls off the end of the array.
  const samples = new Int16Array(length);
  for (let block = 0, next = 0; next < length; block += blockBytes) {
    const index = Math.min(data.getUint8(block + 2), STEPS.length - 1);
    const predictor = { sample: data.getInt16(block, true), index };
    samples[next++] = predictor.sample;
    for (let at = block + 4; at < block + blockBytes; at++) {
      samples[next++] = advance(predictor, data.getUint8(at) & 15);
      samples[next++] = advance(predictor, data.getUint8(at) >> 4);
    }
  }
  return { rate, samples };
}
