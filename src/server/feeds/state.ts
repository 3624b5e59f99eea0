import type { BodyOf } from '../../core/records/catalogue';
import type { Seconds } from '../../core/time/zoned';
import type { Context } from '../context';
import type { Turn } from '../log/append';
import { publish } from '../log/ingest';
import { FEED_LIMITS } from './limits';
import type { Feed } from './tables';

type State = BodyOf<'feedState'>['state'];

/** Null while there is nothing to tell: it is paused, or has only just started. An agency that posts has none. */
function stateOf({ address, paused, started, answered, failures, unread }: Feed, now: Seconds): State | null {
  if (!address || paused) return null;
  if (failures > 0 && now - Math.max(started, answered ?? 0) >= FEED_LIMITS.quietAfter) return 'quiet';
  if (answered === null || answered < started) return null;
  return unread > 0 ? 'incomplete' : 'answering';
}

/** Tells staff how a feed stands, if that is not what they were last told. */
export async function announceState(context: Context, turn: Turn, feed: Feed): Promise<void> {
  const state = stateOf(feed, turn.now);
  if (state === feed.state) return;
  const { id, unit, name, country, answered, state_record: former } = feed;
  const body = {
    name,
    country: country ?? undefined,
    state: state ?? 'quiet',
    answered: answered ?? undefined,
    replaces: former ? [former] : undefined,
    withdrawn: state === null || undefined,
  };
  const [record] = await publish(context, turn, [{ kind: 'feedState', unit, to: [unit], about: id, body }]);
  await turn.db.updateTable('feeds').set({ state, state_record: record?.id }).where('id', '=', id).execute();
}
