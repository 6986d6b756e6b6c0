// Caches the whole app on a first visit. Each build has its own cache. A new service worker never skips waiting, so
// older caches last until every tab that may need them has closed. It imports nothing, as it is not bundled.

/** Defined by `vite.config.ts`. */
declare const BUILD: { hash: string; files: string[] };

// TypeScript's types for a service worker cannot be loaded beside those of the DOM.
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = self.registration;
// Copies of the app in other folders share the origin's caches.
const PREFIX = `ranked-schroder-trees ${scope} `;
const CACHE = PREFIX + BUILD.hash;
const PAGE = `${scope}index.html`;
const NETWORK_TIMEOUT_MS = 3_000;

/** Oldest first. */
async function cacheNames(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX));
}

async function cacheBuild(): Promise<void> {
  // A build that is deployed again must become the newest cache.
  await caches.delete(CACHE);
  const cache = await caches.open(CACHE);
  // Only assets are named by their content. `addAll` stores every file or none.
  await cache.addAll(
    BUILD.files.map((file) => new Request(file, { cache: file.startsWith('assets/') ? 'default' : 'no-cache' })),
  );
}

async function deleteOlderCaches(): Promise<void> {
  const names = await cacheNames();
  for (const name of names.slice(0, Math.max(names.indexOf(CACHE), 0))) await caches.delete(name);
}

/** From the newest build that has it. Caches that cannot be read hold nothing. */
async function cached(url: string): Promise<Response | undefined> {
  try {
    for (const cacheName of (await cacheNames()).reverse()) {
      const response = await caches.match(url, { cacheName, ignoreVary: true });
      // Some hosts redirect index.html to its folder, and a navigation refuses a redirected response.
      if (response) return response.redirected ? new Response(response.body, response) : response;
    }
  } catch {
    return undefined;
  }
}

/** The network comes first, so that a reload brings an upgrade. */
async function loadPage(request: Request): Promise<Response> {
  const fetched = fetch(request);
  const timeout = new Promise<undefined>((resolve) => setTimeout(resolve, NETWORK_TIMEOUT_MS));
  const response = await Promise.race([fetched, timeout]).catch(() => undefined);
  return response && response.status < 500 ? response : ((await cached(PAGE)) ?? fetched);
}

self.addEventListener('install', (event) => event.waitUntil(cacheBuild()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim().then(deleteOlderCaches)));
self.addEventListener('message', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  const [url] = request.url.split(/[?#]/);
  if (request.method !== 'GET') return;
  if (url === scope || url === PAGE) event.respondWith(loadPage(request));
  else if (url.startsWith(`${scope}assets/`) || BUILD.files.some((file) => url === scope + file))
    event.respondWith(cached(url).then((response) => response ?? fetch(request)));
});

export {};
