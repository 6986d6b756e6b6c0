/** Empty in the one-file build and on the development server. */
const SERVICE_WORKER: string = import.meta.env.SERVICE_WORKER;

async function register(): Promise<void> {
  try {
    const { active } = await navigator.serviceWorker.register(SERVICE_WORKER);
    // A hard reload bypasses the service worker, until a message makes it claim the page.
    if (!navigator.serviceWorker.controller) active?.postMessage('claim');
  } catch {
    // Plain HTTP, sandboxed frames and some private windows have no service workers. The app then needs the network.
  }
}

/** Has the rest of the app cached in the background, once the first view has loaded. */
export function cacheForOffline(): void {
  if (SERVICE_WORKER) addEventListener('load', () => void register());
}
