import { covers } from '../../core/alerts/situation';
import { linksOf, type Alert } from '../../core/alerts/thread';
import { findProtocol } from '../../core/protocols/lookup';
import { KINDS } from '../../core/records/catalogue';
import type { KeyId } from '../../core/records/ids';
import { ofKind, writtenAt } from '../../core/records/record';
import type { Seconds } from '../../core/time/zoned';
import { mayRead } from '../../core/trust/access';
import type { Member } from '../../core/trust/roster';
import type { Context } from '../context';
import { readSetting, writeSetting } from '../database/settings';
import { inSlices } from '../database/slices';
import { openStored } from '../log/stored';
import { PUSH_LIMITS } from './limits';

/** Whom each alert must wake, and for how long. */

export type LoggedAlert = Alert & { place: number; arrived: Seconds };

export const CURSOR = 'push.place';
const PAGE = 50;

/** The member to wake, if this alert is for that device as things stand now. */
export function recipient(
  { log: { roster }, packs }: Context,
  alert: Alert,
  device: KeyId,
): Member | undefined {
  const member = roster.members.get(device);
  if (!member || member.revoked || device === alert.author) return undefined;
  // A phone's own copy of an inject: the server gives the one that wakes others, and a practice wakes nobody.
  if (alert.mode === 'drill' && alert.body.run && alert.body.origin === 'local') return undefined;
  // The header should already say so. A lock screen is too public to rest on that alone.
  const isReserved = findProtocol(packs, alert.body.procedure)?.level.public === false;
  if (isReserved && member.role === 'leader') return undefined;
  return mayRead(alert, member, roster) && covers(alert, member.unit, roster) ? member : undefined;
}

/** How long a push of this alert may still wait for its phone. At 0 it is not sent. */
export function lifeOf(alert: LoggedAlert, now: Seconds): Seconds {
  const { declared, expires, ends } = alert.body;
  // Phones bring their history to a new or a restored server, so a late arrival is not always news.
  const written = alert.offset === false ? alert.arrived : Math.max(declared, writtenAt(alert));
  const asNews = Math.min(alert.arrived, written) + PUSH_LIMITS.news - now;
  const life = asNews <= 0 || ends || expires === undefined ? asNews : expires - now;
  return Math.min(Math.max(0, life), PUSH_LIMITS.longestLife);
}

/** Queues a call for each device that the log's new alerts are for. The cursor moves in the same commit. */
export async function planCalls(context: Context): Promise<void> {
  const { db, log, clock } = context;
  for (;;) {
    const rows = await db
      .selectFrom('records')
      .selectAll()
      .where('code', 'in', [KINDS.alert.code, KINDS.join.code])
      .where('place', '>', Number((await readSetting(db, CURSOR)) ?? 0))
      .where('place', '<=', log.view.head.place)
      .orderBy('place')
      .limit(PAGE)
      .execute();
    const last = rows.at(-1);
    if (!last) return;

    const records = ofKind(await openStored(rows), 'alert', 'join');
    const links = records.flatMap((record) => linksOf(record).map((name) => ({ name, place: record.place })));
    const due = clock.now();
    const devices = await db.selectFrom('push_subscriptions').select('device').execute();
    const calls = ofKind(records, 'alert')
      .filter((alert) => lifeOf(alert, due) > 0)
      .flatMap((alert) =>
        devices
          .filter(({ device }) => recipient(context, alert, device))
          .map(({ device }) => ({ place: alert.place, device, due, sent: 0, failures: 0 })),
      );

    await db.transaction().execute(async (within) => {
      await inSlices(links, (slice) =>
        within
          .insertInto('push_links')
          .values(slice)
          .onConflict((conflict) => conflict.doNothing()),
      );
      await inSlices(calls, (slice) => within.insertInto('push_calls').values(slice));
      await writeSetting(within, CURSOR, String(last.place));
    });
  }
}
