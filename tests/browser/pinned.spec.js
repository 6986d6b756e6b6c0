// Links are printed in handouts and records stay in browsers, so what is here must hold in every release.
// Add rows for new parameters. If a row fails, mend the app.
import { button, expect, field, open, picture, stage, test } from './support.js';

const TREES = [
  [
    'model=weak&n=30&seed=7',
    'Ordered partition',
    '22 | 19 | 23 | 1 6 | 17 | 14 | 13 | 24 28 | 3 29 | 9 | 12 25 | 27 | 18 20 | 8 21 | 7 16 | 11 | 15 26 | 5 | 2 4 | 10',
  ],
  ['model=weak&n=14&seed=7&bias=0.2', 'Ordered partition', '6 13 | 3 5 | 4 10 12 | 1 7 9 11 | 8 | 2'],
  ['model=strong&n=8&seed=7&bias=Infinity&as=weak', 'Ordered partition', '2 | 4 | 5 | 3 | 1 | 7 | 6'],
  ['model=weak&n=8&rank=123', 'Ordered partition', '2 | 3 5 | 1 | 4 | 6 | 7'],
  ['model=strong&n=8&rank=123', 'Permutation', '5 7 4 8 6 3 1 2'],
  ['perm=4,1,2,5,3,8,6,7&at=5', 'Permutation', '4 1 2 5 3 8 6 7'],
  ['partition=3,4|1,5,7|2,6', 'Ordered partition', '3 4 | 1 5 7 | 2 6'],
  ['partition=', 'Ordered partition', '[]'],
];

test('a link to a tree gives that tree, and is written back as it came', async ({ page }) => {
  for (const [query, name, text] of TREES) {
    await open(page, `#/explore?${query}`);
    await expect(field(page, name)).toHaveValue(text);
    expect(new URL(page.url()).hash).toBe(`#/explore?${query}`);
  }
  await open(page, '#/explore?partition=3%2C4%7C1%2C5%2C7%7C2%2C6');
  await expect(field(page, 'Ordered partition')).toHaveValue('3 4 | 1 5 7 | 2 6');
});

test('each option of Explore keeps its meaning', async ({ page }) => {
  await open(page, '#/explore?perm=4,1,2,5,3,8,6,7&at=6&future=1&by=node&axis=log&algorithm=1&speed=2');
  await expect(page.getByTestId('narration')).toContainText('Step 2 of 4');
  await expect(page.getByRole('combobox', { name: 'Speed' })).toHaveValue('2');
  await expect(page.getByRole('region', { name: 'Algorithm' })).toContainText('Algorithm 1');
  await page.getByText('Drawing options').click();
  for (const option of [/future/, /whole node/, /Logarithmic/]) await expect(page.getByLabel(option)).toBeChecked();

  await open(page, '#/explore?partition=2|1&names=Ape|a%5C|b|Cat&shape=1&algorithm=1&from=rank');
  await expect(stage(page)).toContainText('Apea|bCat');
  await expect(button(page, 'Shape only')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.getByRole('region', { name: 'Algorithm' })).toContainText('Algorithm 2');

  for (const [options, name] of [
    ['edit=1', 'Start from one leaf'],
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
  ['catalogue/counts', '47,293'],
  ['catalogue/map?n=5&rank=20&shape=1&turn=30&tilt=10', 'associahedron', '4 internal nodes and 3 weak histories'],
  ['laws?model=strong&parameter=internalNodes&n=100', '95.313'],
  ['laws?model=weak&parameter=levels&n=20&seed=3&trees=100', '13.927', 'drawn 13.990'],
  ['learn', 'One shape, many histories'],
  ['learn/histories', '1. One shape'],
  ['learn/growing', '2. A leaf at a time'],
  ['learn/permutations?screen=2', '3. Trees are permutations', 'The rule'],
  ['learn/partitions', '4. Ties'],
  ['learn/sampling', '› 5. '],
  ['learn/huge', '› 6. '],
  ['practice?model=both&task=build&n=7&seed=1&count=8&exercise=2', 'Exercise 2 of 8', '2 | 1 | 5 | 3 4 6'],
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
