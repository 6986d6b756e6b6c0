import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { button, choose, expect, expectAccessible, open, picture, posterior, test } from './support.js';

const kept = (page) => page.getByRole('dialog').getByRole('listitem');

async function openTree(page, name, content, leaves) {
  await choose(page, name, content);
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(picture(page)).toHaveAccessibleName(new RegExp(`${leaves} leaves`));
}

test('a large file survives a reload after it has grown on disk', async ({ page }, { outputDir }) => {
  const path = join(outputDir, 'chain.nwk');
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(path, '((A:1,B:1):1,C:2);\n'.repeat(10_000));
  await open(page);
  await button(page, 'Open').click();
  await page.locator('input[type=file]').setInputFiles(path);
  await expect(page).toHaveURL(/kept=/);
  appendFileSync(path, '(A:2,(B:1,C:1):1);\n');
  await page.reload();
  await expect(page.getByRole('main')).toContainText('10,000');
});

test('kept files are listed by name, once each, to open or to forget', async ({ page }) => {
  await open(page);
  await openTree(page, 'chain.trees', posterior(1_000), 5);
  await openTree(page, '<b>.nwk', '((A,B),C);', 3);
  await openTree(page, 'chain.trees', posterior(1_000), 5);
  // One name and one size do not make the same file.
  await openTree(page, '<b>.nwk', '(A,B,C,D);', 4);
  await button(page, 'Open').click();
  await expect(kept(page)).toHaveText([/^<b>.nwk10 bytes/, /^chain.trees\d+ kB/, /^<b>.nwk10 bytes/]);
  await expect(page.getByRole('dialog')).toContainText('Safari erases');
  await expectAccessible(page);

  await button(page, 'Forget <b>.nwk').first().click();
  await expect(kept(page)).toHaveCount(2);
  await button(page, '<b>.nwk').click();
  await expect(picture(page)).toHaveAccessibleName(/3 leaves/);
  await button(page, 'Open').click();
  await expect(kept(page)).toHaveCount(2);
  page.once('dialog', (dialog) => dialog.accept());
  await button(page, 'Forget them all').click();
  await expect(kept(page)).toHaveCount(0);
});

test('an empty text box is not called a file', async ({ page }) => {
  await open(page);
  await button(page, 'Open').click();
  await button(page, 'Open the text').click();
  await expect(page.getByRole('alert')).toContainText('The text is empty.');
});

test('Forget my progress reaches a second tab', async ({ page, context }) => {
  await open(page);
  await page.evaluate(() =>
    localStorage.setItem('ranked-schroder-trees:lessons', '{"version":1,"done":["histories/Count the pasts"]}'),
  );
  const [one, other] = [await context.newPage(), await context.newPage()];
  for (const tab of [one, other]) {
    await tab.goto('./#/learn');
    await expect(tab.getByRole('main')).toContainText(/Done: 1 of.*Safari erases/);
  }
  one.once('dialog', (dialog) => dialog.accept());
  await button(one, 'Forget my progress').click();
  await expect(other.getByRole('link', { name: 'Start the first lesson' })).toBeVisible();
});
