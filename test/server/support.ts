import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'kysely';
import { onTestFinished } from 'vitest';
import { invitationLink } from '../../src/core/sync/invitation';
import type { Clock } from '../../src/server/clock';
import { databaseFile } from '../../src/server/database/sqlite';
import { createInvitation, type Terms } from '../../src/server/members/invitations';
import { startServer, type RunningServer, type ServerOptions } from '../../src/server/server';
import { packs } from '../packs';
import { Device, profile } from './device';

export const START = Date.UTC(2026, 2, 14, 8) / 1000;

/** A clock that moves only when it is wound. */
export class TestClock implements Clock {
  time: number;
  #tasks = new Set<{ period: number; due: number; task: () => Promise<void> | void }>();

  constructor(time = START) {
    this.time = time;
  }

  now() {
    return this.time;
  }

  every(period: number, task: () => Promise<void> | void) {
    const entry = { period, due: this.time + period, task };
    this.#tasks.add(entry);
    return () => void this.#tasks.delete(entry);
  }

  /** Each task that has come due runs once, however far the clock went. */
  async wind(seconds: number) {
    this.time += seconds;
    for (const entry of [...this.#tasks].filter(({ due }) => due <= this.time)) {
      entry.due = this.time + entry.period;
      await entry.task();
    }
  }
}

/** A folder that is removed when the test ends. */
export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'chaski-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A real server with nobody in it, on a free port of this machine. It is stopped when the test ends. */
export async function emptyServer({
  clock = new TestClock(),
  ...options
}: Partial<ServerOptions> & { clock?: TestClock } = {}) {
  let data = options.data ?? tempFolder();
  const start = (port: number) => startServer({ host: '127.0.0.1', packs, clock, ...options, data, port });
  let running: RunningServer = await start(0);
  onTestFinished(() => running.close());
  const { url } = running;

  const server = {
    url,
    clock,
    data: () => data,
    context: () => running.context,
    stop: () => running.close(),

    /** On the same port, with the same data. */
    async restart() {
      await running.close();
      running = await start(Number(new URL(url).port));
    },

    /** An invitation's link, as `chaski invite` makes it. */
    async invite(terms: Terms) {
      const { db, signer } = running.context;
      const { code } = await createInvitation(db, clock.now(), terms);
      return invitationLink({ server: url, publicKey: signer.publicKey, code });
    },

    /** Backs up, and gives the way to restart from that backup. */
    async backUp() {
      const file = databaseFile(tempFolder());
      await sql`vacuum into ${file}`.execute(running.context.db);
      return async () => {
        data = tempFolder();
        copyFileSync(file, databaseFile(data));
        await server.restart();
      };
    },
  };
  return server;
}

/**
 * A server with an administrator at the root of this tree:
 * nation → cotopaxi → latacunga, salcedo; nation → manabi → manta.
 */
export async function testServer(options?: Parameters<typeof emptyServer>[0]) {
  const server = await emptyServer(options);
  const admin = await Device.join(await server.invite({ role: 'admin' }), 'Admin', profile('Sala nacional'));
  const cotopaxi = await admin.addUnit('Cotopaxi');
  const manabi = await admin.addUnit('Manabí');
  const units = {
    nation: admin.unit,
    cotopaxi,
    manabi,
    latacunga: await admin.addUnit('Latacunga', cotopaxi, { code: '0501' }),
    salcedo: await admin.addUnit('Salcedo', cotopaxi, { code: '0505' }),
    manta: await admin.addUnit('Manta', manabi, { code: '1308' }),
  };
  return { ...server, admin, units };
}

export type TestServer = Awaited<ReturnType<typeof testServer>>;
