import { liveQuery, type Subscription } from 'dexie';
import { type DependencyList, useCallback, useEffect, useState } from 'react';
import type { Phone } from '../../device/phone';
import { usePhone } from './session';

const RETRY_MS = 250;
/** A browser may close the database under a query, so one failure is not yet worth a screen. */
const PATIENT_RETRIES = 3;

type Query<T> = (phone: Phone) => Promise<T>;
type Outcome<T> = { value: T } | { error: unknown };

/** Follows a query whose identity is stable. It never stops trying, even once it has reported an error. */
export function useOutcome<T>(phone: Phone, query: Query<T>): Outcome<T> | undefined {
  const [latest, setLatest] = useState<{ query: Query<T>; outcome: Outcome<T> }>();
  useEffect(() => {
    let subscription: Subscription;
    let timer: ReturnType<typeof setTimeout>;
    let failures = 0;
    // Caught here, since a live query falls silent on a closed database and the screen would stay blank.
    const attempt = async (): Promise<Outcome<T>> => {
      try {
        return { value: await query(phone) };
      } catch (error) {
        return { error };
      }
    };
    const report = (outcome: Outcome<T>): void => {
      failures = 'error' in outcome ? failures + 1 : 0;
      if (failures === 0 || failures > PATIENT_RETRIES) setLatest({ query, outcome });
      if (failures === 0) return;
      subscription.unsubscribe();
      timer = setTimeout(follow, RETRY_MS * Math.min(failures, 20));
    };
    const follow = (): void => {
      // After a failed open, Dexie does not try again by itself.
      if (phone.db.hasFailed()) phone.db.close({ disableAutoOpen: false });
      subscription = liveQuery(attempt).subscribe(report);
    };
    follow();
    return () => {
      clearTimeout(timer);
      subscription.unsubscribe();
    };
  }, [phone, query]);
  return latest?.query === query ? latest.outcome : undefined;
}

/**
 * A query's result, read again whenever what it read changes, in this tab or any other. It is `undefined`
 * until the first result for these `deps`. The query may await only the database.
 */
export function useLive<T>(query: Query<T>, deps: DependencyList): T | undefined {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The caller lists what its query depends on.
  const outcome = useOutcome(usePhone(), useCallback(query, deps));
  if (outcome && 'error' in outcome) throw outcome.error;
  return outcome?.value;
}
