import { fork } from 'node:child_process';
import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { entry, texts } from './drafts';
import { emptyServer, tempFolder, TestClock, testServer } from './support';

const KILLS = 50;
const here = import.meta.dirname;

/** One file, which starts several times faster than a tree of modules. */
async function bundle() {
  const outDir = tempFolder();
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    ssr: { noExternal: true, external: ['libsql'] },
    build: {
      ssr: join(here, 'doomed-server.ts'),
      outDir,
      rolldownOptions: { output: { entryFileNames: 'server.mjs' } },
    },
  });
  symlinkSync(join(here, '../../node_modules'), join(outDir, 'node_modules'));
  return join(outDir, 'server.mjs');
}

test(
  `killed ${KILLS} times during uploads, it loses and doubles no record that it acknowledged`,
  { timeout: 600_000 },
  async () => {
    const script = await bundle();
    const clock = new TestClock(Math.floor(Date.now() / 1000));
    const { admin, stop, data } = await testServer({ clock });
    const phones = [await admin.enrol('staff'), await admin.enrol('staff'), await admin.enrol('staff')];
    await stop();

    function load() {
      const child = fork(script, { execArgv: [] });
      onTestFinished(() => void child.kill('SIGKILL'));
      return { child, ended: once(child, 'exit') };
    }

    // As on a phone: a batch is sent again until it is acknowledged, and never after.
    const outboxes = new Map();
    const acknowledged = [];
    let written = 0;
    let next = load();
    for (let round = 0; round < KILLS; round++) {
      const { child, ended } = next;
      child.send(data());
      const [url] = await Promise.race([once(child, 'message'), ended]);
      expect(url).toMatch(/^http/);
      if (round < KILLS - 1) next = load();

      let untilKill = 1 + (round % 4);
      const upload = async (phone) => {
        phone.server = { ...phone.server, server: url };
        for (;;) {
          const fresh = () => Promise.all([1, 2, 3, 4].map(() => phone.write(entry(`${written++}`))));
          const batch = outboxes.get(phone) ?? (await fresh());
          outboxes.set(phone, batch);
          const reply = await phone.sync(...batch).catch((error) => {
            if (!child.killed) throw error;
          });
          if (!reply) return;
          expect([Object.keys(reply.arrivals).length, reply.restart]).toEqual([4, undefined]);
          acknowledged.push(...texts(batch));
          outboxes.delete(phone);
          // The delay only spreads the kills over the stages of a commit.
          if (--untilKill === 0) setTimeout(() => child.kill('SIGKILL'), (round * 7) % 12);
        }
      };
      await Promise.all(phones.map(upload));
      expect(await ended).toEqual([null, 'SIGKILL']);
    }

    admin.server = { ...admin.server, server: (await emptyServer({ data: data(), clock })).url };
    const stored = texts(await admin.pull());
    expect(acknowledged.length).toBeGreaterThanOrEqual(KILLS * 4);
    expect(acknowledged.filter((text) => !stored.includes(text))).toEqual([]);
    expect(new Set(stored).size).toBe(stored.length);
  },
);
