// The user's last act wins over work that is still going on, and over a reload.
import { button, expect, field, open, picture, test, WEAK_EXAMPLE } from './support.js';

test('leaving Explore while its first tree is being built stays left', async ({ page }) => {
  await page.goto('./#/explore?model=strong&n=10000000&seed=1');
  await expect(button(page, 'Cancel')).toBeVisible();
  await page.getByRole('link', { name: 'Laws' }).click();
  await expect(page.getByRole('table').first()).toBeVisible();
  await expect(page).toHaveURL(/#\/laws/);
});

test('one long block keeps its size over a reload', async ({ page }) => {
  await open(page, WEAK_EXAMPLE);
  await field(page, 'Ordered partition').fill(Array.from({ length: 2000 }, (_, i) => i + 1).join(' '));
  await expect(picture(page)).toHaveAccessibleName(/2,001 leaves/);
  await page.reload();
  await expect(picture(page)).toHaveAccessibleName(/2,001 leaves/);
});

test('a file whose first tree is damaged opens at its second, and says why', async ({ page }) => {
  await open(page, WEAK_EXAMPLE);
  await button(page, 'Open').click();
  const buffer = Buffer.from('((A:1,B:x):1,C:2);\n((A:1,B:1):2,(C:2,D:2):1);');
  await page.locator('input[type=file]').setInputFiles({ name: 'two.nwk', mimeType: 'text/plain', buffer });
  await expect(page.getByRole('note')).toContainText('Tree 1 of 2 cannot be read');
  await page.reload();
  await expect(picture(page)).toHaveAccessibleName(/4 leaves/);
});

test('no worker ranks a tree or counts its histories until their fold is opened', async ({ page }) => {
  await open(page, '#/explore?model=weak&n=100&seed=1');
  expect(page.workers()).toEqual([]);
  await page.getByText('Rank and histories').click();
  await expect(field(page, 'Rank')).toHaveValue(/\d{100}/);
  expect(page.workers()).not.toEqual([]);
});
