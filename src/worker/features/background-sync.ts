import { openPhone } from '../../device/phone';
import { refresh } from '../../device/push/wake';
import { sync } from '../../device/sync/exchange';

/** Sends what is pending when the network returns with the app closed. On a failure the browser tries again. */
export function register(worker: ServiceWorkerGlobalScope): void {
  worker.addEventListener('sync', (event) => {
    const phone = openPhone();
    // A notification may be saying that its receipt has yet to be sent.
    const done = sync(phone).then(() => refresh(phone, worker.registration).catch(console.warn));
    (event as ExtendableEvent).waitUntil(done.finally(() => phone.db.close()));
  });
}
