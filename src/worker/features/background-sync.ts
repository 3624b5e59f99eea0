import { openPhone } from '../../device/phone';
import { sync } from '../../device/sync/exchange';

/** Sends what is pending when the network returns with the app closed. On a failure the browser tries again. */
export function register(worker: ServiceWorkerGlobalScope): void {
  worker.addEventListener('sync', (event) => {
    const phone = openPhone();
    (event as ExtendableEvent).waitUntil(sync(phone).finally(() => phone.db.close()));
  });
}
