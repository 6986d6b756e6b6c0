// Caches the whole app on a first visit. A new worker never skips waiting, so an open tab keeps its release's files.
import { cacheNames, clientsClaim } from 'workbox-core';
import { addRoute, precache, matchPrecache, type PrecacheEntry } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { NetworkOnly } from 'workbox-strategies';

// TypeScript's types for a service worker cannot be loaded beside those of the DOM.
declare const self: {
  __WB_MANIFEST: PrecacheEntry[];
  registration: { scope: string; waiting: unknown };
  clients: { claim(): Promise<void> };
  addEventListener(type: string, listener: (event: { waitUntil(work: Promise<unknown>): void }) => void): void;
};

const { scope } = self.registration;

/** The page of the newest release that is cached whole. A worker that is waiting has put its own after this one's. */
async function cachedPage(): Promise<Response | undefined> {
  if (!self.registration.waiting) return matchPrecache('index.html');
  return (await (await caches.open(cacheNames.precache)).matchAll('index.html', { ignoreSearch: true })).at(-1);
}

precache(self.__WB_MANIFEST);
// The page comes from the network if it can, so that a reload brings an upgrade.
registerRoute(
  ({ url }) => [scope, `${scope}index.html`].includes(url.origin + url.pathname),
  new NetworkOnly({
    networkTimeoutSeconds: 3,
    plugins: [
      { fetchDidSucceed: async ({ response }) => (response.status < 500 ? response : Promise.reject(response)) },
      { handlerDidError: cachedPage },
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
