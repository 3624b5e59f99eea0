self.addEventListener('install', (event) =>
  event.waitUntil(caches.open('empty').then((cache) => cache.addAll(['./', 'main.js']))),
);
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('fetch', (event) => event.respondWith(caches.match(event.request)));
