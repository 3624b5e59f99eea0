import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { tidyLater } from './tidy';

export interface Traffic {
  /** As `POST /api/sync`. */
  requests: string[];
  /** Of HTTP, headers included, in both directions. */
  bytes: number;
}

/**
 * A TCP relay in front of a loopback server, which counts what crosses it and can be slowed. Being below HTTP, it
 * treats an event stream and a service worker like anything else.
 */
export async function startLink(serverUrl: string) {
  let traffic: Traffic = { requests: [], bytes: 0 };
  let speed: { bitsPerSecond: number; roundTripMs: number } | undefined;
  let lastUsed = 0;
  /** Each direction is one wire, which all the connections share. */
  const busyUntil = { up: 0, down: 0 };
  const phones = new Map<Socket, { lastRequest?: string }>();

  function relay(from: Socket, to: Socket, direction: 'up' | 'down', notBefore: number) {
    let queue = Promise.resolve();
    const deliver = (bytes: number, action: () => void) => {
      let due = 0;
      if (speed) {
        const leaves = Math.max(performance.now(), busyUntil[direction], notBefore);
        busyUntil[direction] = leaves + (8000 * bytes) / speed.bitsPerSecond;
        due = busyUntil[direction] + speed.roundTripMs / 2;
      }
      lastUsed = Math.max(lastUsed, due, performance.now());
      queue = queue.then(async () => {
        if (due > performance.now()) await sleep(due - performance.now());
        action();
      });
    };
    from.on('data', (chunk) => {
      traffic.bytes += chunk.length;
      deliver(chunk.length, () => to.write(chunk));
    });
    from.on('close', () => deliver(0, () => to.end())).on('error', () => to.destroy());
  }

  const listener = createServer({ noDelay: true }, (phone) => {
    const server = connect({ host: '127.0.0.1', port: Number(new URL(serverUrl).port), noDelay: true });
    const state: { lastRequest?: string } = {};
    phones.set(phone, state);
    phone.on('close', () => phones.delete(phone));
    phone.on('data', (chunk) => {
      const request = /^([A-Z]+ \/[^ ?]*)\S* HTTP\/1\.1\r\n/.exec(chunk.toString('latin1', 0, 2000))?.[1];
      if (request) traffic.requests.push((state.lastRequest = request));
    });
    // A new connection first spends a round trip on its handshake.
    relay(phone, server, 'up', performance.now() + (speed?.roundTripMs ?? 0));
    relay(server, phone, 'down', 0);
  }).listen(0, '127.0.0.1');
  await once(listener, 'listening');
  tidyLater(() => {
    listener.close();
    for (const phone of phones.keys()) phone.destroy();
  });

  /** Waits until nothing has crossed for a while. */
  async function quiet(span = 1000) {
    const since = performance.now();
    while (performance.now() < Math.max(since, lastUsed) + span) await sleep(50);
  }

  return {
    url: `http://127.0.0.1:${(listener.address() as AddressInfo).port}`,
    quiet,
    slowTo: (next: typeof speed) => void (speed = next),
    /** As a phone stands after some minutes of calm: with only its event stream open. */
    dropIdle() {
      for (const [phone, { lastRequest }] of phones) if (lastRequest !== 'GET /api/live') phone.destroy();
    },
    /** All that crosses during the work, and in its wake. */
    async count<T>(work: () => Promise<T>) {
      await quiet();
      traffic = { requests: [], bytes: 0 };
      const outcome = await work();
      await quiet();
      return { ...structuredClone(traffic), outcome };
    },
  };
}
