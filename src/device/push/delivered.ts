import { shouldSound, type TrustedTime } from '../../core/activations/attention';
import { covers, situationsOf } from '../../core/alerts/situation';
import { revisionOf, type Alert } from '../../core/alerts/thread';
import type { Id } from '../../core/records/ids';
import { ofKind, writtenAt } from '../../core/records/record';
import type { Seconds } from '../../core/time/zoned';
import { readClock } from '../clock';
import { commit } from '../commit';
import type { Phone } from '../phone';
import { readAlerts, recordsAbout } from '../read';
import { readSelf, type Self } from '../self';

declare module '../database' {
  interface Settings {
    /** The current revisions that have their `delivered` record, so that a sync need not search for it. */
    delivered: Id[];
  }
}

/**
 * Writes a `delivered` record for each revision that has newly reached this phone, by whatever way. It never fails:
 * a full disk must not stop an alert or a sync, and the next call makes up for it.
 */
export async function noteDeliveries(phone: Phone): Promise<void> {
  try {
    const self = await readSelf(phone);
    if (self?.server) await note(phone, self);
  } catch (error) {
    console.warn(error);
  }
}

async function note(phone: Phone, self: Self): Promise<void> {
  const { db } = phone;
  const news = await readNews(phone, self, (await readClock(phone)).trusted);
  const noted = (await db.get('delivered')) ?? [];
  if ([...news.keys()].every((name) => noted.includes(name))) return;

  // Claimed first, since the page and the service worker get the same alert in the same second.
  const claimed = await commit(db, async () => {
    const before = (await db.get('delivered')) ?? [];
    const added = [...news.keys()].filter((name) => !before.includes(name));
    const kept = before.filter((name) => news.has(name) || !noted.includes(name));
    await db.set('delivered', [...kept, ...added]);
    // A thread that was put away can come back, long after its names left the list.
    const own = ofKind(await recordsAbout(phone, added), 'delivered').filter(
      ({ author }) => author === self.key,
    );
    return added.filter((name) => !own.some(({ about }) => about === name));
  });
  if (claimed.length === 0) return;

  try {
    await phone.write(
      ...claimed.map((about) => ({
        kind: 'delivered' as const,
        about,
        mode: news.get(about)?.mode,
        body: {},
      })),
    );
  } catch (error) {
    await db.set('delivered', noted);
    throw error;
  }
}

/** By name: the revisions for this unit since the phone took its post, and an earlier one that is still sounding. */
async function readNews(phone: Phone, self: Self, now: TrustedTime): Promise<Map<Id, Alert>> {
  const unit = self.unit.id;
  const [{ alerts, joins }, own] = await Promise.all([
    readAlerts(phone, 'current'),
    recordsAbout(phone, [self.key]),
  ]);
  const since = Math.max(...ofKind(own, 'membership').map(writtenAt));

  const news = situationsOf(unit, alerts, joins, self.roster).flatMap((situation) => {
    const { thread, current } = situation;
    const sounding = shouldSound({ ...situation, unit, log: [] }, now) ? current.alert.id : undefined;
    const isNews = (alert: Alert & { arrived?: Seconds }): boolean =>
      alert.id === sounding || (alert.arrived ?? writtenAt(alert)) >= since;
    return thread.verified ? thread.alerts.filter(isNews) : [];
  });
  return new Map(
    news
      .filter((alert) => alert.author !== self.key && covers(alert, unit, self.roster))
      .map((alert) => [revisionOf(alert), alert]),
  );
}
