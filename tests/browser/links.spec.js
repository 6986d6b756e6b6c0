import { nestedOf } from '../unit/support/evolution.ts';
import { button, expect, expectTree, field, open, picture, STRONG_EXAMPLE, test } from './support.js';

test('the link keeps the tree, step and options through Copy link, reload and Back, in few entries', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, STRONG_EXAMPLE);
  const entries = () => page.evaluate(() => history.length);
  const before = await entries();
  for (const step of '0123456543') await page.getByRole('slider', { name: 'Step' }).fill(step);
  await button(page, 'Show algorithm').click();
  await button(page, 'Copy link').click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toBe(`${page.url().split('#')[0]}${STRONG_EXAMPLE}&at=4&algorithm=1`);
  expect(await entries()).toBe(before);

  await page.keyboard.press('ArrowRight');
  await page.reload();
  await expectTree(page, nestedOf([2, 1, 1, 3]));
  await expect(button(page, 'Hide algorithm')).toBeVisible();
  await expect(button(page, 'Play')).toBeVisible();

  for (const notch of ['9', '10', '11']) await page.getByRole('slider', { name: 'Size' }).fill(notch);
  const sampled = await field(page, 'Permutation').inputValue();
  expect(await entries()).toBe(before + 1);
  await page.goBack();
  await expectTree(page, nestedOf([2, 1, 1, 3]));
  await page.goForward();
  await expect(field(page, 'Permutation')).toHaveValue(sampled);
});

for (const view of ['catalogue?', 'catalogue/growth?', 'catalogue/equations?', 'laws?', 'practice?seed=1&']) {
  test(`Back undoes one whole drag of the size in ${view}`, async ({ page }) => {
    await page.goto(`./#/${view}n=5`);
    await expect(field(page, 'Leaves')).toHaveValue('5');
    const slider = page.getByRole('slider', { name: 'Size' });
    for (const key of view.startsWith('practice') ? ['ArrowRight', 'ArrowRight'] : ['ArrowLeft', 'ArrowLeft'])
      await slider.press(key);
    await expect(field(page, 'Leaves')).toHaveValue(view.startsWith('practice') ? '7' : '3');
    await page.goBack();
    await expect(field(page, 'Leaves')).toHaveValue('5');
  });
}

test('a damaged link, or a size past the limit, gives a message and a working page', async ({ page }) => {
  await open(page, '#/explore?n=10000001');
  await expect(page.getByRole('alert')).toContainText('10,000,000');
  for (const [query, cause] of [
    ['perm=1,2,2', '2 appears more than once'],
    ['partition=1|%E0%A4', 'whole numbers'],
    ['perm=<b>1</b>', '“<b>1</b>”'],
    ['perm=1,2,3&at=0', 'Its at'],
  ]) {
    await page.goto(`./#/explore?${query}`);
    await expect(page.getByRole('alert')).toContainText(cause);
  }
  await expectTree(page, nestedOf([1, 1]));
  await button(page, 'New random tree').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.goto('./#/nowhere');
  await expect(page.getByRole('alert')).toContainText('no page called');
  await page.getByRole('link', { name: 'Go to Explore' }).click();
  await expect(picture(page)).toBeVisible();
});

test('a link to the tree on screen restores its step, and a damaged one leaves the step alone', async ({ page }) => {
  await open(page, STRONG_EXAMPLE);
  await page.goto(`./${STRONG_EXAMPLE}&at=3&algorithm=1`);
  await expectTree(page, nestedOf([1, 1]));
  await page.goto('./#/explore?perm=1,1');
  await expect(page.getByRole('alert')).toBeVisible();
  await expect(page).toHaveURL(/perm=4,1,2,5,3,8,6,7&at=3&algorithm=1$/);
});

test('a long run rewrites the address no more often than browsers allow, and ends on the right one', async ({
  page,
}) => {
  await open(page, '#/explore?n=50&seed=1');
  await page.evaluate(() => {
    const replace = history.replaceState.bind(history);
    window.rewrites = [];
    history.replaceState = (...entry) => {
      window.rewrites.push(performance.now());
      replace(...entry);
    };
  });
  await page.keyboard.press('Home');
  for (let step = 0; step < 40; step++) await page.keyboard.press('ArrowRight');
  await expect(page).toHaveURL(/&at=41$/);
  const times = await page.evaluate(() => window.rewrites);
  expect(times.length).toBeLessThanOrEqual(16 + (times.at(-1) - times[0]) / 400);
});

test('the tab is named after the lesson or the page', async ({ page }) => {
  for (const [hash, title] of [
    ['#/learn/growing?screen=2', 'Count the moves · A leaf at a time · Ranked Schröder Trees'],
    ['#/learn', 'Lessons · Ranked Schröder Trees'],
    ['#/explore?perm=1,2,3', 'A strong tree with 3 leaves and 1 level · Explore · Ranked Schröder Trees'],
    ['#/practice?seed=1&exercise=2', 'Exercise 2 of 6 · Exercises · Ranked Schröder Trees'],
    ['#/catalogue/growth', 'Growth · Proofs · Ranked Schröder Trees'],
  ]) {
    await page.goto(`./${hash}`);
    await expect(page).toHaveTitle(title);
  }
});
