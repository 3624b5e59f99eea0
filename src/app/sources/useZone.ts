import { useOptionalSelf } from '../shell/session';

/** The unit's time zone; on a phone that is not set up, its own. */
export function useZone(): string {
  return useOptionalSelf()?.unit.zone ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
}
