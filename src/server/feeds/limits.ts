import { DAY, HOUR, MINUTE } from '../../core/time/zoned';
import { XML_LIMITS } from '../../formats/xml';

/** Times are seconds. */
export const FEED_LIMITS = {
  period: MINUTE,
  /** The longest pause after failures: short, since a feed that returns may hold an alert. */
  backOff: 10 * MINUTE,
  /** The longest pause that a feed may ask for. */
  retryAfter: HOUR,
  quietAfter: 15 * MINUTE,
  requestTime: 20,
  /** A whole poll. It is less than a phone's patience, as an administrator may be waiting for it. */
  pollTime: 40,
  bytes: XML_LIMITS.megabytes * 1e6,
  redirects: 5,
  linksInPoll: 100,
  linksAtOnce: 4,
  /** A poll follows no more links once it holds this much. */
  pollBytes: 50e6,
  /** An entry older than this is not fetched, unless it says that it is still in force. */
  entryAge: 7 * DAY,
  /** A message with no expiry is news for this long. */
  messageAge: DAY,
  publicRecords: 300,
  publicAge: 30 * DAY,
} as const;
