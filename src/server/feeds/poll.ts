import type { Id } from '../../core/records/ids';
import type { Seconds } from '../../core/time/zoned';
import type { Context } from '../context';
import { inSlices } from '../database/slices';
import type { Database } from '../database/tables';
import type { Turn } from '../log/append';
import { deadline, type Failed } from './download';
import { backOff, gather, type Gathered } from './gather';
import { FEED_LIMITS } from './limits';
import { systemNetwork, type Network } from './network';
import { announceState } from './state';
import type { Feed } from './tables';
import { take } from './take';

export function findFeed(db: Database, id: Id): Promise<Feed | undefined> {
  return db.selectFrom('feeds').selectAll().where('id', '=', id).executeTakeFirst();
}

/**
 * One whole poll of one feed; every poll goes through here. What it learns is stored in one commit, so a poll that
 * is cut short leaves nothing behind, and two at once deliver each message once.
 */
export async function pollFeed(
  context: Context,
  id: Id,
  { network = systemNetwork, stop }: { network?: Network; stop?: AbortSignal } = {},
): Promise<void> {
  const { db, log, clock, packs } = context;
  const feed = await findFeed(db, id);
  if (!feed?.address || feed.paused) return;
  const now = clock.now();
  const entries = await db
    .selectFrom('feed_entries')
    .select(['entry', 'failures', 'due'])
    .where('feed', '=', id)
    .execute();
  const { signal, release } = deadline(FEED_LIMITS.pollTime, stop);
  const result = await gather(feed.address, {
    ...{ network, signal, packs, now, entries },
    privateOrigin: feed.is_private ? new URL(feed.address).origin : undefined,
    // "Not modified" would hide the entries that are still to be read.
    known: entries.some(({ due }) => due !== null) ? undefined : feed,
  }).finally(release);
  if (stop?.aborted) return;

  await log.write(async (turn) => {
    // An administrator may have changed it meanwhile.
    const current = await findFeed(turn.db, id);
    if (!current || current.paused) return;
    const change =
      result === 'unchanged'
        ? answering(now)
        : 'trouble' in result
          ? failing(current, result, now)
          : { ...answering(now), ...(await store(context, turn, current, result)) };
    await turn.db.updateTable('feeds').set(change).where('id', '=', id).execute();
    await announceState(context, turn, { ...current, ...change });
  });
}

function answering(now: Seconds): Partial<Feed> {
  return { answered: now, failures: 0, trouble: null, status: null, due: now + FEED_LIMITS.period };
}

function failing(feed: Feed, { trouble, status, retryAfter = 0 }: Failed, now: Seconds): Partial<Feed> {
  const failures = feed.failures + 1;
  const pause = Math.max(backOff(failures), Math.min(Math.ceil(retryAfter), FEED_LIMITS.retryAfter));
  return { failures, trouble, status: status ?? null, due: now + pause };
}

async function store(context: Context, turn: Turn, feed: Feed, gathered: Gathered): Promise<Partial<Feed>> {
  const { found, entries, etag, modified } = gathered;
  await take(context, turn, feed, found);
  await turn.db.deleteFrom('feed_entries').where('feed', '=', feed.id).execute();
  const rows = entries.map((state) => ({ ...state, feed: feed.id }));
  await inSlices(rows, (slice) => turn.db.insertInto('feed_entries').values(slice));
  return { etag, modified, unread: entries.filter(({ failures }) => failures > 0).length };
}
