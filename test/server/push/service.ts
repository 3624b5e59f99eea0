import { createDecipheriv, createECDH, createPublicKey, hkdfSync, randomBytes, verify } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

/** A push service on loopback, with the browsers' half of the keys. Written from the RFCs, not with the library. */

export interface Push {
  headers: IncomingHttpHeaders;
  /** Of the encrypted body. */
  size: number;
  /** What the service worker would be given. */
  text: string;
}

export interface Mailbox {
  /** As `PushSubscription.toJSON()` gives it. */
  subscription: { endpoint: string; keys: { p256dh: string; auth: string } };
  /** Every well-formed request, whatever was answered. */
  pushes: Push[];
  /** Replace it to fail, to redirect or never to answer. */
  answer: (response: ServerResponse, push: Push) => void;
}

const decode = (text: string) => Buffer.from(text, 'base64url');

function need(condition: unknown, fault: string): asserts condition {
  if (!condition) throw new Error(fault);
}

/** RFC 8292. */
function checkToken(header = '', origin: string, serverKey: string) {
  const [, signed, signature, key] = /^vapid t=([\w-]+\.[\w-]+)\.([\w-]+), ?k=([\w-]+)$/.exec(header) ?? [];
  need(signed && signature && key === serverKey, 'not the key that was subscribed with');
  const [x, y] = [1, 33].map((at) => decode(key).toString('base64url', at, at + 32));
  const publicKey = createPublicKey({ format: 'jwk', key: { kty: 'EC', crv: 'P-256', x, y } });
  const isSigned = verify(
    'sha256',
    Buffer.from(signed),
    { key: publicKey, dsaEncoding: 'ieee-p1363' },
    decode(signature),
  );
  need(isSigned, 'bad signature');
  const { aud, exp, sub } = JSON.parse(decode(signed.split('.')[1]!).toString());
  const life = exp - Date.now() / 1000;
  need(aud === origin && life > 0 && life <= 86_400 && /^(mailto|https):/.test(sub), 'bad claims');
}

/** RFC 8291, over the single record of RFC 8188. */
function decrypt(body: Buffer, browser: ReturnType<typeof createECDH>, auth: Buffer) {
  const [salt, sender, record] = [body.subarray(0, 16), body.subarray(21, 86), body.subarray(86)];
  need(body[20] === 65 && record.length <= body.readUInt32BE(16), 'not one record');
  const info = Buffer.concat([Buffer.from('WebPush: info\0'), browser.getPublicKey(), sender]);
  const secret = Buffer.from(hkdfSync('sha256', browser.computeSecret(sender), auth, info, 32));
  const derive = (name: string, size: number) =>
    Buffer.from(hkdfSync('sha256', secret, salt, `Content-Encoding: ${name}\0`, size));
  const cipher = createDecipheriv('aes-128-gcm', derive('aes128gcm', 16), derive('nonce', 12));
  cipher.setAuthTag(record.subarray(-16));
  const padded = Buffer.concat([cipher.update(record.subarray(0, -16)), cipher.final()]);
  return padded.subarray(0, padded.lastIndexOf(2)).toString();
}

export async function startPushService() {
  const readers = new Map<
    string,
    (headers: IncomingHttpHeaders, body: Buffer, response: ServerResponse) => void
  >();
  const server = createServer(async (request, response) => {
    service.requests += 1;
    const body = Buffer.concat(await request.toArray().catch(() => []));
    const read = readers.get(request.url ?? '');
    try {
      if (read && request.method === 'POST') read(request.headers, body, response);
      else response.writeHead(404).end();
    } catch (error) {
      service.faults.push((error as Error).message);
      response.writeHead(400).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  const service = {
    origin,
    requests: 0,
    /** What was wrong with each request that broke the specifications. */
    faults: [] as string[],

    /** What a browser's `subscribe` does, for the server with this VAPID key. */
    subscribe(serverKey: string): Mailbox {
      const browser = createECDH('prime256v1');
      const auth = randomBytes(16);
      const path = `/push/${readers.size}`;
      const keys = { p256dh: browser.generateKeys('base64url'), auth: auth.toString('base64url') };
      const mailbox: Mailbox = {
        subscription: { endpoint: origin + path, keys },
        pushes: [],
        answer: (response) => response.writeHead(201).end(),
      };
      readers.set(path, (headers, body, response) => {
        checkToken(headers.authorization, origin, serverKey);
        need(/^\d+$/.test(String(headers.ttl)), 'no TTL');
        need(/^[\w-]{0,32}$/.test(String(headers.topic ?? '')), 'bad topic');
        need(headers['content-encoding'] === 'aes128gcm', 'bad encoding');
        need(body.length <= 4096, 'too large');
        const push = { headers, size: body.length, text: decrypt(body, browser, auth) };
        mailbox.pushes.push(push);
        mailbox.answer(response, push);
      });
      return mailbox;
    },

    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
  return service;
}

export type PushService = Awaited<ReturnType<typeof startPushService>>;
