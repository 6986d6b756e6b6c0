import { readFile } from 'node:fs/promises';
import { button, expect, expectAccessible, test } from './support.js';

for (const [hash, shown, file, text] of [
  ['catalogue?model=strong&n=7&from=24', '[data-testid=tree-card]', 'strong-trees-7-from-24-page-1-of-2', 'rank 25'],
  ['catalogue/growth?model=weak&n=4&rank=9', '[data-part=growth] svg', 'weak-growth-4-rank-9', '9 from k = 3 leaves'],
  ['catalogue/equations?model=weak&n=4', '[data-part=recurrence] svg', 'weak-recurrence-binomial-4', 'from 3 leaves'],
  ['catalogue/map?n=4', '[data-testid=map]', 'map-4-trees', 'make a hexagon'],
  ['laws?part=why', '[data-testid=lens]', 'strong-internal-nodes-why', 'tosses a coin'],
  ['laws?n=20', '[data-part=chart] .plot', 'strong-internal-nodes-20', 'Gaussian limit'],
])
  test(`${hash} exports as SVG, PNG and TikZ`, async ({ page }) => {
    await page.goto(`./#/${hash}`);
    await expect(page.locator(shown).first()).toBeVisible();
    await button(page, 'Export').click();
    const dialog = page.getByRole('dialog', { name: 'Export' });
    for (const [format, ending, content] of [
      ['SVG', 'svg', text],
      ['PNG', 'png', 'IHDR'],
      ['TikZ', 'tex', text],
    ]) {
      await button(dialog, format).click();
      const [download] = await Promise.all([page.waitForEvent('download'), button(dialog, 'Download').click()]);
      expect(download.suggestedFilename()).toBe(`${file}.${ending}`);
      expect(await readFile(await download.path(), 'utf8')).toContain(content);
    }
    await expectAccessible(page);
  });
