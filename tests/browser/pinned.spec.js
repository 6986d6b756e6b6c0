// Links are printed in handouts and records stay in browsers, so what is here must hold in every release.
// The rest are in tests/unit/pinned.test.ts. Add rows for new parameters. If a row fails, mend the app.
import { button, expect, field, open, picture, stage, test } from './support.js';

test('a link to a tree gives that tree, and is written back as it came', async ({ page }) => {
  await open(page, '#/explore?partition=3,4|1,5,7|2,6');
  await expect(field(page, 'Ordered partition')).toHaveValue('3 4 | 1 5 7 | 2 6');
  expect(new URL(page.url()).hash).toBe('#/explore?partition=3,4|1,5,7|2,6');
});

test('each option of Explore keeps its meaning', async ({ page }) => {
  await open(page, '#/explore?perm=4,1,2,5,3,8,6,7&at=6&future=1&by=node&axis=log&algorithm=1&speed=2');
  await expect(page.getByTestId('narration')).toContainText('Level 2 of 4');
  await expect(page.getByRole('combobox', { name: 'Speed' })).toHaveValue('2');
  await expect(page.getByRole('region', { name: 'Algorithm' })).toContainText('Algorithm 1');
  await page.getByText('Drawing options').click();
  for (const option of [/future/, /whole node/, /Logarithmic/]) await expect(page.getByLabel(option)).toBeChecked();

  await open(page, '#/explore?partition=2|1&names=Ape|a%5C|b|Cat&shape=1&algorithm=1&from=rank');
  await expect(stage(page)).toContainText('Apea|bCat');
  await expect(button(page, 'Shape only')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.getByRole('region', { name: 'Algorithm' })).toContainText('Algorithm 2');

  for (const [options, name] of [
    ['edit=1', 'Restart from one leaf'],
    ['present=1', 'Leave Present'],
    ['embed=1&autoplay=1&loop=1', 'Pause'],
  ]) {
    await open(page, `#/explore?perm=3,1,2&${options}`);
    await expect(button(page, name)).toBeVisible();
  }
});

for (const [link, ...texts] of [
  ['catalogue?model=weak&n=5', '75 weak trees', '1 3 | 2 | 4 rank 5'],
  ['catalogue?model=strong&n=5&group=rootArity&value=4', '1 2 3 5 4 rank 58'],
  ['catalogue?model=weak&n=30&from=1000000000000000000000', '2 | 3 | 7 11 | 13 | 18 | 12 | 9 16 | 4 | 5 15 20'],
  // A power of ten must not run into its base when it is copied or read aloud.
  ['laws?model=strong&parameter=internalNodes&n=100', '95.313', '2.59 × 10 to the power 154'],
  ['laws?model=weak&parameter=levels&n=20&seed=3&trees=100', '13.927', 'drawn 13.990'],
]) {
  test(`#/${link} keeps its meaning`, async ({ page }) => {
    await page.goto(`./#/${link}`);
    for (const text of texts) await expect(page.getByRole('main')).toContainText(text);
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test('records of version 1 open from the browser’s storage', async ({ page }) => {
  await open(page);
  await page.evaluate(async () => {
    localStorage.setItem('ranked-schroder-trees:theme', '"dark"');
    const request = Object.assign(indexedDB.open('ranked-schroder-trees'), {
      onupgradeneeded: () => request.result.createObjectStore('kept'),
    });
    await new Promise((resolve) => (request.onsuccess = resolve));
    const transaction = request.result.transaction('kept', 'readwrite');
    const put = (name, record) => transaction.objectStore('kept').put({ version: 1, ...record }, name);
    const text = '(A:1,B:1);\n((A:1,B:1):1,(C:1.01,D:1.01):0.99);';
    put('tree', { gaps: Uint32Array.of(2, 1), names: { text: 'ApeBatCat', ends: Uint32Array.of(3, 6, 9) } });
    put('short', { text: { name: 'two.nwk', data: new TextEncoder().encode(text) } });
    put('long', { text: { name: 'two.nwk', data: new Blob([text]) } });
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  });
  await open(page, '#/explore?as=strong&kept=tree');
  await expect(field(page, 'Permutation')).toHaveValue('3 1 2');
  await expect(stage(page)).toContainText('ApeBatCat');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  for (const name of ['short', 'long']) {
    await open(page, `#/explore?as=weak&kept=${name}&tree=2&tolerance=0.01`);
    await expect(picture(page)).toHaveAccessibleName(/4 leaves and 2 levels/);
  }
  await page.getByRole('button', { name: 'Open', exact: true }).click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([
    /^two.nwk/,
    /^two.nwk/,
    'A tree of 3 leaves',
  ]);
  await page.getByRole('button', { name: 'two.nwk', exact: true }).first().click();
  await expect(picture(page)).toHaveAccessibleName(/2 leaves/);
  await page.getByRole('button', { name: 'Open', exact: true }).click();
  await page.getByRole('button', { name: 'A tree of 3 leaves', exact: true }).click();
  await expect(stage(page)).toContainText('ApeBatCat');
});
