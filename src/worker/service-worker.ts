// Caches the whole app on a first visit. A new worker never skips waiting, so an open tab keeps its release's files.
import { clientsClaim } from 'workbox-core';
import { addRoute, precache, PrecacheFallbackPlugin, type PrecacheEntry } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { NetworkOnly } from 'workbox-strategies';

// TypeScript's types for a service worker cannot be loaded beside those of the DOM.
declare const self: {
  __WB_MANIFEST: PrecacheEntry[];
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  addEventListener(type: string, listener: (event: { waitUntil(work: Promise<unknown>): void }) => void): void;
};

const { scope } = self.registration;

precache(self.__WB_MANIFEST);
// The page comes from the network if it can, so that a reload brings an upgrade.
registerRoute(
  ({ url }) => [scope, `${scope}index.html`].includes(url.origin + url.pathname),
  new NetworkOnly({
    networkTimeoutSeconds: 3,
    plugins: [
      { fetchDidSucceed: async ({ response }) => (response.status < 500 ? response : Promise.reject(response)) },
      new PrecacheFallbackPlugin({ fallbackURL: 'index.html' }),
    ],
  }),
);
addRoute();
// An upgraded page needs the files that the waiting worker has cached for it.
registerRoute(
  ({ url }) => url.href.startsWith(`${scope}assets/`),
  async ({ request }) => (await caches.match(request, { ignoreVary: true })) ?? fetch(request),
);

clientsClaim();
self.addEventListener('message', (event) => event.waitUntil(self.clients.claim()));
// Releases without Workbox kept their files in caches of their own, which no tab needs once this worker is active.
self.addEventListener('activate', (event) => {
  const isOld = (name: string): boolean => name.startsWith(`ranked-schroder-trees ${scope} `);
  event.waitUntil(caches.keys().then((names) => Promise.all(names.filter(isOld).map((name) => caches.delete(name)))));
});
