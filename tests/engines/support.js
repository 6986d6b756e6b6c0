import { expect, test as base } from '@playwright/test';
import { appOn } from './app.js';
import { ENGINES } from './engines.js';

/** Gives each test the `app`, freshly loaded in the project's engine. An error in the page fails the test. */
export const test = base.extend({
  driver: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use, { project }) => {
      const engine = ENGINES.find(({ name }) => name === project.name);
      const driver = engine.lack() ? undefined : await engine.start();
      await use(driver);
      await driver?.stop();
    },
    { scope: 'worker' },
  ],
  app: async ({ driver, baseURL }, use) => {
    base.skip(!driver, 'The engine is not installed.');
    const app = appOn(driver, baseURL);
    await app.load();
    await use(app);
    expect(await app.errors()).toEqual([]);
  },
});
