import { setMaxListeners } from 'node:events';
import type { Id } from '../../core/records/ids';
import type { Job } from '../context';
import { pollFeed } from '../feeds/poll';
import { report } from '../logger';

const TICK = 5;

/** Polls each feed when it is due. A slow one holds up no other. */
export const start: Job = (context) => {
  const { db, clock } = context;
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  const polling = new Set<Id>();
  const ticks = new Set<Promise<void>>();

  async function poll(id: Id): Promise<void> {
    if (polling.has(id)) return;
    polling.add(id);
    await pollFeed(context, id, { stop: stopping.signal }).catch((error: unknown) =>
      report('feed poll failed', error, { feed: id }),
    );
    polling.delete(id);
  }

  async function pollDue(): Promise<void> {
    const polled = db.selectFrom('feeds').select('id').where('address', 'is not', null);
    const due = await polled.where('paused', '=', 0).where('due', '<=', clock.now()).execute();
    await Promise.all(due.map(({ id }) => poll(id)));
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
