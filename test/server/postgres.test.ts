import { sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { hashOf } from '../../src/core/records/ids';
import { publish } from '../../src/server/log/ingest';
import { PUSH_LIMITS } from '../../src/server/push/limits';
import { startCluster } from './cluster';
import { Device } from './device';
import { entry, redAlert, texts } from './drafts';
import { feedStory } from './feeds/story';
import { pushScene } from './push/scene';
import { CHANGED, eventOf, listen } from './stream';
import { emptyServer, newLocation, postgres, tempFolder, TestClock, testServer } from './support';

let cluster: Awaited<ReturnType<typeof startCluster>>;
beforeAll(async () => void (cluster = await startCluster()));
afterAll(() => cluster?.dispose());
postgres.newDatabase = () => cluster.newDatabase();

const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 100_000 });

function expectFaults() {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
}

/** Two servers that share nothing but the database, with the administrator at one and Ana at the other. */
async function twoProcesses() {
  const first = await testServer();
  const second = await emptyServer({ ...first.location(), clock: first.clock });
  const ana = await Device.join(await second.invite({ role: 'staff', unit: first.units.latacunga }), 'Ana');
  return { ...first, first, second, ana };
}

/** Starts a write, and keeps its commit back until the function given back is called. */
async function stall(server, unit: string) {
  const context = server.context();
  let resume;
  const done = context.log.write(async (turn) => {
    await publish(context, turn, [{ ...entry('lento'), unit }]);
    await new Promise((resolve) => (resume = resolve));
  });
  await eventually(() => expect(resume).toBeDefined());
  return () => (resume(), done);
}

const dropConnections = () =>
  cluster.query(
    `select pg_terminate_backend(pid, 60000) from pg_stat_activity where application_name = 'chaski'`,
  );

describe('several processes', () => {
  test('that start together on an empty database end with one key', async () => {
    const location = await newLocation();
    const servers = await Promise.all([1, 2, 3].map(() => emptyServer(location)));
    expect(new Set(servers.map(({ context }) => context().signer.key)).size).toBe(1);
  });

  test('pass on an alert, a whole attachment and a revocation with no clock running', async () => {
    const { admin, ana, units } = await twoProcesses();
    const next = await listen(ana);
    const body = new Uint8Array([7]);
    const file = { hash: await hashOf(body), size: 1 };
    const alert = await admin.write(redAlert([units.cotopaxi], { files: [file] }));
    await admin.sync(alert);
    expect(await next()).toBe(eventOf(alert));
    await admin.fetch(`/api/files/${file.hash}?offset=0&size=1`, { method: 'PUT', body });
    expect(await next()).toBe(CHANGED);
    await admin.change(ana.key, { revoked: true });
    expect(await next()).toBeUndefined();
  });

  test('skip no record when a write that began later is ready to commit first', async () => {
    const { first, admin, ana, units } = await twoProcesses();
    const finish = await stall(first, units.latacunga);
    const quick = ana.sync(await ana.write(entry('rápido')));
    // With a bare sequence the quick one would commit here, and this pull would move past the slow one's place.
    const waiting = `select 1 from pg_stat_activity where wait_event_type = 'Lock'`;
    await Promise.race([quick, eventually(async () => expect(await cluster.query(waiting)).toHaveLength(1))]);
    const seen = await admin.pull();

    await Promise.all([finish(), quick]);
    await first.context().log.refresh();
    expect(texts([...seen, ...(await admin.pull())])).toEqual(['lento', 'rápido']);
  });

  test('give a reader who moves between them each record once, while writers race at both', async () => {
    const { first, second, admin, ana } = await twoProcesses();
    const reader = await admin.enrol('operator');
    const written = [];
    let isWriting = true;
    const writers = [admin, ana, admin, ana].map(async (device, writer) => {
      for (let n = 0; n < 10; n++) {
        written.push(`${writer}.${n}`);
        await device.sync(await device.write(entry(`${writer}.${n}`)));
      }
    });
    const done = Promise.all(writers).finally(() => (isWriting = false));
    const seen = [];
    for (let turn = 0; isWriting; turn++) {
      reader.server = { ...reader.server, server: [first, second][turn % 2].url };
      seen.push(...(await reader.pull()));
    }
    await done;
    await Promise.all([first, second].map(({ context }) => context().log.refresh()));
    expect(texts([...seen, ...(await reader.pull())]).sort()).toEqual(written.sort());
  });

  test('run a named task one at a time, and free it when it fails or its process ends', async () => {
    const { first, second } = await twoProcesses();
    const [one, other] = [first.context().cluster, second.context().cluster];
    const ran = [];
    const task = (name: string) => async () => void ran.push(name);
    const failing = one.alone('job', async () => {
      await one.alone('job', task('twice here'));
      await other.alone('job', task('twice there'));
      await other.alone('another', task('another'));
      throw new Error('failed');
    });
    await expect(failing).rejects.toThrow('failed');
    await other.alone('job', task('after a failure'));
    expect(ran).toEqual(['another', 'after a failure']);

    await one.alone('job', async () => {
      await first.stop();
      await eventually(() => other.alone('job', task('heir')).then(() => expect(ran).toContain('heir')));
    });
  });
});

test('a feed is polled once in each period, however many processes find it due', async () => {
  const { location, clock, agency } = await feedStory();
  const other = await emptyServer({ ...location(), clock: new TestClock(clock.now()) });
  for (let period = 0; period < 3; period++) await Promise.all([clock.wind(60), other.clock.wind(60)]);
  // The first is when the feed was added.
  expect(agency.asked).toHaveLength(1 + 3);
});

test('an alert is pushed once and repeated once, though two processes hear of it and find it due', async () => {
  const { admin, units, location, clock, subscriber } = await pushScene();
  const other = await emptyServer({ ...location(), clock: new TestClock(clock.now()) });
  const ana = await subscriber('staff', units.latacunga);
  const wind = (seconds: number) => Promise.all([clock.wind(seconds), other.clock.wind(seconds)]);
  await admin.sync(await admin.write(redAlert([units.cotopaxi]), clock.now()));
  await wind(PUSH_LIMITS.period);
  expect(ana.pushes).toHaveLength(1);
  await wind(PUSH_LIMITS.repeats[0]);
  expect(ana.pushes).toHaveLength(2);
});

describe('when the connection drops', () => {
  test('a write under way fails whole, and alerts cross between processes again', async () => {
    expectFaults();
    const { first, admin, ana, units } = await twoProcesses();
    const next = await listen(ana);
    const finish = await stall(first, units.latacunga);
    await dropConnections();
    await expect(finish()).rejects.toThrow();

    const alert = await admin.write(redAlert([units.cotopaxi]));
    await eventually(() => admin.sync(alert));
    expect(await next()).toBe(eventOf(alert));
    expect(texts(await ana.pull())).toEqual([]);
  });

  test('because PostgreSQL crashed, nothing is acknowledged until it is back, and nothing is lost', async () => {
    expectFaults();
    const { admin } = await testServer();
    await admin.sync(await admin.write(entry('antes')));
    const during = await admin.write(entry('durante'));
    await cluster.stop();
    try {
      await expect(admin.sync(during)).rejects.toThrow(/^internal/);
      expect((await admin.fetch('/healthz')).status).toBe(500);
    } finally {
      await cluster.start();
    }
    expect((await admin.sync(during)).restart).toBeUndefined();
    admin.cursor = undefined;
    expect(texts(await admin.pull())).toEqual(['antes', 'durante']);
  });

  test('and a standby that lacks the last commit takes over, phones are told to send it again', async () => {
    expectFaults();
    const { admin, context, clock } = await testServer();
    await admin.sync(await admin.write(entry('perdido')));
    const { db, log } = context();
    for (const table of ['records', 'audience'])
      await sql`delete from ${sql.id(table)} where place = ${log.view.head.place}`.execute(db);
    await clock.wind(5);
    expect((await admin.sync()).restart).toBe('restored');
  });
});

test('a server moves to SQLite and back by backup and restore, and its phones notice nothing', async () => {
  const { admin, backUp, context } = await testServer();
  for (const into of [{ data: tempFolder() }, await newLocation()]) {
    await admin.sync(await admin.write(entry(`en ${context().store.engine} ñ`)));
    await (
      await backUp()
    )(into);
    const { records, restart } = await admin.sync();
    expect([records, restart]).toEqual([[], undefined]);
  }
  admin.cursor = undefined;
  expect([context().store.engine, ...texts(await admin.pull())]).toEqual([
    'postgres',
    'en postgres ñ',
    'en sqlite ñ',
  ]);
});

describe.each(['sync', 'log', 'restore', 'erasure', 'files', 'join', 'admin', 'backup'])(
  '%s, as on SQLite',
  async (name) => {
    await import(`./${name}.test.ts`);
  },
);
