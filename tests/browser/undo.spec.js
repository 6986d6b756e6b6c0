import { button, choose, expect, field, open, picture, posterior, stage, STRONG_EXAMPLE, test } from './support.js';

async function typeOver(page, text) {
  await field(page, 'Permutation').press('Control+a');
  await field(page, 'Permutation').pressSequentially(text, { delay: 20 });
}

test('typing is one step of Undo, and refused text leaves the tree from before it', async ({ page }) => {
  await open(page, STRONG_EXAMPLE);
  await typeOver(page, '1,2,2');
  await expect(page.getByRole('alert')).toBeVisible();
  await expect(page).toHaveURL(/perm=4,1,2,5,3,8,6,7$/);
  await typeOver(page, '1,3,2');
  await expect(page).toHaveURL(/perm=1,3,2$/);
  await page.keyboard.press('Control+z');
  await expect(field(page, 'Permutation')).toHaveValue('4 1 2 5 3 8 6 7');
  await button(page, 'Redo').click();
  await expect(page).toHaveURL(/perm=1,3,2$/);
});

test('Home shows the first leaf of a zoomed tree', async ({ page }) => {
  await open(page, '#/explore?perm=3,6,1,5,2,4,7,9,8&zoom=0,0.3');
  await page.keyboard.press('Home');
  await expect(stage(page).locator('[data-leaf]')).toHaveCount(1);
  await expect(stage(page).locator('[data-leaf]')).toBeInViewport();
});

test('an opened posterior keeps its names through a stray space, a new sample and quick keys', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await open(page, STRONG_EXAMPLE);
  await choose(page, 'run.trees', posterior(3));
  await expect(stage(page)).toContainText('Eel');
  const opened = page.url();
  await field(page, 'Permutation').press('End');
  await field(page, 'Permutation').press('Space');
  await button(page, 'New random tree').click();
  await expect(stage(page)).not.toContainText('Eel');
  await page.keyboard.press('Control+z');
  await expect(page).toHaveURL(opened);
  await button(page, 'Build by hand').click();
  await page.keyboard.type('3251', { delay: 50 });
  await expect(picture(page)).toHaveAccessibleName(/9 leaves/);
  await button(page, 'Build by hand').click();
  for (let i = 0; i < 4; i++) await button(page, 'Undo').click();
  await expect(page).toHaveURL(opened);
});
