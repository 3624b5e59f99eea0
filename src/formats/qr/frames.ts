import type { Bytes } from '../../core/records/bytes';
import { crc32 } from '../bundle/crc32';
import { fromBase32, toBase32 } from './base32';

/**
 * A fountain code. The content is cut into blocks; the first frames are those blocks, and every later one is the XOR
 * of about half of them. Almost any frames will do, as many as there are blocks and a couple more.
 */

const PREFIX = 'CHASKI:1:';
/** The content's checksum (4 bytes) and length (3), and the frame's number (2). */
const HEAD = 9;
/** A frame then fits QR version 13, of 69 modules: four pixels each on a narrow screen. */
const BLOCK_BYTES = 360;
const MOST_BLOCKS = 1024;
export const MOST_BYTES = BLOCK_BYTES * MOST_BLOCKS;
/** Each stays for five exposures of a camera at 30 a second, so a slow phone has time for most of them. */
export const FRAMES_PER_SECOND = 6;

export interface Frame {
  checksum: number;
  length: number;
  blocks: number;
  /** Bit `i` is set if block `i` is in the mix. */
  mix: bigint;
  data: Bytes;
}

export function blocksIn(content: Uint8Array): number {
  return Math.max(1, Math.ceil(content.length / BLOCK_BYTES));
}

/** The endless sequence for some content, of 1 to `MOST_BYTES` bytes: gives the text of any frame. */
export function framesOf(content: Uint8Array): (count: number) => string {
  const blocks = blocksIn(content);
  const size = Math.ceil(content.length / blocks);
  const checksum = crc32(content);
  return (count) => {
    const number = count % 0x10000;
    const frame = new Uint8Array(HEAD + size);
    const head = new DataView(frame.buffer);
    // The length's unused top byte is then written over.
    head.setUint32(3, content.length);
    head.setUint32(0, checksum);
    head.setUint16(7, number);
    const mix = mixOf(number, blocks);
    for (let i = 0; i < blocks; i++)
      if (has(mix, i)) xorInto(frame.subarray(HEAD), content.subarray(i * size, (i + 1) * size));
    return PREFIX + toBase32(frame);
  };
}

/** Undefined for any other text, and for a frame whose figures are out of bounds. */
export function readFrame(text: string): Frame | undefined {
  const body = text.slice(PREFIX.length);
  if (!text.startsWith(PREFIX) || !/^[A-Z2-7]{16,4296}$/.test(body)) return undefined;
  const frame = fromBase32(body);
  const head = new DataView(frame.buffer);
  const [data, length] = [frame.slice(HEAD), head.getUint32(3) & 0xffffff];
  const blocks = Math.ceil(length / data.length);
  if (blocks < 1 || blocks > MOST_BLOCKS) return undefined;
  return { checksum: head.getUint32(0), length, blocks, mix: mixOf(head.getUint16(7), blocks), data };
}

function mixOf(number: number, blocks: number): bigint {
  let mix = 0n;
  for (let i = 0; number >= blocks && i < blocks; i++)
    if (scramble(number * MOST_BLOCKS + i) & 1) mix |= 1n << BigInt(i);
  return mix || 1n << BigInt(number % blocks);
}

/** MurmurHash3's finaliser. It multiplies: a generator made of XORs alone would give frames that repeat each other. */
function scramble(seed: number): number {
  let value = Math.imul(seed ^ (seed >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return value ^ (value >>> 16);
}

export function has(mix: bigint, block: number): boolean {
  return ((mix >> BigInt(block)) & 1n) === 1n;
}

export function xorInto(target: Uint8Array, source: Uint8Array): void {
  for (let i = 0; i < source.length; i++) target[i] = (target[i] ?? 0) ^ (source[i] ?? 0);
}
