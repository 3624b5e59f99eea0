import { promisify } from 'node:util';
import { gunzip, gunzipSync, gzip, gzipSync } from 'node:zlib';
import type { Bytes } from '../../core/records/bytes';

/**
 * A small body is done on the spot. Each job that waits for a thread holds some hundreds of kilobytes, and when a
 * country's phones return at once there are thousands of them.
 */
const SMALL = 16 * 1024;

export async function compress(bytes: Bytes): Promise<Bytes> {
  return bytes.length <= SMALL ? gzipSync(bytes) : promisify(gzip)(bytes);
}

export async function expand(bytes: Bytes, maxOutputLength: number): Promise<Bytes> {
  const options = { maxOutputLength };
  return bytes.length <= SMALL ? gunzipSync(bytes, options) : promisify(gunzip)(bytes, options);
}
