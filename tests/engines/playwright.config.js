// Playwright is only the test runner here, as it cannot drive the browsers that a system installs.
import { defineConfig } from '@playwright/test';
import { ENGINES } from './engines.js';

const PORT = 4184;
const baseURL = `http://127.0.0.1:${PORT}/`;

export default defineConfig({
  outputDir: '../../test-results/engines',
  reporter: 'list',
  workers: 2,
  forbidOnly: true,
  // These only stop a test that hangs, so they leave room for a slow machine.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  projects: ENGINES.map(({ name }) => ({ name })),
  globalTeardown: './leftOut.js',
  use: { baseURL },
  webServer: { command: `node dist/lib/cli/main.js --port ${PORT}`, cwd: '../..', url: baseURL },
});
