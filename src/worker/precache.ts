import { PrecacheController, type PrecacheEntry, PrecacheRoute } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';

/** Keeps the whole app on the phone, and changes version without breaking a tab that is still open. */
export function precache(worker: ServiceWorkerGlobalScope, files: (PrecacheEntry | string)[]): void {
  const { scope } = worker.registration;
  const isChunk = (url: string): boolean => url.startsWith(`${scope}assets/`);
  const retiredName = `retired-${scope}`;
  const controller = new PrecacheController();
  controller.addToCacheList(files);

  /** A tab on the old version still asks for the old lazy chunks, which Workbox is about to delete. */
  async function retireOldChunks(): Promise<void> {
    const [cache, retired] = await Promise.all([
      caches.open(controller.strategy.cacheName),
      caches.open(retiredName),
    ]);
    for (const request of await cache.keys()) {
      if (!isChunk(request.url) || controller.getCacheKeyForURL(request.url)) continue;
      const response = await cache.match(request);
      if (response) await retired.put(request, response);
    }
  }

  async function dropRetiredUnlessInUse(opening: string): Promise<void> {
    const tabs = await worker.clients.matchAll({ type: 'window' });
    if (tabs.every(({ id }) => id === opening)) await caches.delete(retiredName);
  }

  worker.addEventListener('install', (event) => void controller.install(event));

  worker.addEventListener('activate', (event) => {
    event.waitUntil(
      retireOldChunks()
        // On a full disk the copy fails, and the clean-up that follows is what frees space.
        .catch(console.warn)
        .then(() => controller.activate(event))
        .then(() => worker.clients.claim()),
    );
  });

  // A new version waits until someone asks for it, or until every tab is closed.
  worker.addEventListener('message', (event) => {
    if ((event.data as { type?: unknown } | null)?.type === 'SKIP_WAITING') void worker.skipWaiting();
  });

  worker.addEventListener('fetch', (event) => {
    if (event.request.mode === 'navigate') event.waitUntil(dropRetiredUnlessInUse(event.resultingClientId));
  });

  // Chat apps add tracking parameters to the links that they open.
  registerRoute(new PrecacheRoute(controller, { ignoreURLParametersMatching: [/./] }));
  registerRoute(
    ({ url }) => isChunk(url.href),
    async ({ request }) =>
      (await caches.match(request, { cacheName: retiredName, ignoreVary: true })) ?? fetch(request),
  );
}
