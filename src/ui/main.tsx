import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './styles/fonts.css';
import './styles/base.css';
import { connectExplore } from '../store/exploreRoute.ts';
import { NOT_LOADED_ERROR } from '../text/failure.ts';
import { App } from './shell/App.tsx';

/** Empty in the one-file build and on the development server. */
const SERVICE_WORKER: string = import.meta.env.SERVICE_WORKER;

/** Has the rest of the app cached in the background. */
async function cacheForOffline(): Promise<void> {
  try {
    const { active } = await navigator.serviceWorker.register(SERVICE_WORKER);
    // A hard reload bypasses the service worker, until a message makes it claim the page.
    if (!navigator.serviceWorker.controller) active?.postMessage('claim');
  } catch {
    // Plain HTTP, sandboxed frames and some private windows have no service workers. The app then needs the network.
  }
}

addEventListener('vite:preloadError', ({ payload }) => (payload.name = NOT_LOADED_ERROR));
connectExplore();
if (SERVICE_WORKER) addEventListener('load', cacheForOffline);
createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
