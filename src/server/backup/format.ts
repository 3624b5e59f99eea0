import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import * as z from 'zod/mini';

/**
 * A backup is gzipped lines of JSON, the same for either database: a heading, then each table's name and rows, then
 * an ending. Gzip's checksum covers all of it. Format 1 must be read for ever. See docs/deployment.md.
 */

export const FORMAT = 1;

const heading = z.object({
  chaski: z.literal('backup'),
  format: z.int(),
  /** ISO 8601. */
  created: z.string(),
  /** Those that had run. They say what shape the tables have. */
  migrations: z.array(z.string()),
});
export type Heading = z.infer<typeof heading>;

const cell = z.union([z.null(), z.string(), z.number(), z.object({ base64: z.string() })]);
type Cell = z.infer<typeof cell>;

const entry = z.union([
  z.array(cell),
  z.object({ table: z.string(), columns: z.array(z.string()) }),
  z.object({ rows: z.int() }),
]);
export type Entry = z.infer<typeof entry>;

export type Value = string | number | Uint8Array | null;

export function toCell(value: Value): Cell {
  return value instanceof Uint8Array ? { base64: Buffer.from(value).toString('base64') } : value;
}

export function fromCell(value: Cell): Value {
  return typeof value === 'object' && value !== null ? Buffer.from(value.base64, 'base64') : value;
}

async function* linesOf(file: string): AsyncGenerator<unknown> {
  // A failure at either end reaches the loop below.
  const text = pipeline(createReadStream(file), createGunzip(), () => undefined).setEncoding('utf8');
  let rest = '';
  for await (const chunk of text as AsyncIterable<string>) {
    const [first = '', ...others] = chunk.split('\n');
    const lines = [rest + first, ...others];
    rest = lines.pop() ?? '';
    for (const line of lines) yield JSON.parse(line);
  }
}

/** Everything after the heading, of a file that `inspect` has passed. */
export async function* entriesOf(file: string): AsyncGenerator<Entry> {
  const lines = linesOf(file);
  await lines.next();
  yield* lines as AsyncGenerator<Entry>;
}

const UNREADABLE: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'there is no permission to read it',
};

/** Reads a backup to its end, and throws unless it is whole. */
export async function inspect(file: string): Promise<Heading> {
  let head: Heading | undefined;
  let rows = 0;
  let isWhole = false;
  try {
    for await (const line of linesOf(file)) {
      if (!head) {
        head = heading.parse(line);
        if (head.format > FORMAT) break;
        continue;
      }
      const next = entry.parse(line);
      if (Array.isArray(next)) rows++;
      isWhole = 'rows' in next && next.rows === rows;
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    if (UNREADABLE[code]) throw new Error(`cannot read ${file}: ${UNREADABLE[code]}`, { cause: error });
    if (code.startsWith('Z_') && message !== 'incorrect header check') {
      throw new Error(`${file} is damaged or cut short (${message})`, { cause: error });
    }
    isWhole = false;
  }
  if (!head) throw new Error(`${file} is not a backup made by "chaski backup"`);
  if (head.format > FORMAT) throw new Error(`${file} was written by a later version of Chaski`);
  if (!isWhole) throw new Error(`${file} is damaged or cut short`);
  return head;
}
