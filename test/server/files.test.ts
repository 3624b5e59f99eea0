import { expect, test } from 'vitest';
import { hashOf } from '../../src/core/records/ids';
import { LIMITS } from '../../src/core/records/limits';
import { testServer } from './support';

const CHUNK = LIMITS.fileChunkBytes;
const FILE = Uint8Array.from({ length: 2 * CHUNK + 100 }, (_, n) => (n * 7) % 251);

/** Ana's record names the file, which she has yet to send. */
async function announced() {
  const server = await testServer();
  const ana = await server.admin.enrol('staff', server.units.latacunga);
  const hash = await hashOf(FILE);
  await ana.sync(
    await ana.write({ kind: 'entry', body: { text: '', files: [{ hash, size: FILE.length }] } }),
  );
  const path = `/api/files/${hash}`;
  const put = async (
    offset: number,
    body = FILE.slice(offset, offset + CHUNK),
    size = FILE.length,
    as = ana,
  ) => (await as.fetch(`${path}?offset=${offset}&size=${size}`, { method: 'PUT', body })).json();
  return { ...server, ana, path, put };
}

test('an upload survives a restart, a repeat and a gap, and is given out only when whole', async () => {
  const { admin, ana, path, put, restart } = await announced();
  expect(await put(0)).toEqual({ offset: CHUNK });
  await restart();
  expect(await ana.get(`${path}/upload`)).toEqual({ offset: CHUNK });
  expect([await put(0), await put(2 * CHUNK)]).toEqual([{ offset: CHUNK }, { offset: CHUNK }]);
  await expect(admin.get(path)).rejects.toThrow(/^not-found/);

  await put(CHUNK);
  expect(await put(2 * CHUNK)).toEqual({ offset: FILE.length });
  expect(await put(0, new Uint8Array(10))).toEqual({ offset: FILE.length });
  expect(await hashOf(new Uint8Array(await (await admin.fetch(path)).arrayBuffer()))).toBe(
    await hashOf(FILE),
  );
});

test('a range may cross chunks, be open at either end, or lie beyond the file', async () => {
  const { ana, path, put } = await announced();
  for (const offset of [0, CHUNK, 2 * CHUNK]) await put(offset);
  const size = FILE.length;
  for (const [range, start, end] of [
    [`${CHUNK - 2}-${CHUNK + 1}`, CHUNK - 2, CHUNK + 2],
    [`${size - 5}-`, size - 5, size],
    [`${size - 5}-${size + 900}`, size - 5, size],
    ['-3', size - 3, size],
  ] as const) {
    const response = await ana.fetch(path, { headers: { range: `bytes=${range}` } });
    expect([response.status, response.headers.get('content-range')]).toEqual([
      206,
      `bytes ${start}-${end - 1}/${size}`,
    ]);
    expect(new Uint8Array(await response.arrayBuffer())).toEqual(FILE.slice(start, end));
  }
  const beyond = await ana.fetch(path, { headers: { range: `bytes=${size}-` } });
  expect([beyond.status, beyond.headers.get('content-range')]).toEqual([416, `bytes */${size}`]);
});

test('a file that does not match its hash is dropped, and can be sent again', async () => {
  const { ana, path, put } = await announced();
  await put(0, new Uint8Array(CHUNK));
  await put(CHUNK);
  expect(await put(2 * CHUNK)).toMatchObject({ error: 'hash-mismatch' });
  expect(await ana.get(`${path}/upload`)).toEqual({ offset: 0 });
});

test('a wrong size, an oversized chunk and a reader who may not see the record are refused', async () => {
  const { admin, units, path, put } = await announced();
  expect(await put(0, undefined, CHUNK)).toMatchObject({ error: 'bad-request' });
  expect(await put(-1)).toMatchObject({ error: 'bad-request' });
  expect(await put(0, FILE)).toMatchObject({ error: 'too-large' });
  for (const other of [
    await admin.enrol('staff', units.salcedo),
    await admin.enrol('leader', units.latacunga),
  ]) {
    expect(await put(0, undefined, undefined, other)).toMatchObject({ error: 'forbidden' });
    await expect(other.get(path)).rejects.toThrow(/^forbidden/);
  }
});
