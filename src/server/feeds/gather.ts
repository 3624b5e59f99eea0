import type { Pack } from '../../core/protocols/pack';
import { nameOf, type Id } from '../../core/records/ids';
import type { Seconds } from '../../core/time/zoned';
import type { FeedEntry } from '../../formats/feeds/read';
import { readAlerts, readOptionsOf } from '../../formats/read/read-alerts';
import type { Tables } from '../database/tables';
import { download, type Downloaded, type DownloadOptions, type Failed, type Validators } from './download';
import { FEED_LIMITS } from './limits';
import type { Found } from './take';

/** The part of a poll that uses the network: the feed itself, and then the entries that it has not given before. */

export type EntryState = Omit<Tables['feed_entries'], 'feed'>;

export interface Gathering extends DownloadOptions {
  packs: readonly Pack[];
  now: Seconds;
  /** As the last poll left them. */
  entries: readonly EntryState[];
}

export interface Gathered extends Validators {
  found: Found[];
  entries: EntryState[];
}

export function backOff(failures: number): Seconds {
  return Math.min(FEED_LIMITS.period * 2 ** (failures - 1), FEED_LIMITS.backOff);
}

/** Undefined for a document that is neither a feed nor an alert. */
function contentOf({ bytes, address }: Downloaded, packs: readonly Pack[]): Found[] | undefined {
  const { items, errors } = readAlerts(bytes, { ...readOptionsOf(packs), address });
  return items.length === 0 && errors.length > 0
    ? undefined
    : items.map((item) => ({ item, document: bytes }));
}

/** The entries worth a request, newest first, each under a key that changes when the entry does. */
async function recentEntries(index: readonly Found[], now: Seconds): Promise<Map<Id, FeedEntry>> {
  const entries = index
    .flatMap(({ item }) => ('entry' in item ? item.entry : []))
    .filter(({ updated = now, expires = 0 }) => updated + FEED_LIMITS.entryAge > now || expires > now)
    .sort((a, b) => (b.updated ?? now) - (a.updated ?? now));
  const keyed = entries.map(async (entry) => {
    const { id, link = '', updated, title, text } = entry;
    return [await nameOf(id, link, String(updated), title, text), entry] as const;
  });
  return new Map(await Promise.all(keyed));
}

export async function gather(address: string, options: Gathering): Promise<Gathered | Failed | 'unchanged'> {
  const { packs, now, signal } = options;
  const reply = await download(address, options);
  if (reply === 'unchanged' || 'trouble' in reply) return reply;
  const index = contentOf(reply, packs);
  if (!index) return { trouble: 'not-a-feed' };

  const before = new Map(options.entries.map((state) => [state.entry, state]));
  const entries = [...(await recentEntries(index, now))].map(([entry, { link }]) => ({
    link,
    state: { entry, failures: 0, due: now, ...before.get(entry) },
  }));
  // Links that keep failing wait behind new ones.
  const queue = entries
    .filter(({ state }) => state.due !== null && state.due <= now)
    .sort((a, b) => a.state.failures - b.state.failures)
    .slice(0, FEED_LIMITS.linksInPoll);

  const alertsIn = (content: Found[] = []): Found[] => content.filter(({ item }) => !('entry' in item));
  const found = alertsIn(index);
  let bytes = 0;
  const work = async (): Promise<void> => {
    for (
      let next = queue.shift();
      next && !signal.aborted && bytes < FEED_LIMITS.pollBytes;
      next = queue.shift()
    ) {
      const { link, state } = next;
      const linked = link ? await download(link, { ...options, known: undefined }) : undefined;
      const document = typeof linked === 'object' && 'bytes' in linked ? linked : undefined;
      const alerts = alertsIn(document && contentOf(document, packs));
      bytes += document?.bytes.length ?? 0;
      for (const alert of alerts) found.push(alert);
      state.failures = alerts.length > 0 ? 0 : state.failures + 1;
      state.due = alerts.length > 0 ? null : now + backOff(state.failures);
    }
  };
  await Promise.all(Array.from({ length: FEED_LIMITS.linksAtOnce }, work));
  return { etag: reply.etag, modified: reply.modified, found, entries: entries.map(({ state }) => state) };
}
