import { overlapsAmong } from '../unit/support/drawnTree.ts';
import { nestedOf } from '../unit/support/evolution.ts';
import {
  button,
  countInSight,
  enter,
  expect,
  expectAccessible,
  expectTree,
  field,
  inSight,
  open,
  PHONE,
  picture,
  pinch,
  restingMark,
  stage,
  STRONG_EXAMPLE,
  test,
  WEAK_EXAMPLE,
} from './support.js';

const STRONG_TREE = nestedOf([2, 1, 1, 3, 3, 4, 3]);
const WEAK_TREE = nestedOf([2, 3, 1, 1, 2, 3, 2]);
const caption = (page) => page.getByTestId('caption');

test('the tree follows the field, and a mistake is named and costs nothing', async ({ page }) => {
  await open(page, WEAK_EXAMPLE);
  await button(page, 'Open').click();
  await button(page, 'the paper’s permutation').click();
  await expectTree(page, STRONG_TREE);
  const permutation = field(page, 'Permutation');
  await permutation.clear();
  await permutation.pressSequentially('4 1 2 5 3');
  await expectTree(page, nestedOf([2, 1, 1, 3]));
  await permutation.pressSequentially(' 5');
  await expect(page.getByRole('alert')).toContainText('5 appears more than once');
  await expect(permutation).toHaveValue('4 1 2 5 3 5');
  await expectTree(page, STRONG_TREE);
  await permutation.fill('3 2 1');
  await button(page, 'Swap 1 and 2').click();
  await expect(permutation).toHaveValue('3 1 2');
  await expectTree(page, nestedOf([2, 1]));
  await permutation.fill('34|157|26');
  await expectTree(page, WEAK_TREE);
  await field(page, 'Ordered partition').fill('[{2},{1,3}]');
  await expectTree(page, nestedOf([2, 1, 2]));
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('the model switch keeps a tree that both models have, and says why another has no permutation', async ({
  page,
}) => {
  await open(page, STRONG_EXAMPLE);
  const summary = page.getByRole('region', { name: 'This tree' });
  await expect(summary).toContainText('one of 20,160');
  await expect(summary).toContainText(/Internal nodes\s*4\D+3\D+1\s*Binary nodes\s*2/);
  await button(page, 'Weak').click();
  await expect(field(page, 'Ordered partition')).toHaveValue('2 3 | 1 | 4 5 7 | 6');
  await expect(summary).toContainText('one of 47,293');
  await expectTree(page, STRONG_TREE);
  await button(page, 'Strong').click();
  await expect(field(page, 'Permutation')).toHaveValue('4 1 2 5 3 8 6 7');
  await field(page, 'Permutation').fill('3 4 | 1 5 7 | 2 6');
  await expect(field(page, 'Ordered partition')).toBeVisible();
  await button(page, 'Strong').click();
  await expect(page.getByLabel('Messages')).toContainText('Level 2 holds 2 nodes');
  await button(page, 'Back to the weak tree').click();
  await expectTree(page, WEAK_TREE);
});

test('size, seed and bias choose the tree, down to a single leaf', async ({ page }) => {
  await open(page, '#/explore?model=weak&n=30&seed=7');
  const partition = field(page, 'Ordered partition');
  const first = await partition.inputValue();
  await button(page, 'New random tree').click();
  await expect(partition).not.toHaveValue(first);
  await page.getByText('Seed and bias').click();
  await enter(page, 'Seed', '7');
  await expect(partition).toHaveValue(first);
  await page.getByRole('slider', { name: 'Bias' }).press('End');
  await expect(picture(page)).toHaveAccessibleName(/30 leaves and 29 levels/);
  for (const tooMany of ['10,000,001', '1e30']) {
    await enter(page, 'Leaves', tooMany);
    await expect(page.getByRole('alert')).toContainText('limit for a tree is 10,000,000');
  }
  for (const model of ['Weak', 'Strong']) {
    await button(page, model).click();
    await enter(page, 'Leaves', '2');
    await expectTree(page, nestedOf([1]));
    await enter(page, 'Leaves', '1');
    await expectTree(page, nestedOf([]));
  }
});

test('hovering or focusing a part lights its counterparts and says how they correspond', async ({ page }) => {
  await open(page, WEAK_EXAMPLE);
  const lit = () =>
    stage(page).evaluate((element) => {
      const paper = element.querySelector('[data-leaf]').getAttribute('fill');
      return [...element.querySelectorAll(`[data-row][fill="${paper}"], [data-column][fill="${paper}"]`)].map(
        (chip) => chip.textContent,
      );
    });
  await (await restingMark(page, '[data-level="1"]')).hover({ force: true });
  await expect(caption(page)).toContainText('gaps {3, 4}');
  expect(await lit()).toEqual(['3', '4', '3', '4']);
  await (await restingMark(page, '[data-column="5"]')).hover();
  await expect(caption(page)).toContainText('Gap 5 lies between leaves 5 and 6');
  expect(await lit()).toEqual(['5', '5']);
  await page.mouse.move(0, 0);

  await page.getByRole('application').focus();
  for (const [key, text] of [
    ['ArrowDown', 'gap 1, which is in block 2'],
    ['ArrowRight', 'Leaf 4 of 8'],
    ['ArrowUp', 'The root'],
    ['Tab', 'Level 1 is block {3, 4}'],
    ['ArrowRight', 'Level 2 is block {1, 5, 7}'],
    ['Tab', 'Gap 1 lies'],
  ]) {
    await page.keyboard.press(key);
    await expect(caption(page)).toContainText(text);
  }
  await expectTree(page, WEAK_TREE);
});

test('the wheel, a drag and the keys zoom and pan, and Fit undoes them', async ({ page }) => {
  await open(page, '#/explore?n=320&seed=1');
  await page.keyboard.press('+');
  expect(await inSight(page)).toEqual([81, 240]);
  await page.keyboard.press('Shift+ArrowRight');
  expect(await inSight(page)).toEqual([113, 272]);
  await stage(page).hover();
  await page.mouse.wheel(0, -1000);
  await expect.poll(() => countInSight(page)).toBe(40);
  const [first] = await inSight(page);
  await page.mouse.down();
  await page.mouse.move(500, 400, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await inSight(page))[0]).toBeGreaterThan(first);
  await button(page, 'Fit').click();
  await expect(button(page, 'Fit')).toBeHidden();
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe reports nothing in the ${colorScheme} theme, and a change of theme is remembered`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await open(page, `${colorScheme === 'light' ? STRONG_EXAMPLE : WEAK_EXAMPLE}&algorithm=1&speed=x`);
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    for (const fold of await page.locator('summary').all()) await fold.click();
    await enter(page, 'Leaves', 'many');
    await expectAccessible(page);
    await button(page, 'More').click();
    await button(page, /^Use the \w+ theme$/).click();
    await page.reload();
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme === 'dark' ? 'light' : 'dark');
  });
}

test.describe('on a phone', () => {
  test.use(PHONE);

  test('the tree and the player share the screen, and answer taps and pinches', async ({ page }) => {
    await open(page, STRONG_EXAMPLE);
    for (const part of [stage(page), button(page, 'Play'), page.getByTestId('narration')])
      await expect(part).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await (await restingMark(page, '[data-row="5"]')).tap();
    await expect(caption(page)).toContainText('5 went to place 4, so leaf 4 split, and became the node on level 3');
    await expectAccessible(page);
    await button(page, 'Previous step').tap();
    await expect(caption(page)).not.toContainText('5 went');
    await expectTree(page, nestedOf([2, 1, 1, 3, 3, 3]));
    await (await restingMark(page, '[data-leaf="7"]')).tap({ force: true });
    await expect(caption(page)).toContainText('Leaf 7 of 7');
    await pinch(page, 2);
    await expect.poll(() => countInSight(page)).toBe(4);
  });

  test('Enter, or a button, leads from a typed permutation to its tree', async ({ page }) => {
    await open(page, STRONG_EXAMPLE);
    const typed = field(page, 'Permutation');
    for (const finish of [() => typed.press('Enter'), () => button(page, 'Show the tree').tap()]) {
      await typed.fill('2 2');
      await expect(button(page, 'Show the tree')).toHaveCount(0);
      await typed.fill('3 1 2');
      await button(page, 'Show the tree').scrollIntoViewIfNeeded();
      await expect(stage(page)).not.toBeInViewport({ ratio: 1 });
      await finish();
      await expect(stage(page)).toBeInViewport({ ratio: 1 });
      await expect(typed).toHaveValue('3 1 2');
      await expect(typed).not.toBeFocused();
    }
  });

  test('labels are thinned rather than overlapped, in the real fonts', async ({ page }) => {
    for (const query of ['n=22', 'model=weak&n=30', 'model=weak&n=300&bias=0.05']) {
      await open(page, `#/explore?${query}&seed=3`);
      const labels = await stage(page).evaluate(async (element) => {
        await document.fonts.ready;
        return [...element.querySelectorAll('text')].map((label) => {
          const { left, right, top, bottom, height } = label.getBoundingClientRect();
          // A line's box is taller than its ink.
          return {
            text: label.textContent,
            left: left + 0.5,
            right: right - 0.5,
            top: top + height / 4,
            bottom: bottom - height / 4,
          };
        });
      });
      expect(overlapsAmong(labels)).toEqual([]);
    }
  });
});

test('a refused size does not come back when the slider returns to where it was', async ({ page }) => {
  await open(page, '#/explore?model=strong&n=10&seed=1');
  await enter(page, 'Leaves', 'many');
  await expect(page.getByRole('alert')).toContainText('many');
  const slider = page.getByRole('slider', { name: 'Size' });
  await slider.press('ArrowRight');
  await expect(field(page, 'Leaves')).toHaveValue('11');
  await slider.press('ArrowLeft');
  await expect(field(page, 'Leaves')).toHaveValue('10');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a seed is shown only in the model where it gives the tree on screen', async ({ page }) => {
  await open(page, '#/explore?model=strong&n=8&seed=7');
  await page.getByText('Seed and bias').click();
  await expect(field(page, 'Seed')).toHaveValue('7');
  await button(page, 'Weak').click();
  await expect(field(page, 'Seed')).toHaveValue('');
  await field(page, 'Seed').fill('7');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Ordered partition')).toHaveValue('6 | 5 | 3 | 4 | 1 | 7 | 2');
});
