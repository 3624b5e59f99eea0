import { concat } from '../../core/records/bytes';
import { hashOf } from '../../core/records/ids';
import { LIMITS } from '../../core/records/limits';
import { uploadReply } from '../../core/sync/wire';
import { api, isCode, readJson, request, unreachable } from '../api';
import type { FileRow } from '../database';
import { ServerError } from '../errors';
import type { Phone } from '../phone';

/** Moves attachments, a chunk at a time, going on from wherever the last attempt stopped. */
export async function transferFiles(phone: Phone): Promise<void> {
  const hashes = await phone.db.files.where('state').anyOf('local', 'wanted').primaryKeys();
  for (const hash of hashes) {
    const file = await phone.db.files.get(hash);
    try {
      if (file) await (file.state === 'wanted' ? download(phone, file) : upload(phone, file));
    } catch (error) {
      // Any other refusal is about this file alone: its author has not sent it yet, or its record was refused.
      if (!(error instanceof ServerError) || isCode(error, 'unreachable', 'not-chaski')) throw error;
    }
  }
}

async function upload(phone: Phone, { hash, size, bytes }: FileRow): Promise<void> {
  let { offset } = await api(phone, `GET /api/files/${hash}/upload`, uploadReply);
  while (offset < size) {
    const response = await request(phone, `/api/files/${hash}?offset=${offset}&size=${size}`, {
      method: 'PUT',
      headers: { 'content-type': 'application/octet-stream' },
      body: bytes.slice(offset, offset + LIMITS.fileChunkBytes),
    });
    const reached = (await readJson(response, uploadReply)).offset;
    if (reached <= offset) return;
    offset = reached;
  }
  await phone.db.files.update(hash, { state: 'synced' });
}

async function download(phone: Phone, { hash, size, bytes }: FileRow): Promise<void> {
  while (bytes.length < size) {
    const last = Math.min(size, bytes.length + LIMITS.fileChunkBytes) - 1;
    const response = await request(phone, `/api/files/${hash}`, {
      headers: { range: `bytes=${bytes.length}-${last}` },
    });
    const chunk = new Uint8Array(await response.arrayBuffer().catch(unreachable));
    // A proxy may answer with the whole file instead of the range.
    const grown = response.status === 206 ? concat([bytes, chunk]) : chunk;
    if (grown.length <= bytes.length) break;
    bytes = grown;
    await phone.db.files.update(hash, { bytes });
  }
  const isWhole = (await hashOf(bytes)) === hash;
  await phone.db.files.update(hash, isWhole ? { state: 'synced' } : { bytes: new Uint8Array() });
}
