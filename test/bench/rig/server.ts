import assert from 'node:assert/strict';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { AnyRecord } from '../../../src/core/records/record';
import { serve } from '../../e2e/support/server';
import type { Device } from '../../server/device';
import { pastActivation, RECORDS_PER_ACTIVATION, redAlert } from './history';
import { tidyLater } from './tidy';

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** The built `chaski serve`, in its own process: empty, or on a copy of a data folder. */
export async function startServer(copyOf?: string) {
  const metricsPort = await freePort();
  const starting = serve('--metrics-port', String(metricsPort));
  tidyLater(async () => (await starting).dispose());
  const server = await starting;
  if (copyOf) {
    await server.stop();
    cpSync(copyOf, server.data, { recursive: true });
    await server.start();
  }

  async function metric(name: string) {
    const text = await (await fetch(`http://127.0.0.1:${metricsPort}/metrics`)).text();
    return Number(new RegExp(`^${name} (.+)$`, 'm').exec(text)![1]);
  }

  /** What the work gives, with the server's processor time and the most memory that it was seen to hold. */
  async function watching<T>(work: () => Promise<T>) {
    const before = await metric('process_cpu_seconds_total');
    let [isWorking, megabytes] = [true, 0];
    const sampling = (async () => {
      for (let isLast = false; !isLast; await sleep(100)) {
        isLast = !isWorking;
        megabytes = Math.max(megabytes, (await metric('process_resident_memory_bytes')) / 1e6);
      }
    })();
    const [outcome] = await Promise.all([work().finally(() => (isWorking = false)), sampling]);
    return { outcome, megabytes, cpuSeconds: (await metric('process_cpu_seconds_total')) - before };
  }

  return { ...server, metric, watching };
}

export async function send(device: Device, records: AnyRecord[]) {
  for (let at = 0; at < records.length; at += 500) {
    const batch = records.slice(at, at + 500);
    assert.equal(Object.keys((await device.sync(...batch)).arrivals).length, batch.length);
  }
}

/** A server with a room and one municipality, which has this many records of past activations. */
export async function startMunicipality(history = 0) {
  const server = await startServer();
  const room = await server.administrator();
  const unit = await room.addUnit('Cantón ficticio');
  const colleague = await room.enrol('staff', unit);
  for (let nth = 0; nth * RECORDS_PER_ACTIVATION < history; nth++) {
    await send(colleague, await pastActivation((draft, time) => colleague.write(draft, time), nth));
  }
  await room.pull();

  async function issue() {
    const alert = await room.write(redAlert([unit]));
    await send(room, [alert]);
    return alert;
  }

  /** Waits until the server gives the room a receipt for this alert, and checks that there is only one. */
  async function confirmed(alert: AnyRecord) {
    for (const end = Date.now() + 120_000; Date.now() < end; await sleep(20)) {
      const receipts = (await room.pull()).filter(
        ({ kind, about }) => kind === 'receipt' && about === alert.id,
      );
      if (receipts.length > 0) return assert.equal(receipts.length, 1);
    }
    assert.fail('The receipt never reached the server.');
  }

  return { server, room, unit, issue, confirmed };
}
