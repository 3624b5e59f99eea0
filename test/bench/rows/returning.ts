import assert from 'node:assert/strict';
import { createPublicKey, KeyObject, verify } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import { KINDS } from '../../../src/core/records/catalogue';
import { decodeRecord, fromCbor, SIGNATURE_BYTES, toCbor } from '../../../src/core/records/codec';
import type { AnyRecord } from '../../../src/core/records/record';
import { CBOR_TYPE, syncReply, toWire } from '../../../src/core/sync/wire';
import { openSqlite } from '../../../src/server/database/sqlite';
import type { Device } from '../../server/device';
import { inParallel, startCountry } from '../rig/country';
import { logLine, redAlert } from '../rig/history';
import { send } from '../rig/server';
import { whole, type Row } from '../row';

const RECORDS_EACH = 20;

interface Outbox {
  phone: Device;
  records: AnyRecord[];
  body: Buffer;
}

/** The request that the app would make, ready beforehand: a real phone does that work on its own processor. */
async function fillOutbox(phone: Device, about: string): Promise<Outbox> {
  await phone.pull();
  const drafts = Array.from({ length: RECORDS_EACH }, (_, n) => logLine(about, n));
  const records = await Promise.all(drafts.map((draft) => phone.write(draft)));
  return { phone, records, body: gzipSync(toCbor({ cursor: phone.cursor, records: records.map(toWire) })) };
}

async function post({ phone, body }: Outbox) {
  const headers = {
    authorization: `Bearer ${phone.token}`,
    'content-type': CBOR_TYPE,
    'content-encoding': 'gzip',
    'accept-encoding': 'gzip',
  };
  const sent = request(`${phone.server.server}/api/sync`, { method: 'POST', agent: false, headers }).end(
    body,
  );
  const [response] = await once(sent, 'response');
  assert.equal(response.statusCode, 200);
  return { bytes: await buffer(response), isGzipped: response.headers['content-encoding'] === 'gzip' };
}

function acknowledged({ bytes, isGzipped }: Awaited<ReturnType<typeof post>>) {
  const { acceptance } = syncReply.parse(fromCbor(new Uint8Array(isGzipped ? gunzipSync(bytes) : bytes)));
  return Object.keys(decodeRecord(acceptance!).body.arrivals);
}

async function idsOnDisk(data: string) {
  const store = openSqlite(data);
  const codes = [KINDS.result.code, KINDS.entry.code];
  const rows = await store.db.selectFrom('records').select('id').where('code', 'in', codes).execute();
  await store.close();
  return rows.map(({ id }) => id);
}

/** On one core, with the keys already imported. */
function signaturesPerSecond(outboxes: Outbox[]) {
  const checks = outboxes.flatMap(({ phone, records }) => {
    const key = createPublicKey(KeyObject.from(phone.signer.privateKey));
    return records.map(({ bytes }) => ({ bytes, key: { key, dsaEncoding: 'ieee-p1363' as const } }));
  });
  const began = performance.now();
  for (const { bytes, key } of checks) {
    assert.ok(verify('sha256', bytes.subarray(0, -SIGNATURE_BYTES), key, bytes.subarray(-SIGNATURE_BYTES)));
  }
  return checks.length / ((performance.now() - began) / 1000);
}

export const returning: Row = {
  name: 'return',
  what: '5,000 phones return at once with 20 records each',
  reach: '2,000 verified, durable records a second; none lost or doubled',
  async run(scale) {
    const { server, room, provinces, phones } = await startCountry(scale);
    const alert = await room.write(redAlert(provinces));
    await send(room, [alert]);
    const outboxes = await inParallel(phones, 16, (phone) => fillOutbox(phone, alert.id));

    const { outcome, megabytes, cpuSeconds } = await server.watching(async () => {
      const began = performance.now();
      const replies = await Promise.all(outboxes.map(post));
      return { replies, seconds: (performance.now() - began) / 1000 };
    });
    await server.stop();

    const sent = outboxes.flatMap(({ records }) => records.map(({ id }) => id)).sort();
    assert.deepEqual(outcome.replies.flatMap(acknowledged).sort(), sent);
    assert.deepEqual((await idsOnDisk(server.data)).sort(), sent);

    const { seconds } = outcome;
    const perSecond = sent.length / seconds;
    const baselinePerSecond = signaturesPerSecond(outboxes.slice(0, 1000));
    return {
      measured: `${whole(perSecond)} a second; all ${whole(sent.length)} stored once; ${whole(megabytes)} MB`,
      baseline: `Signature checks alone: ${whole(baselinePerSecond)} a second on one core`,
      met: perSecond >= 2000,
      figures: { records: sent.length, seconds, perSecond, megabytes, cpuSeconds, baselinePerSecond },
    };
  },
};
