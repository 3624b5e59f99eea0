import { createContext, use } from 'react';
import type { StoredPack } from '../../device/database';
import type { Phone } from '../../device/phone';
import type { Self } from '../../device/self';

/** What nearly every screen needs, read once for all of them and kept current. */
export interface Session {
  self: Self | undefined;
  packs: readonly StoredPack[];
  /** The browser will not open the store, so nothing is known of who this is. */
  broken?: boolean;
}

export const PhoneContext = createContext<Phone | undefined>(undefined);
export const SessionContext = createContext<Session>({ self: undefined, packs: [] });

export function usePhone(): Phone {
  const phone = use(PhoneContext);
  if (!phone) throw new Error('Draw this inside a SessionProvider.');
  return phone;
}

/** Whose phone this is. An `open` route, and a part that may be drawn in one, takes `useOptionalSelf`. */
export function useSelf(): Self {
  const self = useOptionalSelf();
  if (!self) throw new Error('This phone has not been set up.');
  return self;
}

export function useOptionalSelf(): Self | undefined {
  return use(SessionContext).self;
}

/** The current version of every pack. Empty for a moment on the very first visit. */
export function usePacks(): readonly StoredPack[] {
  return use(SessionContext).packs;
}

/** The pack of the user's own unit. */
export function useOwnPack(): StoredPack | undefined {
  const { self, packs } = use(SessionContext);
  return packs.find(({ id }) => id === self?.unit.pack);
}
