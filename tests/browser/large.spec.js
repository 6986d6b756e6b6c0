import { sample } from '../../src/core/models/model.ts';
import {
  button,
  countInSight,
  enter,
  expect,
  expectAccessible,
  field,
  inSight,
  open,
  picture,
  recordRendering,
  stage,
  STRONG_EXAMPLE,
  test,
} from './support.js';

const pixels = (page) => picture(page).evaluate((canvas) => canvas.toDataURL());

/** Waits until the picture has stopped gliding: it is the same after several frames. */
async function atRest(page) {
  await expect(async () => {
    const before = await pixels(page);
    for (let i = 0; i < 8; i++) await page.evaluate(() => new Promise(requestAnimationFrame));
    expect((await pixels(page)) === before).toBe(true);
  }).toPass();
}

/** Keeps every worker's job from reaching it until `window.release()`, so that a test can act while a tree is on its way. */
function holdJobs() {
  const post = Worker.prototype.postMessage;
  const held = [];
  Worker.prototype.postMessage = function (...message) {
    held.push(() => post.apply(this, message));
  };
  window.release = () => {
    Worker.prototype.postMessage = post;
    for (const send of held) send();
  };
}

test.describe('on a high-density screen', () => {
  test.use({ deviceScaleFactor: 2 });

  test('a million leaves are drawn sharp on a logarithmic axis, and play to the end', async ({ page }) => {
    await open(page, '#/explore?n=1000000&seed=1&speed=4');
    expect(await picture(page).evaluate((canvas) => canvas.width / canvas.clientWidth)).toBe(2);
    await expect.poll(() => page.evaluate(() => performance.getEntriesByName('tree:drawn').length)).toBeGreaterThan(0);
    await expect(page.getByRole('region', { name: 'This tree' })).toContainText(/about 4\.13 × 10.*5,565,708/);
    await expect(field(page, 'Permutation')).toHaveValue('');
    await page.getByText('Drawing options').click();
    await expect(page.getByLabel('Logarithmic time axis')).toBeChecked();
    const finished = await pixels(page);
    await page.getByRole('slider', { name: 'Step' }).fill('500');
    await expect(page.getByTestId('narration')).toContainText('From 999 leaves to 1,000');
    expect((await pixels(page)) === finished).toBe(false);
    await button(page, 'Play').click();
    await expect(page.getByTestId('narration')).toContainText('From 999,999 leaves');
    await expect(button(page, 'Play')).toBeVisible();
    await expectAccessible(page);
  });
});

test('ten million leaves zoom down to single ones, which name their true parent', async ({ page }) => {
  await open(page, '#/explore?model=weak&n=10000000&seed=2');
  const { gaps } = sample('weak', 1e7, { seed: 2 });
  for (let i = 0; i < 24; i++) await page.keyboard.press('+');
  expect(await countInSight(page)).toBe(2);
  await page.getByRole('img', { name: /in sight/ }).click({ position: { x: 120, y: 10 } });
  const [first, last] = await inSight(page);
  expect(first / 1e7).toBeCloseTo(0.8, 1);
  await page.keyboard.press('-');
  await page.keyboard.press('-');
  await atRest(page);

  // The leaves stand in a row somewhere above the foot of the picture.
  const { x, y, width, height } = await stage(page).boundingBox();
  let told = null;
  for (let i = 0; i < 60 && !told; i++) {
    await page.mouse.move(x + width * 0.4 + (i % 10) * 14, y + height - 60 - Math.floor(i / 10) * 8);
    told = /Leaf (\d+) of 10000000.* level (\d+)/.exec(
      (await page.getByTestId('caption').textContent()).replaceAll(',', ''),
    );
  }
  const [leaf, level] = told.slice(1).map(Number);
  expect(Math.abs(leaf - last)).toBeLessThan(5);
  expect(level).toBe(Math.max(gaps[leaf - 2], gaps[leaf - 1]));
  await button(page, 'Fit').click();
  expect(await inSight(page)).toEqual([1, 1e7]);
});

test('a star of a million leaves steps, zooms and answers the keyboard', async ({ page }) => {
  await open(page, '#/explore?n=1000000&seed=1&bias=1e-20');
  await expect(picture(page)).toHaveAccessibleName('A strong tree with 1,000,000 leaves and 1 level');
  await button(page, 'Previous step').click();
  await expect(page.getByTestId('narration')).toContainText('999,999 went to the last place');
  await button(page, 'Zoom in').click();
  await page.getByRole('application').focus();
  await expect(page.getByTestId('caption')).toContainText('999,999 children');
  await page.keyboard.press('ArrowDown');
  await expect(page.getByTestId('caption')).toContainText('Leaf 1 of');
  expect(await inSight(page)).toEqual([1, 500_000]);
});

test('the old tree stays while a new one is built, Cancel keeps it, and the newest request wins', async ({ page }) => {
  await page.addInitScript(holdJobs);
  await page.goto('./#/explore?n=10000000&seed=1');
  await button(page, 'Cancel').click();
  await expect(picture(page)).toHaveAccessibleName(/ 8 leaves/);
  await page.goto(`./${STRONG_EXAMPLE}`);
  await enter(page, 'Leaves', '1e7');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(picture(page)).toHaveAccessibleName(/ 8 leaves/);
  await button(page, 'Cancel').click();
  await expect(field(page, 'Leaves')).toHaveValue('8');
  await expect(page).toHaveURL(/perm=4,1,2,5,3,8,6,7$/);
  for (const size of ['30000', '50000']) await enter(page, 'Leaves', size);
  await page.evaluate(() => window.release());
  await expect(picture(page)).toHaveAccessibleName(/50,000 leaves/);
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await page.goBack();
  await expect(picture(page)).toHaveAccessibleName(/ 8 leaves/);
});

test('the link can be copied while the first tree is still being built', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-write']);
  await page.addInitScript(holdJobs);
  await page.goto('./#/explore?n=10000000&seed=1');
  await button(page, 'Copy link').click();
  await expect(page.getByRole('complementary', { name: 'Messages' })).toContainText('Link copied.');
});

test('a worker that runs out of memory or dies gives a message and a working page', async ({ page }) => {
  // The app logs the failure that this test causes.
  await page.removeAllListeners('console');
  await open(page, '#/explore?n=30000&seed=1');
  await page.workers()[0].evaluate(() => {
    self.Uint32Array = function () {
      throw new RangeError('Array buffer allocation failed');
    };
  });
  await button(page, 'New random tree').click();
  await expect(page.getByRole('alert')).toContainText('out of memory');
  await expect(page).toHaveURL(/seed=1$/);
  await enter(page, 'Leaves', '40000');
  await expect(picture(page)).toHaveAccessibleName(/40,000 leaves/);

  await page
    .workers()
    .at(-1)
    .evaluate(() => {
      self.postMessage = () => reportError(new Error('The worker broke.'));
    });
  await enter(page, 'Leaves', '50000');
  await expect(page.getByRole('alert')).toContainText('stopped before it finished');
  await enter(page, 'Leaves', '60000');
  await expect(picture(page)).toHaveAccessibleName(/60,000 leaves/);
});

test('React renders nothing while a picture glides, small or large', async ({ page }) => {
  await recordRendering(page, '[data-testid=stage]');
  for (const n of [12, 5000]) {
    await open(page, `#/explore?n=${n}&seed=1`);
    await expect(picture(page)).toHaveAccessibleName(new RegExp(`with ${n.toLocaleString('en')} leaves`));
    await page.evaluate(() => (window.events = ''));
    await page.keyboard.press('t');
    await expect.poll(() => page.evaluate(() => window.events)).toMatch(/c.*ppp/);
  }
  // Nor does it while the wheel zooms, once the first turn has brought the buttons for that.
  await stage(page).hover();
  await page.mouse.wheel(0, -100);
  await expect(page).toHaveURL(/zoom=/);
  const [map, link] = [page.getByRole('img', { name: /are in sight/ }), page.url()];
  const inSight = await map.getAttribute('title');
  await page.evaluate(() => (window.events = ''));
  for (let turn = 0; turn < 3; turn++) await page.mouse.wheel(0, -100);
  await expect(page).not.toHaveURL(link);
  await expect(map).not.toHaveAccessibleName(inSight);
  expect(await page.evaluate(() => window.events)).toMatch(/^p+$/);
});

test('on a slow device a crowded tree plays over its backdrop, and comes to rest whole', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  // Each picture on a canvas starts by clearing it.
  await page.addInitScript(() => {
    const { prototype } = CanvasRenderingContext2D;
    const { clearRect } = prototype;
    prototype.clearRect = function (...box) {
      for (const start = performance.now(); performance.now() - start < 25;);
      clearRect.apply(this, box);
    };
  });
  await open(page, '#/explore?n=120&seed=1&at=80');
  const layered = page.waitForFunction(() => document.querySelectorAll('[data-testid=stage] canvas').length === 2);
  await button(page, 'Play').click();
  await layered;
  await button(page, 'Pause').click();
  await expect(stage(page).locator('canvas')).toHaveCount(0);
  await expect(picture(page)).toContainText('permutation');
});
