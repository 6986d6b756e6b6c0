import { growByDraws, insertByDraws, nestedOf, range } from '../unit/support/evolution.ts';
import { button, drawing, expect, expectTree, open, picture, STRONG_EXAMPLE, test, WEAK_EXAMPLE } from './support.js';

const DRAWS = [1, 2, 3, 1, 4, 6, 7, 6];
const WORD = [2, 3, 1, 1, 2, 3, 2];
const strongAt = (leaves) => growByDraws(DRAWS.slice(0, leaves));
const narration = (page) => page.getByTestId('narration');

test('the buttons take the paper’s permutation to its start, on and back', async ({ page }) => {
  await open(page, `${STRONG_EXAMPLE}&speed=4`);
  await expect(button(page, 'Play')).toBeVisible();
  await expectTree(page, nestedOf([2, 1, 1, 3, 3, 4, 3]));
  for (const [name, step] of [
    ['Go to start', 0],
    ['Next step', 1],
    ['Next step', 2],
    ['Previous step', 1],
  ]) {
    await button(page, name).click();
    await expect(narration(page)).toContainText(step === 0 ? 'The start.' : ` to ${step + 1}.`);
    await expectTree(page, strongAt(step + 1), ({ row }) => {
      expect(row.map((value) => value.row)).toEqual(insertByDraws(DRAWS.slice(0, step + 1)));
    });
  }
});

test('each block of the paper’s partition is on its level and under its gaps, in the real fonts', async ({ page }) => {
  await open(page, WEAK_EXAMPLE);
  await expect(narration(page)).toContainText('Block {2, 6} split 2 leaves at once');
  await expect(narration(page)).toHaveAttribute('aria-live', 'polite');
  await expectTree(page, nestedOf(WORD), ({ nodes, leaves, row, column }) => {
    expect(row.map((element) => element.row)).toEqual(range(1, 7));
    row.forEach(({ x }, i) => expect(Math.abs(x - (leaves[i].x + leaves[i + 1].x) / 2)).toBeLessThan(1));
    expect(column.map((element) => element.column).sort()).toEqual(range(1, 7));
    for (const { column: gap, y } of column) {
      expect(Math.abs(y - nodes.find(({ level }) => level === WORD[gap - 1]).y)).toBeLessThan(3);
    }
  });
});

test('the keys and the scrubber drive the player, however fast, and the algorithm follows', async ({ page }) => {
  await open(page, STRONG_EXAMPLE);
  const [next, back] = ['ArrowRight', 'ArrowLeft'];
  for (const key of ['Home', back, next, next, next, next, back, next, next, back, 'a']) await page.keyboard.press(key);
  await expectTree(page, strongAt(5));
  await expect(page.locator('[aria-current=step] b')).toHaveText(['leaf 4, level 3']);
  await page.getByRole('slider', { name: 'Step' }).fill('5');
  await expect(page.locator('[aria-current=step] b')).toHaveText(['level 3']);
  for (const key of [']', ']', ']', '[', ']', 'Home', 'Space']) await page.keyboard.press(key);
  await expect(page.getByLabel('Speed')).toHaveValue('4');
  await expect(button(page, 'Pause')).toBeVisible();
  await page.keyboard.press('End');
  await expect(button(page, 'Play')).toBeVisible();
  await expectTree(page, strongAt(8));
});

test('a first visit shows a whole tree, says what it is, and offers to grow it', async ({ page }) => {
  await open(page);
  await expect(picture(page)).toHaveAccessibleName(/8 leaves/);
  expect((await drawing(page)).leaves).toHaveLength(8);
  await expect(page.getByTestId('caption')).toContainText('In a ranked Schröder tree');
  await expect(narration(page)).toContainText('Each matches a permutation');
  await expect(narration(page)).not.toContainText('Step');
  await expect(page.locator('[class*=_primary]')).toHaveText(['Play']);
  await expect(page.getByRole('link', { name: /short lesson/ })).toHaveAttribute('href', /learn.histories/);
  await button(page, 'Play').click();
  await expect(narration(page)).toContainText(/From [1-4] lea/);
  await button(page, 'Pause').click();
  await expect(button(page, 'Play')).toBeVisible();
});

test('with reduced motion nothing plays by itself, and a step is drawn at once', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open(page);
  await expect(button(page, 'Play')).toBeVisible();
  expect((await drawing(page)).leaves).toHaveLength(8);
  await page.keyboard.press('Home');
  expect((await drawing(page)).leaves).toHaveLength(1);
});

test('the options grow by whole nodes, keep the final layout, and forget the levels', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open(page, STRONG_EXAMPLE);
  const finished = await drawing(page);
  await page.getByText('Drawing options').click();
  await page.getByLabel('Grow a whole node at a time').check();
  await button(page, 'Previous step').click();
  await expect(narration(page)).toContainText('Level 3 of 4');
  await expectTree(page, nestedOf([2, 1, 1, 3, 3, 3]));
  await page.getByLabel('Show the future in grey').check();
  await expect.poll(async () => (await drawing(page)).nodes).toEqual(finished.nodes.filter(({ level }) => level < 4));

  await page.getByRole('slider', { name: 'Step' }).press('End');
  await button(page, 'Shape only').click();
  await expectTree(page, strongAt(8), ({ nodes, row }) => {
    const heightOf = (level) => nodes.find((node) => node.level === level).y;
    expect(heightOf(2)).toBeCloseTo(heightOf(3));
    expect(row).toEqual([]);
  });
  await expect(narration(page)).not.toContainText('level');
  await button(page, 'By time').click();
  await expect.poll(async () => (await drawing(page)).nodes).toEqual(finished.nodes);
});

test('a step shows its choices, then the one taken, then grows, each as a still with its line of the algorithm', async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.clock.install();
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(page, `${STRONG_EXAMPLE}&at=4&algorithm=1`);
  const algorithm = page.getByRole('region', { name: 'Algorithm' });
  await expect(algorithm).toBeVisible();
  await page.clock.pauseAt(Date.now() + 60_000);
  await button(page, 'Next step').click();
  for (const [line, words, leaves, wait] of [
    ['i = 5', 'The value 5 has 5 places', 4, 500],
    ['k = 4', 'Place 4 splits leaf 4', 4, 900],
    ['leaf 4, level 3', 'went to place 4', 5, 0],
  ]) {
    await expect(page.locator('[aria-current=step] b')).toHaveText([line]);
    await expect(narration(page)).toContainText(words);
    await expect(page.getByRole('region', { name: 'This tree' })).toContainText(`so far, with ${leaves} leaves`);
    expect((await drawing(page)).leaves).toHaveLength(leaves);
    await page.clock.runFor(wait);
  }
  expect(await algorithm.evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
});

test('a phone shows the tree, the player and the lit line of the algorithm without scrolling', async ({ page }) => {
  for (const viewport of [
    { width: 375, height: 600 },
    { width: 390, height: 844 },
  ]) {
    await page.setViewportSize(viewport);
    await open(page, `${WEAK_EXAMPLE}&at=3&algorithm=1`);
    for (const part of [
      picture(page),
      button(page, 'Next step'),
      page.locator('[aria-label=Algorithm] [aria-current]'),
    ])
      await expect(part).toBeInViewport({ ratio: 0.99 });
    await expect(button(page, 'Hide algorithm').getByText('Algorithm')).toBeVisible();
  }
});

test('the address has the step at which play was paused', async ({ page }) => {
  await open(page, '#/explore?model=strong&n=100&seed=1&at=2&speed=0.5');
  await button(page, 'Play').click();
  await expect(narration(page)).not.toContainText(/From [1-4] lea/);
  await button(page, 'Pause').click();
  await expect(button(page, 'Play')).toBeVisible();
  const step = Number((await narration(page).innerText()).match(/From (\d+)/)[1]);
  await expect(page).toHaveURL(new RegExp(`&at=${step + 1}&`));
});
