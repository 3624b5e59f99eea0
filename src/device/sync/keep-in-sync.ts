import { liveQuery, type Subscription } from 'dexie';
import { noteTime } from '../clock';
import type { Phone } from '../phone';
import { review } from '../receive';
import { shelve } from '../shelve';
import { sync } from './exchange';
import { listen } from './live';
import { inState } from './outbox';
import { repeat, type Pace, type Repeater } from './repeat';
import { transferFiles } from './transfer';

const PACE: Pace = { rest: 120_000, firstRetry: 1000, longestRetry: 20_000 };

/**
 * Everything that an open app does unasked: sync, live delivery, attachments and housekeeping. It never asks whether
 * the browser is online; it tries. Start it once, joined or not, and `wake` it when the app returns to the front.
 */
export function keepInSync(phone: Phone, pace = PACE): Repeater {
  const { db } = phone;
  const ifJoined = (task: () => Promise<void>) => async (): Promise<void> => {
    if (await db.get('server')) await task();
  };

  // Attachments have a loop of their own, so that a recording never delays a receipt.
  const files = repeat(
    ifJoined(() => transferFiles(phone)),
    pace,
  );
  const records = repeat(
    ifJoined(() => sync(phone).then(files.wake)),
    pace,
  );

  let connection = new AbortController();
  const live = repeat(
    async () => {
      connection = new AbortController();
      if (await db.get('server')) await listen(phone, connection, records.wake);
    },
    { ...pace, rest: pace.firstRetry * 3 },
  );

  const housekeeping = repeat(
    async () => {
      await noteTime(phone);
      await review(phone);
      await shelve(phone);
    },
    { ...pace, rest: pace.rest * 5 },
  );

  const watches = [
    wakeWhen(() => inState(phone, 'pending').count(), records),
    wakeWhen(() => db.files.where({ state: 'wanted' }).count(), files),
    wakeWhen(() => db.get('server'), live),
  ];

  return {
    wake: () => records.wake(),
    stop: () => {
      for (const loop of [files, records, live, housekeeping]) loop.stop();
      for (const watch of watches) watch.unsubscribe();
      connection.abort();
    },
  };
}

/** A live query also sees what other tabs and the service worker write. */
function wakeWhen(query: () => Promise<unknown>, loop: Repeater): Subscription {
  return liveQuery(query).subscribe({ next: (found) => found && loop.wake(), error: loop.wake });
}
