import { setMaxListeners } from 'node:events';
import type { Id } from '../../core/records/ids';
import type { Job } from '../context';
import { pollFeed } from '../feeds/poll';
import { report } from '../logger';

const TICK = 5;

/** Polls each feed when it is due. A slow one holds up no other. */
export const start: Job = (context) => {
  const { db, clock, cluster } = context;
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  const ticks = new Set<Promise<void>>();

  function dueNow() {
    const polled = db.selectFrom('feeds').select('id').where('address', 'is not', null);
    return polled.where('paused', '=', 0).where('due', '<=', clock.now());
  }

  async function poll(id: Id): Promise<void> {
    await cluster.alone(`feed ${id}`, async () => {
      // Another process may have polled it since it was listed.
      const isDue = await dueNow().where('id', '=', id).executeTakeFirst();
      if (isDue) await pollFeed(context, id, { stop: stopping.signal });
    });
  }

  async function pollDue(): Promise<void> {
    const polls = (await dueNow().execute()).map(({ id }) =>
      poll(id).catch((error: unknown) => report('feed poll failed', error, { feed: id })),
    );
    await Promise.all(polls);
  }

  const stop = clock.every(TICK, async () => {
    const tick = pollDue().catch((error: unknown) => report('feeds could not be listed', error));
    ticks.add(tick);
    await tick;
    ticks.delete(tick);
  });
  return async () => {
    stop();
    stopping.abort();
    await Promise.all(ticks);
  };
};
