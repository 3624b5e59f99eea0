import type { BodyOf } from '../records/catalogue';
import type { RecordOf } from '../records/record';
import { DAY, type Seconds } from '../time/zoned';

export type AdviceRecord = RecordOf<'advice' | 'feedAdvice'>;

/** The latest word on one quake or one cyclone. It has a `tsunami` or a `cyclone`. */
export interface Advice<R extends AdviceRecord = AdviceRecord> extends BodyOf<'advice'> {
  /** The same for all the bulletins of the event, and different in a drill. */
  event: string;
  sent: Seconds;
  record: R;
}

export function eventOf({ mode, body }: Pick<AdviceRecord, 'mode' | 'body'>): string {
  const bulletin = body.tsunami ?? body.cyclone;
  return `${mode}-${bulletin?.event ?? bulletin?.identifier}`;
}

/** The latest bulletin of each event, the newest first, in whatever order they were loaded. */
export function latestAdvice<R extends AdviceRecord>(records: readonly R[]): Advice<R>[] {
  const all = records.flatMap((record) => {
    const bulletin = record.body.tsunami ?? record.body.cyclone;
    return bulletin ? { record, bulletin } : [];
  });
  // A correction keeps the time and adds a letter. Of two copies, the whole one is better, and then the feed's.
  all.sort(
    (a, b) =>
      b.bulletin.sent - a.bulletin.sent ||
      b.bulletin.identifier.localeCompare(a.bulletin.identifier, 'en', { numeric: true }) ||
      a.bulletin.warnings.length - b.bulletin.warnings.length ||
      b.record.code - a.record.code,
  );
  const latest = new Map<string, Advice<R>>();
  for (const { record, bulletin } of all) {
    const event = eventOf(record);
    const { tsunami, cyclone } = record.body;
    if (!latest.has(event)) latest.set(event, { event, sent: bulletin.sent, record, tsunami, cyclone });
  }
  return [...latest.values()];
}

/** Both centres write several times a day while there is anything to say. */
export function isRecent(sent: Seconds, now: Seconds | undefined): boolean {
  return now === undefined || now - sent < DAY;
}
