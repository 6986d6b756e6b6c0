import { defineConfig } from '@playwright/test';
import { findTestBrowser, launchOptions } from './tests/support/chromium.js';

const PREVIEW_PORT = 4183;

// APP_URL names a server that is already running, such as that of `npm start`. Without it, the build is tested.
const { APP_URL } = process.env;
const baseURL = APP_URL || `http://127.0.0.1:${PREVIEW_PORT}/`;

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '**/*.spec.js',
  // Playwright empties this folder as it starts, so runs against different servers each need their own.
  outputDir: `test-results/${new URL(baseURL).port || 'default'}`,
  reporter: 'list',
  // A test often waits for an animation, so two workers would leave two cores partly idle.
  workers: 3,
  fullyParallel: true,
  forbidOnly: !APP_URL,
  // These only stop a test that hangs, so they leave room for a slow machine.
  timeout: 180_000,
  expect: { timeout: 20_000 },
  // A service worker would hide requests from the tests that intercept them. offline.spec.js allows it.
  use: {
    serviceWorkers: 'block',
    baseURL,
    viewport: { width: 1440, height: 900 },
    launchOptions: launchOptions(findTestBrowser()),
  },
  webServer: APP_URL ? undefined : { command: `node dist/lib/cli/main.js --port ${PREVIEW_PORT}`, url: baseURL },
});
