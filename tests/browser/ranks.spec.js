import { button, enter, expect, expectAccessible, field, open, test } from './support.js';

test.use({ reducedMotion: 'reduce' });

test('ranks lead from tree to tree, and one out of range is told the range', async ({ page }) => {
  await open(page, '#/explore?model=strong&n=4&rank=0');
  await expect(field(page, 'Permutation')).toHaveValue('4 3 1 2');
  await expect(button(page, 'Previous tree')).toBeDisabled();
  await button(page, 'Next tree').click();
  await expect(field(page, 'Permutation')).toHaveValue('3 4 1 2');
  await expect(page).toHaveURL(/n=4&rank=1$/);

  await enter(page, 'Rank', '12');
  await expect(page.getByRole('alert')).toContainText('from 0 to 11');
  await expect(field(page, 'Permutation')).toHaveValue('3 4 1 2');
  await enter(page, 'Rank', '11');
  await expect(field(page, 'Permutation')).toHaveValue('1 2 3 4');
  await expect(button(page, 'Next tree')).toBeDisabled();

  await open(page, '#/explore?model=weak&n=4&rank=13');
  await expect(page.getByRole('alert')).toContainText('from 0 to 12');
});

test('a rank of hundreds of digits goes through the worker both ways', async ({ page }) => {
  const rank = 10n ** 500n + 7n;
  await open(page, `#/explore?model=weak&n=300&rank=${rank}`);
  await expect(field(page, 'Rank')).toHaveValue(String(rank));
  await button(page, 'Next tree').click();
  await expect(field(page, 'Rank')).toHaveValue(String(rank + 1n));
});

test('Algorithm 2 shows its working, call by call', async ({ page }) => {
  await open(page, '#/explore?model=weak&n=5&rank=60');
  await button(page, 'Show algorithm').click();
  await button(page, 'From its rank').click();
  const algorithm = page.getByRole('region', { name: 'Algorithm' });
  for (const working of ['60 − 52 = 8, so k = 3', '8 = 2 × 3 + 2', '2 + 1 + 2', 'leaf 1 into 2 and leaf 3 into 2']) {
    await expect(algorithm).toContainText(working);
  }
  await expectAccessible(page);
  await button(page, 'Previous step').click();
  await page.reload();
  await expect(algorithm).toContainText('2 − 2 = 0, so k = 1');
});

test('the summary counts the histories of the shape, and draws another', async ({ page }) => {
  await open(page, '#/explore?partition=2|1,3');
  await page.getByText('Rank and histories').click();
  await expect(page.getByRole('region', { name: 'This tree' })).toContainText(/Strong2Weak3/i);
  await button(page, 'Another history').click();
  await expect(field(page, 'Ordered partition')).toHaveValue(/^2 \| (1 \| 3|3 \| 1)$/);
});
