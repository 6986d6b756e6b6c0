// The app as the tests see it, over either driver: names of controls, and the stage's data attributes.
import { expect } from '@playwright/test';
import { watch } from './watch.js';

const button = (name) => `//button[@aria-label="${name}" or normalize-space()="${name}"]`;
const field = (name) =>
  `//*[self::input[not(@type="range")] or self::textarea][@aria-label="${name}" or @id=//label[normalize-space()="${name}"]/@for or ancestor::label[normalize-space()="${name}"]]`;

export const until = (read) => expect.poll(read, { intervals: [50, 100] });

/** Runs in the page: how dark a picture is on white, from 0 to 1. It is the stage's canvas unless `url` names one. */
async function inkOf(url) {
  const picture = url ? Object.assign(new Image(), { src: url }) : document.querySelector('[data-testid=stage] canvas');
  await picture.decode?.();
  const { width, height } = picture;
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  context.drawImage(picture, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  let ink = 0;
  for (let i = 0; i < data.length; i += 4)
    ink += (data[i + 3] / 255) * (1 - (data[i] + data[i + 1] + data[i + 2]) / 765);
  return ink / (width * height);
}

export function appOn(driver, baseURL) {
  const { evaluate } = driver;
  const has = (xpath) => evaluate((xpath) => document.evaluate(xpath, document, null, 3).booleanValue, xpath);
  const found = async (xpath) => {
    await expect.poll(() => has(xpath), { message: `Waiting for ${xpath}`, intervals: [50, 100] }).toBe(true);
    return xpath;
  };
  const drawings = () => evaluate(() => performance.getEntriesByName('tree:drawn').length);
  const app = {
    evaluate,
    /** Loads the app afresh on a page with no view, so that the watch is set before the link's view starts. */
    async load(address = baseURL) {
      await driver.goto('about:blank');
      await driver.goto(`${address}#/nowhere`);
      await found('//main');
      await evaluate(watch);
    },
    go: (link) => evaluate((link) => void (location.hash = `#/${link}`), link),
    /** Does something, and waits until it has put a new tree on screen. */
    async draw(action) {
      const before = await drawings();
      await action();
      await until(drawings).toBeGreaterThan(before);
    },
    explore: (query) => app.draw(() => app.go(`explore?${query}`)),
    async press(...names) {
      for (const name of names) {
        const scope = (await has('//dialog[@open]')) ? '//dialog[@open]' : '';
        await driver.click(await found(`${scope}${button(name)}[not(@aria-disabled="true")]`));
      }
    },
    offers: (name) => has(button(name)),
    async type(name, text) {
      const xpath = await found(field(name));
      await driver.click(xpath);
      await evaluate(() => document.activeElement.select());
      await driver.keys(xpath, text);
    },
    value: async (name) =>
      evaluate((xpath) => document.evaluate(xpath, document, null, 9).singleNodeValue.value, await found(field(name))),
    async openFile(path) {
      await app.press('Open');
      await driver.choose(await found('//dialog[@open]//input[@type="file"]'), path);
    },
    async download(label = 'Download') {
      await app.press(label);
      await until(() => evaluate(() => window.watched.files.length)).toBe(1);
      const { name, url } = await evaluate(() => window.watched.files.pop());
      return { name, url, bytes: Buffer.from(url.slice(url.indexOf(',') + 1), 'base64') };
    },
    text: (selector) => evaluate((selector) => document.querySelector(selector)?.textContent ?? '', selector),
    /** The number of leaves on the stage, and the levels of its nodes in order. */
    stage: () =>
      evaluate(() => {
        const all = (name) => [...document.querySelectorAll(`[data-testid=stage] [data-${name}]`)];
        const levels = all('level').map(({ dataset }) => Number(dataset.level));
        return { leaves: all('leaf').length, levels: levels.sort((a, b) => a - b) };
      }),
    ink: (url = '') => evaluate(inkOf, url),
    alerts: () => evaluate(() => [...document.querySelectorAll('[role=alert]')].map(({ textContent }) => textContent)),
    errors: () => evaluate(() => window.watched.errors),
  };
  return app;
}
