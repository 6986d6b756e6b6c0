import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './styles/fonts.css';
import './styles/base.css';
import { connectExplore } from '../store/exploreRoute.ts';
import { NOT_LOADED_ERROR } from '../text/failure.ts';
import { cacheForOffline } from './browser/offline.ts';
import { App } from './shell/App.tsx';

addEventListener('vite:preloadError', ({ payload }) => (payload.name = NOT_LOADED_ERROR));
connectExplore();
cacheForOffline();
createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
