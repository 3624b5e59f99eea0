import type { Generated, Selectable } from 'kysely';
import type { Id, UnitId } from '../../core/records/ids';
import type { Trouble } from '../../core/sources/wire';
import type { Seconds } from '../../core/time/zoned';
import type { Tables } from '../database/tables';

declare module '../database/tables' {
  interface Tables {
    /** A feed to poll, which has an `address`, or an agency that posts, which has the hash of its `token`. */
    feeds: {
      id: Id;
      unit: UnitId;
      name: string;
      country: string | null;
      address: string | null;
      token: Id | null;
      /** Settled when it is added, so that a name cannot later be pointed at a private address. */
      is_private: number;
      test_is_live: number;
      paused: Generated<number>;
      /** When it was added or resumed. */
      started: Seconds;
      due: Generated<Seconds>;
      etag: string | null;
      modified: string | null;
      answered: Seconds | null;
      delivered: Seconds | null;
      failures: Generated<number>;
      trouble: Trouble | null;
      status: number | null;
      unread: Generated<number>;
      /** What staff were last told, and in which record. */
      state: string | null;
      state_record: Id | null;
    };
    /** The linked entries that a feed now lists. One that has been read is no longer `due`. */
    feed_entries: { feed: Id; entry: Id; failures: number; due: Seconds | null };
    /** Every message seen. One that has only been cited has no `sent`. `units` lists those that got it. */
    feed_messages: {
      scope: string;
      name: Id;
      thread: Id;
      sent: Seconds | null;
      event: string;
      units: string;
    };
  }
}

export type Feed = Selectable<Tables['feeds']>;
