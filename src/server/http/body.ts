import type { IncomingMessage } from 'node:http';
import type { Bytes } from '../../core/records/bytes';
import { LIMITS } from '../../core/records/limits';
import { Failure } from '../failure';
import { expand } from './gzip';
import type { Http } from './route';

/** Whether the caller takes replies in this encoding. */
export function accepts(http: Http, encoding: string): boolean {
  const wanted = new RegExp(String.raw`\b${encoding}\b(?!;\s*q=0(\.0*)?\s*(,|$))`, 'i');
  return wanted.test(http.req.header('accept-encoding') ?? '');
}

const tooLarge = (): Failure =>
  new Failure('too-large', `A request may hold ${LIMITS.requestBytes} bytes at most, after decompression.`);

/** A request's body, decompressed. It is bounded as it arrives and as it expands. */
export async function readBody(incoming: IncomingMessage): Promise<Bytes> {
  const encoding = incoming.headers['content-encoding']?.toLowerCase() ?? 'identity';
  if (encoding !== 'identity' && encoding !== 'gzip') {
    throw new Failure('bad-request', 'A body may be compressed with gzip only.');
  }

  const chunks: Buffer[] = [];
  let size = 0;
  try {
    // Left open on an early return, so that the refusal can still be sent.
    for await (const chunk of incoming.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > LIMITS.requestBytes) break;
      chunks.push(chunk);
    }
  } catch {
    throw new Failure('bad-request', 'The body was cut off.');
  }
  if (size > LIMITS.requestBytes) throw tooLarge();
  if (encoding === 'identity') return new Uint8Array(Buffer.concat(chunks));

  try {
    return new Uint8Array(await expand(Buffer.concat(chunks), LIMITS.requestBytes));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge();
    throw new Failure('bad-request', 'The body is not valid gzip.');
  }
}
