import { concat, utf8, type Bytes } from '../../core/records/bytes';

/** Mono sound as 16-bit samples. */
export interface Sound {
  rate: number;
  samples: Int16Array;
}

/** A RIFF chunk. All that are written here have an even length, so none needs padding. */
export function chunk(name: string, ...parts: Uint8Array[]): Bytes {
  const body = concat(parts);
  return concat([utf8(name), uint32(body.length), body]);
}

export const uint16 = (value: number): Bytes => Uint8Array.of(value, value >> 8);
export const uint32 = (value: number): Bytes => Uint8Array.of(value, value >> 8, value >> 16, value >>> 24);

interface Format {
  tag: number;
  rate: number;
  bytesPerSecond: number;
  blockBytes: number;
  bits: number;
}

export function formatChunk(format: Format, ...extension: Uint8Array[]): Bytes {
  const { tag, rate, bytesPerSecond, blockBytes, bits } = format;
  const fields = [uint16(tag), uint16(1), uint32(rate), uint32(bytesPerSecond), uint16(blockBytes)];
  return chunk('fmt ', ...fields, uint16(bits), ...extension);
}

export const wave = (...chunks: Bytes[]): Bytes => chunk('RIFF', utf8('WAVE'), ...chunks);

/** Plain PCM, which every browser plays. */
export function writePcm({ rate, samples }: Sound): Bytes {
  const data = new DataView(new ArrayBuffer(2 * samples.length));
  samples.forEach((sample, at) => data.setInt16(2 * at, sample, true));
  const format = formatChunk({ tag: 1, rate, bytesPerSecond: 2 * rate, blockBytes: 2, bits: 16 });
  return wave(format, chunk('data', new Uint8Array(data.buffer)));
}

/** The chunks of a WAVE file by name, up to the first that is cut off. */
export function chunksOf(bytes: Uint8Array): Map<string, DataView> {
  const file = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const nameAt = (at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4));
  const chunks = new Map<string, DataView>();
  if (nameAt(0) !== 'RIFF' || nameAt(8) !== 'WAVE') return chunks;
  for (let at = 12; at + 8 <= bytes.length;) {
    const size = file.getUint32(at + 4, true);
    if (at + 8 + size > bytes.length) break;
    chunks.set(nameAt(at), new DataView(bytes.buffer, bytes.byteOffset + at + 8, size));
    at += 8 + size + (size % 2);
  }
  return chunks;
}
