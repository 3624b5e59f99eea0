import type { Job } from '../context';
import { announceFile } from '../log/files';
import { report } from '../logger';

const REFRESH = 5;

/** Acts on what the other processes say. */
export const start: Job = async (context) => {
  const { cluster, log, clock } = context;
  let isRunning = true;
  await cluster.hear((news) => {
    if (!isRunning) return;
    const [topic, hash = ''] = news.split(' ');
    log
      .refresh()
      .then(() => (topic === 'file' ? announceFile(context, hash) : undefined))
      .catch((error) => report('news not taken in', error));
  });
  // For what no news told of: some that was lost, or a command run beside the server.
  const stop = clock.every(REFRESH, () => log.refresh());
  return () => {
    isRunning = false;
    stop();
  };
};
