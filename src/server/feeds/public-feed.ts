import { isOfficial, revisionOf, type Alert } from '../../core/alerts/thread';
import { standing } from '../../core/records/corrections';
import type { Id } from '../../core/records/ids';
import { ofKind } from '../../core/records/record';
import { alertToCap, placesOf, senderAt } from '../../formats/cap/from-alert';
import type { OutgoingCap } from '../../formats/cap/write';
import type { Context } from '../context';
import { readSetting } from '../database/settings';
import { channelsFor, urgent } from '../log/channels';
import { openStored } from '../log/stored';
import { rootOf } from '../members/units';
import { FEED_LIMITS } from './limits';
import { placeUnits } from './territories';

/** What the server tells anyone who asks: real alerts, at levels that the public may be told. */

export const PUBLIC_FEED_SETTING = 'public-feed';
export const PUBLIC_FEED_PATH = '/api/public/alerts';

export async function publicFeedOf({ db }: Context): Promise<{ enabled: boolean; address: string }> {
  return {
    enabled: (await readSetting(db, PUBLIC_FEED_SETTING)) === 'on',
    address: (await readSetting(db, 'address'))?.replace(/\/$/, '') + PUBLIC_FEED_PATH,
  };
}

type Messages = Map<Id, OutgoingCap>;

const latest = new WeakMap<Context, { key: string; messages: Promise<Messages> }>();

/** Each by the name of its revision. Anyone may ask, so they are worked out once for each state of the log. */
export function publicMessages(context: Context, address: string): Promise<Messages> {
  const key = [context.log.view.head.place, Math.floor(context.clock.now() / FEED_LIMITS.period)].join();
  const kept = latest.get(context);
  if (kept?.key === key) return kept.messages;
  const messages = compose(context, senderAt(address));
  latest.set(context, { key, messages });
  return messages;
}

async function publicAlerts({ db, log, clock }: Context): Promise<Alert[]> {
  const root = rootOf(log.roster);
  if (!root) return [];
  const channels = channelsFor({ role: 'leader', unit: root.id, key: '' }, log.roster).map(urgent);
  const rows = await db
    .selectFrom('records')
    .selectAll()
    .where('place', 'in', db.selectFrom('audience').select('place').where('channel', 'in', channels))
    .orderBy('place', 'desc')
    .limit(FEED_LIMITS.publicRecords)
    .execute();
  return standing(ofKind(await openStored(rows.reverse()), 'alert')).filter(
    ({ circle, mode, body, arrived }) =>
      circle === 'public' && mode === 'real' && !body.short && arrived + FEED_LIMITS.publicAge > clock.now(),
  );
}

async function compose(context: Context, sender: string): Promise<Messages> {
  const { db, packs } = context;
  const tree = context.log.roster;
  const thread = await publicAlerts(context);
  const units = await placeUnits(db, tree, [...tree.units.values()]);
  const messages: Messages = new Map();
  const official = new Set(thread.filter(isOfficial).map(revisionOf));
  for (const alert of thread.filter((each) => isOfficial(each) || !official.has(revisionOf(each)))) {
    const message = alertToCap(alert, { sender, packs, thread, places: placesOf(alert, units, tree) });
    const other = messages.get(revisionOf(alert));
    messages.set(revisionOf(alert), other ? together(other, message) : message);
  }
  return messages;
}

/** One revision at different levels in different places is one message. It is a Cancel only if it ends in all. */
function together(a: OutgoingCap, b: OutgoingCap): OutgoingCap {
  const infos = [a, b].flatMap(({ type, infos }) =>
    infos.map((info) => (type === 'cancel' ? { ...info, responseTypes: ['allclear'] } : info)),
  );
  return { ...(a.type === 'cancel' ? b : a), infos };
}
