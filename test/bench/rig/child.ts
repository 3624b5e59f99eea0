import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { tidyLater } from './tidy';

/** Runs a server from baselines/ in its own process, as Chaski's is. It reports its port, and ends with its parent. */
export async function startBaseline(file: string, args: string[] = [], cwd?: string) {
  const script = join(import.meta.dirname, '../baselines', file);
  const child = fork(script, args, { cwd, execArgv: [], stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
  const ended = once(child, 'exit');
  tidyLater(() => child.kill() && ended);
  const [port] = await Promise.race([once(child, 'message'), ended.then(() => [])]);
  if (!port) throw new Error(`${file} did not start`);
  return `http://127.0.0.1:${port}`;
}
