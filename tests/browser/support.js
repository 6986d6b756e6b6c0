import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import AxeBuilder from '@axe-core/playwright';
import { expect, test as base } from '@playwright/test';
import { drawnTree } from '../unit/support/drawnTree.ts';

export { expect };

/** Playwright's `test`, except that an error in the page or in its console fails it. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const errors = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(error.stack));
    await use(page);
    expect(errors).toEqual([]);
  },
});

export const STRONG_EXAMPLE = '#/explore?perm=4,1,2,5,3,8,6,7';
export const WEAK_EXAMPLE = '#/explore?partition=3,4|1,5,7|2,6';
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export const stage = (page) => page.getByTestId('stage');
export const picture = (page) => stage(page).getByRole('img');
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const field = (page, name) => page.getByRole('textbox', { name, exact: true });

/** Loads the app afresh at a link, and waits for its picture. */
export async function open(page, hash = '') {
  // Without this, a change of fragment would keep the page that is already loaded.
  if (page.url() !== 'about:blank') await page.goto('about:blank');
  await page.goto(`./${hash}`);
  await expect(picture(page)).toBeVisible({ timeout: 30_000 });
}

/** Makes the timers of the next pages five times as fast, for a test that only waits for the beats of a step to pass. */
export function hurry(page) {
  return page.addInitScript(() => {
    const wait = window.setTimeout.bind(window);
    window.setTimeout = (act, ms = 0, ...rest) => wait(act, ms / 5, ...rest);
  });
}

/** The text that `read` gives, once it has given the same twice running. */
export async function steady(read) {
  let last;
  await expect.poll(async () => last === (last = await read()), { intervals: [100] }).toBe(true);
  return last;
}

/** Chooses a file in the Open dialog. */
export async function choose(page, name, content) {
  await button(page, 'Open').click();
  await page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
}

/** A NEXUS file of trees with five leaves, with a Translate table and comments as BEAST writes them. */
export function posterior(count) {
  const trees = Array.from(
    { length: count },
    (_, i) => `tree STATE_${i} [&lnP=-${i}.5] = [&R] (((1[&rate=1.1]:1,2:1):2,(3:2,4:2):1):${i + 1},5:${i + 4});\n`,
  );
  return `#NEXUS\nBegin trees;\nTranslate 1 Ape, 2 Bat, 3 Cat, 4 Dog, 5 Eel;\n${trees.join('')}End;\n`;
}

/** Types into a field that takes effect on Enter. */
export async function enter(page, name, text) {
  await field(page, name).fill(text);
  await field(page, name).press('Enter');
}

/**
 * What the SVG shows: its nodes `{ level, x, y }`, its leaves `{ leaf, x, y }`, the numbers `{ row, x, y }` under it and
 * `{ column, x, y }` beside it, each from the left, and the paths of its lines.
 */
export function drawing(page) {
  return stage(page).evaluate((element) => {
    const marked = (name) =>
      [...element.querySelectorAll(`[data-${name}]`)]
        .map((mark) => {
          const { x, y, width, height } = mark.getBBox();
          return { [name]: Number(mark.dataset[name]), x: x + width / 2, y: y + height / 2 };
        })
        .sort((a, b) => a.x - b.x);
    const paths = [...element.querySelectorAll('path[stroke-linecap=round]')].map((path) => path.getAttribute('d'));
    return { nodes: marked('level'), leaves: marked('leaf'), row: marked('row'), column: marked('column'), paths };
  });
}

/** Waits until the SVG's lines make the given nested tree, and then passes the drawing to `check`, if there is one. */
export async function expectTree(page, tree, check) {
  await expect(async () => {
    const drawn = await drawing(page);
    expect(drawnTree(drawn)).toEqual(tree);
    check?.(drawn);
  }).toPass({ intervals: [50], timeout: 10_000 });
}

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export async function expectAccessible(page) {
  // Left to itself, the builder sends all of axe twice for each check. A page with no frames needs it only once.
  const alone = page.frames().length === 1;
  if (alone && !(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
  // Every rule runs, but what passes is not described. Legacy mode saves opening a second page, which only frames need.
  const { violations } = await new AxeBuilder({ page, axeSource: alone ? 'undefined' : AXE })
    .options({ resultTypes: ['violations'] })
    .setLegacyMode(alone)
    .analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`)).toEqual([]);
}

/** Spreads two fingers from the middle of the stage, until they are `factor` times as far apart. */
export async function pinch(page, factor) {
  const { x, y, width, height } = await stage(page).boundingBox();
  const session = await page.context().newCDPSession(page);
  const fingers = (reach) => [-1, 1].map((side, id) => ({ id, x: x + width / 2 + side * reach, y: y + height / 2 }));
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(30) });
  for (const share of [0.25, 0.5, 0.75, 1]) {
    await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(30 * factor ** share) });
  }
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

/** The first and last leaf in sight, as the minimap tells them. */
export async function inSight(page) {
  const label = await page.getByRole('img', { name: /in sight/ }).getAttribute('aria-label');
  return label.replaceAll(',', '').match(/\d+/g).map(Number);
}

export const countInSight = (page) => inSight(page).then(([first, last]) => last - first + 1);

/** A mark of the SVG to point at, once the tree has stopped moving: until then the SVG holds where the mark was. */
export async function restingMark(page, selector) {
  await expect(stage(page).locator('[data-stale]')).toHaveCount(0);
  return stage(page).locator(selector);
}

/** Turns motion on, and adds to `window.events` a c for each commit by React and a p for each picture painted in a box. */
export async function recordRendering(page, box) {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  // React tells this hook of each commit. Each picture on a canvas starts by clearing it.
  await page.addInitScript((selector) => {
    window.events = '';
    window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
      supportsFiber: true,
      inject: () => 1,
      onCommitFiberRoot: () => (window.events += 'c'),
    };
    const { clearRect } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.clearRect = function (...sides) {
      if (this.canvas.closest(selector)) window.events += 'p';
      clearRect.apply(this, sides);
    };
  }, box);
}
