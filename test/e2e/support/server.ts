import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join as joinPath } from 'node:path';
import { Device, profile } from '../../server/device';

/** scripts/check-install.js points this at an installed copy. */
const COMMAND = process.env.CHASKI_COMMAND ?? joinPath(import.meta.dirname, '../../../bin/chaski.js');

/** A developer's own database must never be the one that a story uses. */
const env = { ...process.env, DATABASE_URL: '' };

/** Runs the built `chaski serve` on a free port, with a folder of its own. Call `dispose` at the end. */
export async function serve(...flags: string[]) {
  const data = mkdtempSync(joinPath(tmpdir(), 'chaski-'));
  let current = data;
  let child: ChildProcess | undefined;

  const run = (...words: string[]) =>
    execFileSync(process.execPath, [COMMAND, ...words, '--data', current], {
      encoding: 'utf8',
      stdio: 'pipe',
      env,
    });

  function start(port: string) {
    const started = spawn(
      process.execPath,
      [COMMAND, 'serve', '--port', port, '--data', current, '--log-level', 'error', ...flags],
      {
        env,
        stdio: ['ignore', 'pipe', 'inherit'],
      },
    );
    child = started;
    return new Promise<string>((resolve, reject) => {
      let printed = '';
      started.stdout.setEncoding('utf8').on('data', (text) => {
        printed += text;
        if (/listening on .*\n/.test(printed)) resolve(printed);
      });
      started.once('exit', (code) => reject(new Error(`chaski serve ended with ${code}`)));
    });
  }

  async function stop() {
    const running = child;
    child = undefined;
    if (!running) return;
    if (running.kill()) await once(running, 'exit');
    if (running.exitCode !== 0) throw new Error('chaski serve did not stop cleanly');
  }

  const printed = await start('0');
  const url = /listening on (\S+)/.exec(printed)![1]!;
  const firstLink = /\S+#\/join\/\S+/.exec(printed)?.[0] ?? '';

  return {
    url,
    data,
    /** The one-time link for the first administrator. Open it in a page, or call `administrator`. */
    firstLink,
    /** An administrator with no browser, who has `addUnit(name, parent)` and `invite(role, unit)`. */
    administrator: (root = profile('Sala nacional')) => Device.join(firstLink, 'Administración', root),
    /** The link that `chaski invite` makes with these flags. */
    invite: (...terms: string[]): string => JSON.parse(run('invite', '--json', ...terms)).link,
    /** Another command on the same data, and what it printed. */
    run,
    /** After `stop`: the data is now in this folder, which must be inside the first. */
    moveTo: (folder: string) => void (current = folder),
    stop,
    /** After `stop`: on the same port, with the same data. */
    start: async () => void (await start(new URL(url).port)),
    async dispose() {
      await stop();
      rmSync(data, { recursive: true, force: true });
    },
  };
}

export type Server = Awaited<ReturnType<typeof serve>>;
