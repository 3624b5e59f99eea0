import { useEffect } from 'react';
import { keepInSync } from '../../device/sync/keep-in-sync';
import { readSyncStatus } from '../../device/sync/outbox';
import { usePhone, useSelf } from './session';
import { requestPersistence } from './storage';
import { useLive } from './useLive';

type WithSync = ServiceWorkerRegistration & { sync?: { register: (tag: string) => Promise<void> } };

/** With a network the worker wakes at once, and would send again what the open app is already sending. */
const OWN_TRY_MS = 5000;

/** Asks the browser to wake the worker when there is a network, even if the app has been closed by then. */
async function requestBackgroundSync(): Promise<void> {
  const registration: WithSync = await navigator.serviceWorker.ready;
  await registration.sync?.register('outbox');
}

/** What a phone that is set up does unasked. It draws nothing. */
export default function Syncing(): null {
  const phone = usePhone();
  const joined = useSelf().server !== undefined;
  const status = useLive(readSyncStatus, []);
  const waiting = joined && Boolean(status?.pending);

  useEffect(() => {
    void requestPersistence();
    // So that the first tap does not wait for the encoder. If this fails, the write itself says so.
    import('../../device/write').catch(() => undefined);
    const { wake, stop } = keepInSync(phone);
    addEventListener('online', wake);
    document.addEventListener('visibilitychange', wake);
    return () => {
      stop();
      removeEventListener('online', wake);
      document.removeEventListener('visibilitychange', wake);
    };
  }, [phone]);

  useEffect(() => {
    if (!waiting) return;
    // Only Chrome has it, and a user can turn it off. The open app keeps trying either way.
    const ask = (): void => void requestBackgroundSync().catch(() => undefined);
    if (status?.failure || document.hidden) return ask();
    const timer = setTimeout(ask, OWN_TRY_MS);
    document.addEventListener('visibilitychange', ask);
    return () => {
      clearTimeout(timer);
      document.removeEventListener('visibilitychange', ask);
    };
  }, [waiting, status?.failure]);

  return null;
}
