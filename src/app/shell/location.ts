import { useSyncExternalStore } from 'react';

// wouter's own hash hook moves a query out of the fragment, where it would reach the host and
// outlive its screen. These keep `#/path?query` whole.

function subscribe(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

export const currentPath = (): string => `/${location.hash.replace(/^#?\/?|\?.*/g, '')}`;
const query = (): string => location.hash.replace(/^[^?]*\??/, '');

/** Goes to a route: `navigate('/log?unit=7')`. */
export function navigate(to: string, { replace = false } = {}): void {
  history[replace ? 'replaceState' : 'pushState'](null, '', `#${to}`);
  dispatchEvent(new HashChangeEvent('hashchange'));
}

function usePath(): [string, typeof navigate] {
  return [useSyncExternalStore(subscribe, currentPath), navigate];
}

function useQuery(): string {
  return useSyncExternalStore(subscribe, query);
}

/** The props of wouter's `Router`. */
export const hashRouting = { hook: usePath, searchHook: useQuery, hrefs: (to: string): string => `#${to}` };
