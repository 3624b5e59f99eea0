import { Workbox } from 'workbox-window';
import { offline, update } from './offline';

const RETRY_MS = 20_000;
const UPDATE_CHECK_MS = 60 * 60_000;

/** Installs the service worker, and keeps `offline` and `update` true to it. It never reloads unasked. */
export function keepAppOffline(): void {
  if (offline.get() === 'unsupported' || import.meta.env.DEV) return;
  const { serviceWorker } = navigator;
  const workbox = new Workbox('sw.js');
  let controlled = serviceWorker.controller !== null;
  let asked = false;

  workbox.addEventListener('waiting', () =>
    update.set(() => {
      asked = true;
      workbox.messageSkipWaiting();
    }),
  );
  serviceWorker.addEventListener('controllerchange', () => {
    if (asked) location.reload();
    // Another tab took the update. This one goes on with its old chunks until its user is ready.
    else if (controlled) update.set(() => location.reload());
    controlled = true;
  });
  void serviceWorker.ready.then(() => offline.set('ready'));

  // Failures here mean no network, and each is tried again.
  const ignore = (): void => undefined;
  workbox.register().catch(ignore);
  // A first download that is cut short is not resumed by the browser. The files that did arrive are kept.
  const retry = (): void => {
    if (offline.get() === 'preparing') serviceWorker.register('sw.js').catch(ignore);
  };
  setInterval(retry, RETRY_MS);
  addEventListener('online', retry);
  const check = (): void => {
    if (!document.hidden) serviceWorker.ready.then((registration) => registration.update()).catch(ignore);
  };
  setInterval(check, UPDATE_CHECK_MS);
  document.addEventListener('visibilitychange', check);
}
