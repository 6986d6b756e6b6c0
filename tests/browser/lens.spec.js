import { button, expect, expectAccessible, open, stage, STRONG_EXAMPLE, test } from './support.js';

const counted = (scope) => scope.locator('[data-counted]');

test('a parameter of the summary marks what it counts, and follows the tree as it shrinks', async ({ page }) => {
  await open(page, STRONG_EXAMPLE);
  await button(page, 'Internal nodes 4').click();
  await expect(page).toHaveURL(/lens=internalNodes/);
  await expect(counted(stage(page))).toHaveCount(4);
  await expect(page.getByTestId('lens')).toContainText(/8 \+ 1 − 5 = 4.*\(4 1\)\(2\)\(5 3\)\(8 6\)\(7\)/);
  await expectAccessible(page);
  await button(page, 'Previous step').click();
  await expect(counted(stage(page))).toHaveCount(3);
});

test('Draw 1 drops the tree on show into its bar', async ({ page }) => {
  await page.goto('./#/laws?parameter=binaryNodes&n=10');
  const [value] = /\d+$/.exec(await page.getByTestId('drawn').textContent());
  await expect(counted(page.locator('[data-testid=drawn-tree]'))).toHaveCount(Number(value));
  await button(page, 'Draw 1').click();
  await expect(page.getByText(`mean drawn ${value}`, { exact: true })).toBeVisible();
});

test('Present holds in Laws with the formulas on screen, carries on to a lesson, and is left with Escape', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto('./#/laws?n=12&present=1');
  await expect(page.getByRole('region', { name: 'The law' }).locator('math').nth(2)).toBeInViewport({ ratio: 1 });
  await expect(button(page, 'Draw 100')).toBeInViewport({ ratio: 1 });
  await button(page, 'Weak').click();
  await expect(page).toHaveURL(/model=weak.*present=1/);
  await expectAccessible(page);
  await page.evaluate(() => (location.hash = '#/learn/growing'));
  await expect(page).toHaveURL(/growing\?present=1/);
  await page.keyboard.press('Escape');
  await expect(page).toHaveURL(/growing$/);
});

test('About credits the paper', async ({ page }) => {
  await open(page, STRONG_EXAMPLE);
  await button(page, 'More').click();
  await button(page, 'About, and how to cite').click();
  await expect(page.getByLabel('Citation')).toHaveValue(/Bodini.*Genitrini.*Naima.*arXiv:1808.08376/);
});
