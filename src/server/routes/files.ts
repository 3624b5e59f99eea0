import * as z from 'zod/mini';
import { count, id } from '../../core/records/fields';
import { LIMITS } from '../../core/records/limits';
import { uploadReply } from '../../core/sync/wire';
import { Failure } from '../failure';
import { route } from '../http/route';
import { announceFile, progressOf, readFile, requireNamed, writeChunk } from '../log/files';

const file = z.object({ hash: id });
const byteCount = z.pipe(z.coerce.number(), count);

export const routes = [
  route({
    method: 'GET',
    path: '/api/files/:hash',
    summary: 'Gives an attachment, or one range of it',
    least: 'leader',
    format: 'bytes',
    params: file,
    async handle({ context, caller, params: { hash }, http }) {
      await requireNamed(context, caller, hash);
      const { size, received } = (await progressOf(context.db, hash)) ?? {};
      if (size === undefined || received !== size)
        throw new Failure('not-found', 'This file has not arrived yet.');

      http.header('access-control-expose-headers', 'content-range');
      const range = rangeOf(http.req.header('range'), size);
      const [start, end] = range ?? [0, size];
      if (range && start >= end) {
        http.header('content-range', `bytes */${size}`);
        throw new Failure('bad-range', `This file has ${size} bytes.`);
      }
      return http.body(await readFile(context.db, hash, start, end), range ? 206 : 200, {
        'content-type': 'application/octet-stream',
        'cache-control': 'no-store',
        'accept-ranges': 'bytes',
        ...(range && { 'content-range': `bytes ${start}-${end - 1}/${size}` }),
      });
    },
  }),

  route({
    method: 'GET',
    path: '/api/files/:hash/upload',
    summary: 'Says how much of an attachment the server has',
    least: 'leader',
    params: file,
    reply: uploadReply,
    async handle({ context, caller, params: { hash } }) {
      await requireNamed(context, caller, hash);
      return { offset: (await progressOf(context.db, hash))?.received ?? 0 };
    },
  }),

  route({
    method: 'PUT',
    path: '/api/files/:hash',
    summary: 'Adds a chunk to an attachment',
    least: 'leader',
    format: 'bytes',
    params: z.extend(file, { offset: byteCount, size: byteCount }),
    reply: uploadReply,
    async handle({ context, caller, params: { hash, offset, size }, body }) {
      if (body.length > LIMITS.fileChunkBytes || size > LIMITS.fileBytes) {
        throw new Failure(
          'too-large',
          `A file may hold ${LIMITS.fileBytes} bytes, and a chunk ${LIMITS.fileChunkBytes}.`,
        );
      }
      await requireNamed(context, caller, hash, size);
      if (offset + body.length > size)
        throw new Failure('bad-request', 'The chunk runs past the end of the file.');
      const received = await context.log.write(({ db }) => writeChunk(db, { hash, size }, offset, body));
      if (received === size) {
        await context.cluster.tell(context.db, `file ${hash}`);
        await announceFile(context, hash);
      }
      if (received !== undefined) return { offset: received };
      throw new Failure('hash-mismatch', 'The file does not match its hash. Send it again from the start.');
    },
  }),
];

/** One range of RFC 9110 §14.1.2, with its end excluded. Any other form is ignored, as that allows. */
function rangeOf(header: string | undefined, size: number): [number, number] | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? [];
  if (first) return [Number(first), last ? Math.min(Number(last) + 1, size) : size];
  return last ? [Math.max(size - Number(last), 0), size] : undefined;
}
