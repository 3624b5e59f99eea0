import { DAY } from '../core/time/zoned';

/** The server's own bounds. Those on records and batches are in core/records/limits.ts. Times are seconds. */
export const SERVER_LIMITS = {
  challengeLife: 600,
  /** Long, so that an alert at 3 a.m. costs no extra round trips. Revocation does not wait for it. */
  tokenLife: 30 * DAY,
  invitationLife: 7 * DAY,
  formerPhones: 32,
  heartbeat: 25,
  streamsPerDevice: 16,
  /** In a minute. A backlog or a large attachment takes some hundreds. */
  requestsPerDevice: 3000,
  /** In a minute, on the routes that need no token. Requests that succeed are not counted. */
  refusalsPerAddress: 600,
  /** What an event stream may have waiting for a phone that is not reading, before it is cut. */
  streamBacklogBytes: 1024 * 1024,
  /** Smaller replies are mostly signatures, which do not compress. */
  compressFromBytes: 1024,
  /** What goes ahead of a backlog: alerts and joins, their bytes, and the records that place them. */
  leadRecords: 50,
  leadBytes: 48 * 1024,
  leadRosterRecords: 150,
  /** The backlog that shares a page with them, kept small so that they arrive soon on a slow link. */
  ledPageBytes: 16 * 1024,
  /** An upload of this many records is a backlog. Only so many are checked at a time, and smaller ones never wait. */
  backlogRecords: 8,
  backlogsAtOnce: 64,
  commitRecords: 2000,
} as const;
