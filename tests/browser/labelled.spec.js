import { readFile } from 'node:fs/promises';
import { button, expect, expectAccessible, open, stage, STRONG_EXAMPLE, test } from './support.js';

test('a labelled history is sampled from its link, and plays backwards as lineages merge', async ({ page }) => {
  await open(page, '#/explore?model=strong&n=5&seed=1');
  await page.getByText('Seed and bias').click();
  await page.getByLabel('Labelled histories').check();
  await expect(page).toHaveURL(/seed=1&labelled=1/);
  await open(page, '#/explore?perm=3,1,2&names=Ape|Bat|Cat&backwards=1');
  await button(page, 'Next step').click();
  await expect(page.getByTestId('narration')).toContainText(
    'merged on level 2: “Ape”, with “Bat”. That leaves 2 lineages',
  );
  await button(page, 'Play').click();
  await expect(stage(page).locator('[data-leaf]')).toHaveCount(1);
  await page.getByText('Rank and histories').click();
  await expect(page.getByTestId('namings')).toContainText(/gives 3 labelled histories.* 2 trees.* 1\.5\./);
});

test('an opened tree is placed among the models, with its file’s spread and the reasons for caution', async ({
  page,
}) => {
  await open(page, STRONG_EXAMPLE);
  await button(page, 'Open').click();
  await page.getByRole('dialog').getByRole('textbox').fill('(((A,B),C),D);\n((A,B),(C,D));');
  await button(page, 'Open the text').click();
  await button(page, 'Is my tree typical?').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('note')).toHaveText([/history was picked/, /binary/]);
  await expect(dialog.getByRole('row', { name: /^Cherries/ }).first()).toContainText('usual, p = 0.67');
  await expectAccessible(page);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download CSV: The file’s trees').click(),
  ]);
  expect(await readFile(await download.path(), 'utf8')).toContain(
    '1,4,3,1,9,3,3,2,1,3,Pasted text\r\n2,4,2,2,8,3,3,2,0,3',
  );
});
