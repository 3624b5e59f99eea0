import { randomBytes } from 'node:crypto';
import { connect } from 'node:net';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { concat } from '../../src/core/records/bytes';
import { encodePayload, toCbor } from '../../src/core/records/codec';
import { idOf, isSignedBy } from '../../src/core/records/envelope';
import { ownUnitOf } from '../../src/core/records/ids';
import { generateSigner, sign } from '../../src/core/records/keys';
import { LIMITS } from '../../src/core/records/limits';
import { ofKind } from '../../src/core/records/record';
import { Device } from './device';
import { entry, redAlert, texts } from './drafts';
import { START, testServer } from './support';

describe('uploads', () => {
  test('a record sent ten times after lost replies is stored once, with its first arrival (field fault 3)', async () => {
    const { admin, units, clock } = await testServer();
    const ana = await admin.enrol('staff', units.latacunga);
    const record = await ana.write(entry('Sirena 1 activada'));

    for (let attempt = 0; attempt < 10; attempt++) {
      ana.cursor = undefined;
      const { arrivals, records } = await ana.sync(record);
      expect(arrivals).toEqual({ [record.id]: START });
      expect(texts(records)).toEqual([]);
      await clock.wind(60);
    }
    expect(ofKind(await admin.pull(), 'entry')).toMatchObject([{ id: record.id, arrived: START }]);
  });

  test('each bad record is refused by name, and the good one among them is stored', async () => {
    const { admin, units } = await testServer();
    const ana = await admin.enrol('staff', units.latacunga);
    const stranger = Object.assign(new Device(await generateSigner(), ana.server), { unit: ana.unit });
    const { bytes: whole } = await ana.write(entry('cortado'));
    const { bytes: signed } = await ana.write(entry('alterado'));
    const bad = {
      malformed: { bytes: new Uint8Array(100).fill(0xff) },
      truncated: { bytes: whole.slice(0, -10) },
      oversized: { bytes: new Uint8Array(LIMITS.recordBytes + 1) },
      forged: { bytes: signed.with(-1, signed.at(-1)! ^ 1) },
      'unknown-author': await stranger.write(entry('ajeno')),
      'outside-unit': await ana.write(entry('de otro cantón', { unit: units.salcedo })),
      'forbidden-role': await ana.write(redAlert([units.latacunga])),
      'invalid-body': await ana.write({ kind: 'entry', body: { text: 7 } } as never),
    };
    const good = await ana.write(entry('bueno'));

    const { refused, arrivals } = await ana.sync(...Object.values(bad), good);
    const expected = Object.entries(bad).map(async ([reason, { bytes }]) => ({
      id: await idOf(bytes),
      reason,
    }));
    expect(new Set(refused)).toEqual(new Set(await Promise.all(expected)));
    expect(Object.keys(arrivals)).toEqual([good.id]);
    expect(texts(await admin.pull())).toEqual(['bueno']);
  });

  test('a repeat with a broken signature is refused, and does not spoil a good copy beside it', async () => {
    const { admin } = await testServer();
    const record = await admin.write(entry('uno'));
    const broken = { bytes: record.bytes.with(-1, record.bytes.at(-1)! ^ 1) };

    const both = await admin.sync(broken, record);
    expect([both.refused, Object.keys(both.arrivals)]).toEqual([undefined, [record.id]]);
    expect(await admin.sync(broken)).toMatchObject({ refused: [{ id: record.id, reason: 'forged' }] });
  });

  test('a kind from a later version is stored and forwarded byte for byte', async () => {
    const { admin, units } = await testServer();
    const ana = await admin.enrol('staff', units.latacunga);
    const payload = encodePayload({ ...(await ana.write(entry(''))), code: 99 }, { novel: [1, 2] });
    const bytes = concat([payload, await sign(ana.signer, payload)]);

    await ana.sync({ bytes });
    expect((await admin.pull()).at(-1)).toMatchObject({ kind: 'unknown', bytes });
  });

  test('work done alone, in a self-made unit, reaches the unit that the phone joins', async () => {
    const { admin, units } = await testServer();
    const [ana, luis, eva] = [
      await admin.enrol('staff', units.latacunga),
      await admin.enrol('staff', units.latacunga),
      await admin.enrol('staff', units.salcedo),
    ];
    await ana.sync(await ana.write(entry('a solas', { unit: ownUnitOf(ana.key) })));
    expect([texts(await luis.pull()), texts(await eva.pull())]).toEqual([['a solas'], []]);
  });

  test('a runner gets an acceptance, signed by the server, addressed to the unit whose record it carried', async () => {
    const { admin, units } = await testServer();
    const ana = await admin.enrol('staff', units.latacunga);
    const runner = await admin.enrol('leader', units.manta);

    const { acceptance } = await runner.sync(await ana.write(entry('llevado')));
    expect(acceptance).toMatchObject({
      counter: 0,
      offset: 0,
      circle: 'public',
      unit: units.manta,
      to: [units.latacunga],
    });
    expect(await isSignedBy(acceptance!, admin.server.publicKey)).toBe(true);
  });

  test('forty phones that upload at once lose and double nothing, and it all outlasts a restart', async () => {
    const { admin, units, restart, context } = await testServer();
    const link = await admin.invite('staff', units.latacunga, { uses: 40 });
    const phones = await Promise.all(Array.from({ length: 40 }, (_, n) => Device.join(link, `Técnico ${n}`)));
    const records = await Promise.all(phones.map((phone, n) => phone.write(entry(`${n}`))));

    // Each also carries its neighbour's.
    const replies = await Promise.all(phones.map((phone, n) => phone.sync(records[n]!, records.at(n - 1)!)));
    expect(replies.map(({ arrivals }) => Object.keys(arrivals).length)).toEqual(Array(40).fill(2));
    const { roster } = context().log;
    await restart();
    expect(texts(await admin.pull()).sort()).toEqual(texts(records).sort());
    expect(context().log.roster).toEqual(roster);
  });

  test('one receipt costs under 1,500 bytes, both ways, with a browser’s headers', async () => {
    const { admin, units, url } = await testServer();
    const ana = await admin.enrol('staff', units.latacunga);
    await ana.pull();
    const receipt = await ana.write({ kind: 'receipt', about: 'AAAAAAAAAAAAAAAA', body: {} });
    const body = toCbor({ cursor: ana.cursor, records: [receipt.bytes] });
    const headers = [
      'POST /api/sync HTTP/1.1',
      'Host: alertas.example.org',
      'Connection: close',
      `Content-Length: ${body.length}`,
      'sec-ch-ua-platform: "Android"',
      `authorization: Bearer ${ana.token}`,
      'User-Agent: Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Mobile Safari/537.36',
      'sec-ch-ua: "Chromium";v="140", "Not=A?Brand";v="24", "Google Chrome";v="140"',
      'content-type: application/cbor',
      'sec-ch-ua-mobile: ?1',
      'Accept: */*',
      'Origin: https://alertas.example.org',
      'Sec-Fetch-Site: same-origin',
      'Sec-Fetch-Mode: cors',
      'Sec-Fetch-Dest: empty',
      'Referer: https://alertas.example.org/',
      'Accept-Encoding: gzip, deflate, br, zstd',
      'Accept-Language: es-EC,es;q=0.9',
    ];
    const request = Buffer.concat([Buffer.from(`${headers.join('\r\n')}\r\n\r\n`), body]);
    const socket = connect(Number(new URL(url).port), '127.0.0.1');
    socket.write(request);
    const reply = Buffer.concat(await socket.toArray());

    expect(reply.toString('latin1')).toContain(receipt.id);
    expect(request.length + reply.length).toBeLessThan(1500);
  });
});

describe('requests', () => {
  const gzip = { 'content-encoding': 'gzip' };

  test('a gzipped batch is read, and a large reply comes back compressed', async () => {
    const { admin } = await testServer();
    const record = await admin.write(entry('comprimido'));
    const body = gzipSync(toCbor({ records: [record.bytes] }));
    const response = await admin.fetch('/api/sync', { method: 'POST', headers: gzip, body });
    expect(response.headers.get('content-encoding')).toBe('gzip');
    expect(texts(await admin.pull())).toEqual(['comprimido']);
  });

  test.for([
    ['an empty body', new Uint8Array(), {}, 'bad-request', /CBOR/],
    ['JSON', '{"records":[]}', {}, 'bad-request', /CBOR/],
    ['the wrong shape', toCbor({ records: ['text'] }), {}, 'bad-request', /^records\.0/],
    ['too many records', toCbor({ records: Array(501).fill(new Uint8Array(1)) }), {}, 'too-large', /500/],
    ['too many bytes', new Uint8Array(LIMITS.requestBytes + 1), {}, 'too-large', /1048576/],
    ['a body that expands without end', gzipSync(Buffer.alloc(2e7)), gzip, 'too-large', /decompression/],
    ['broken gzip', 'not gzip', gzip, 'bad-request', /gzip/],
  ] as const)('%s is refused with its cause', async ([, body, headers, error, message]) => {
    const { admin } = await testServer();
    const response = await admin.fetch('/api/sync', { method: 'POST', headers, body });
    expect(await response.json()).toEqual({ error, message: expect.stringMatching(message) });
  });
});

describe('pulls', () => {
  test('a backlog comes in bounded pages, whole and in order', async () => {
    const { admin, units } = await testServer();
    const ana = await admin.enrol('staff', units.latacunga);
    const small = Array.from({ length: 700 }, (_, n) => `${n}`);
    const large = Array.from({ length: 40 }, () => randomBytes(3500).toString('hex'));
    const records = await Promise.all([...small, ...large].map((text) => ana.write(entry(text))));
    await ana.sync(...records.slice(0, 500));
    await ana.sync(...records.slice(500));

    const received: string[] = [];
    for (let more = true; more;) {
      const page = await admin.sync();
      expect(page.records.length).toBeLessThanOrEqual(LIMITS.batchRecords);
      expect(concat(page.records.map(({ bytes }) => bytes)).length).toBeLessThanOrEqual(LIMITS.batchBytes);
      received.push(...texts(page.records));
      more = page.more === true;
    }
    expect(received).toEqual([...small, ...large]);
    expect(await admin.pull()).toEqual([]);
  });

  test('an alert at the end of a backlog comes first, with the records that vouch for it, and nothing is skipped', async () => {
    const { admin, units } = await testServer();
    const ana = await admin.enrol('staff', units.latacunga);
    const backlog = await Promise.all(Array.from({ length: 500 }, (_, n) => ana.write(entry(`${n}`))));
    await ana.sync(...backlog);
    const operator = await admin.enrol('operator', units.cotopaxi);
    const [older, newer, distant] = [
      await operator.write(redAlert([units.cotopaxi])),
      await operator.write(redAlert([units.latacunga])),
      await operator.write(redAlert([units.salcedo])),
    ];
    await operator.sync(older, newer, distant);

    const luis = await admin.enrol('staff', units.latacunga);
    const first = await luis.sync();
    expect(first.more).toBe(true);
    expect(first.records.slice(0, 2).map(({ id }) => id)).toEqual([newer.id, older.id]);
    expect(ofKind(first.records, 'membership').map(({ about }) => about)).toContain(operator.key);
    const all = [...first.records, ...(await luis.pull())];
    expect(texts(all)).toEqual(texts(backlog));
    expect(all.map(({ id }) => id)).not.toContain(distant.id);
  });

  test('a new role starts the cursor again, and brings what it could not read before', async () => {
    const { admin, units } = await testServer();
    const rosa = await admin.enrol('leader', units.latacunga);
    await admin.sync(await admin.write(entry('para el personal', { unit: units.latacunga })));
    expect(texts(await rosa.pull())).toEqual([]);

    await admin.change(rosa.key, { role: 'staff' });
    const { restart, records } = await rosa.sync();
    expect([restart, texts(records)]).toEqual(['scope', ['para el personal']]);
  });

  test('moving a canton restarts it and both provinces, and nobody else', async () => {
    const { admin, units } = await testServer();
    const phones = [admin];
    for (const unit of [units.latacunga, units.salcedo, units.cotopaxi, units.manabi]) {
      phones.push(await admin.enrol('staff', unit));
    }
    await admin.sync(await admin.write(entry('de Salcedo', { unit: units.salcedo })));
    for (const phone of phones) await phone.pull();

    await admin.post(`/api/admin/units/${units.salcedo}`, { parent: units.manabi });
    await admin.addUnit('Pujilí', units.cotopaxi);
    const replies = await Promise.all(phones.map((phone) => phone.sync()));
    expect(replies.map(({ restart, records }) => [restart, ...texts(records)])).toEqual([
      [undefined],
      [undefined],
      ['scope', 'de Salcedo'],
      ['scope'],
      ['scope', 'de Salcedo'],
    ]);
  });
});
