// Chromium, made to lack what Safari or iOS lacks. The WebKit of tests/engines does not share all of these limits.
import { readFile } from 'node:fs/promises';
import { button, expect, field, open, picture, STRONG_EXAMPLE, test } from './support.js';

const IOS_PIXELS = 4096 * 4096;
const LARGE = '#/explore?model=weak&n=5000&seed=1';

test('every Copy in Export writes within the click', async ({ page }) => {
  await open(page, STRONG_EXAMPLE);
  await page.evaluate(() => {
    window.during = [];
    navigator.clipboard.writeText = async () => window.during.push(window.event?.type);
  });
  await button(page, 'Export').click();
  for (const format of ['TikZ', 'Newick', 'Text'])
    for (const name of [format, 'Copy']) await button(page, name).click();
  await expect.poll(() => page.evaluate(() => window.during)).toEqual(['click', 'click', 'click']);
});

test('without popovers, notices, the menu and the keys still work', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['popover', 'showPopover', 'hidePopover']) delete HTMLElement.prototype[name];
    const { setAttribute } = Element.prototype;
    Element.prototype.setAttribute = function (name, value) {
      if (!/^popover/i.test(name)) setAttribute.call(this, name, value);
    };
    const { querySelector } = document;
    document.querySelector = (selector) => querySelector.call(document, selector.replace(':popover-open', ':unknown'));
  });
  await open(page, '#/explore?n=12&seed=1&speed=fast');
  await expect(page.getByRole('alert')).toBeInViewport({ ratio: 1 });
  await button(page, 'Export').click();
  await button(page.getByRole('dialog'), 'Dismiss').click();
  await button(page, 'Close').click();

  const item = button(page, 'Keyboard shortcuts');
  const before = await field(page, 'Permutation').inputValue();
  for (const close of [() => page.keyboard.press('Escape'), () => page.locator('h1').click()]) {
    await expect(item).toBeHidden();
    await button(page, 'More').click();
    await expect(item).toBeInViewport({ ratio: 1 });
    await close();
  }
  await expect(item).toBeHidden();
  await page.keyboard.press('n');
  await expect(field(page, 'Permutation')).not.toHaveValue(before);
});

test('without loadingdone, a canvas is painted again once its fonts arrive', async ({ page }) => {
  await page.addInitScript(() => {
    document.fonts.addEventListener = () => {};
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (...args) {
      window.hadFont = document.fonts.check(this.font);
      fillText.apply(this, args);
    };
    // A change of layout as the fonts arrive would repaint it by chance.
    const Observer = ResizeObserver;
    window.ResizeObserver = function (callback) {
      return new Observer((...args) => window.hadFont === undefined && callback(...args));
    };
  });
  const held = [];
  await page.route('**/*.woff2', (route) => held.push(route));
  await page.goto(`./${LARGE}`, { waitUntil: 'commit' });
  await expect.poll(() => page.evaluate(() => window.hadFont)).toBe(false);
  await expect.poll(() => held.length).toBe(2);
  for (const route of held) await route.continue();
  await expect.poll(() => page.evaluate(() => window.hadFont)).toBe(true);
});

test.describe('with the canvases of iOS', () => {
  test.beforeEach(({ page }) =>
    page.addInitScript((most) => {
      for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas]) {
        const { getContext } = prototype;
        prototype.getContext = function (...args) {
          return this.width * this.height > most ? null : getContext.apply(this, args);
        };
      }
    }, IOS_PIXELS),
  );

  test('a PNG that is too large has the resolution that fits', async ({ page }) => {
    await open(page, LARGE);
    for (const name of ['Export', 'PNG', '600 dpi']) await button(page, name).click();
    await expect(page.getByRole('dialog')).toContainText('16,777,216 pixels');
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
    const png = await readFile(await download.path());
    expect(png.readUInt32BE(16) * png.readUInt32BE(20)).toBeGreaterThan(IOS_PIXELS / 4);
  });

  test('the stage gives up some sharpness rather than its picture', async ({ page }) => {
    await page.addInitScript(() => (window.devicePixelRatio = 8));
    await open(page, LARGE);
    const pixels = await picture(page).evaluate(({ width, height }) => width * height);
    expect(pixels).toBeLessThanOrEqual(IOS_PIXELS);
    expect(pixels).toBeGreaterThan(0.99 * IOS_PIXELS);
  });
});

test('without the size of URLSearchParams, a link that has only options applies them', async ({ page }) => {
  await page.addInitScript(() => delete URLSearchParams.prototype.size);
  await open(page, STRONG_EXAMPLE);
  await page.goto('./#/explore?layout=radial');
  await expect(picture(page)).toContainText('time outwards');
});
