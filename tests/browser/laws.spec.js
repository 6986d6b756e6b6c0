import { readFile } from 'node:fs/promises';
import { allTrees, measuresOf } from '../unit/support/evolution.ts';
import { button, drawing, enter, expect, expectAccessible, open, PHONE, picture, test } from './support.js';

const SLOW = { timeout: 60_000 };
const chart = (page) => page.getByRole('img', { name: / trees with [\d,]+ lea(f|ves)$/ });
const rows = (page) => page.getByRole('region', { name: 'The distribution' }).locator('tbody tr');
const column = (page, i) => rows(page).locator(`> :nth-child(${i})`);

// The trees that are drawn then come all at once. They fall one by one in pinned.spec.js.
test.use({ reducedMotion: 'reduce' });

async function openLaws(page, query = '') {
  if (page.url() !== 'about:blank') await page.goto('about:blank');
  await page.goto(`./#/laws?${query}`);
  await expect(chart(page).locator('svg')).toBeVisible(SLOW);
}

async function saved(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
  return readFile(await file.path(), 'utf8');
}

test('the charts and formulas load only with this view', async ({ page }) => {
  const scripts = [];
  page.on('request', (request) => request.url().endsWith('.js') && scripts.push(request.url()));
  const loaded = async () =>
    (await Promise.all(scripts.map(async (url) => (await page.request.get(url)).text()))).join('');
  await open(page);
  expect(await loaded()).not.toMatch(/temml|--plot-background/i);
  await page.getByRole('link', { name: 'Laws' }).click();
  await expect(page.locator('math').first()).toBeVisible();
  expect(await loaded()).toMatch(/--plot-background/);
});

test('the size, the model and the parameter choose the counts, and Back returns', async ({ page }) => {
  await openLaws(page);
  await enter(page, 'Leaves', '6');
  for (const [name, model, parameter] of [
    ['Leaves on the root', 'strong', 'rootLeaves'],
    ['Weak', 'weak', 'rootLeaves'],
    ['Levels', 'weak', 'levels'],
  ]) {
    await button(page, name).click();
    const measures = allTrees(model, 6).map(measuresOf);
    const counts = [0, 1, 2, 3, 4, 5, 6].map((k) => measures.filter((tree) => tree[parameter] === k).length);
    await expect(column(page, 2)).toHaveText(counts.map(String));
    await expect(page).toHaveURL(new RegExp(`model=${model}&parameter=${parameter}&n=6$`));
  }
  await page.goBack();
  await expect(button(page, 'Leaves on the root')).toHaveAttribute('aria-pressed', 'true');
});

test('draws add up, are tested against the law, and come back from their link', async ({ page }) => {
  await openLaws(page, 'model=weak&parameter=levels&n=20');
  await button(page, 'Draw 1').click();
  await expect(page.getByText('Too few trees')).toBeVisible();
  await button(page, 'Draw 100').click();
  await expect(chart(page)).toContainText('101 trees drawn');
  const early = await page.getByText('χ² =').textContent();
  await expect(page).toHaveURL(/seed=1&trees=101$/);
  await page.reload();
  await expect(chart(page)).toContainText('101 trees drawn');
  await expect(page.getByText('χ² =')).toHaveText(early);
  await button(page, 'Draw 100,000').click();
  await expect(chart(page)).toContainText('100,101 trees drawn', SLOW);
  const verdict = await page.getByText('χ² =').textContent();
  expect(Number(/p = (0\.\d+)/.exec(verdict)[1])).toBeGreaterThan(0.001);
  await expect(page).toHaveURL(/seed=1&trees=100101$/);
  await button(page, 'Clear').click();
  await expect(chart(page)).not.toContainText('drawn');
});

test('Cancel keeps the trees drawn so far, and the link counts them', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await openLaws(page, 'n=20000&trees=10000');
  await expect(chart(page)).toContainText('trees drawn');
  await button(page, 'Cancel').click();
  await expect(button(page, 'Clear')).toBeVisible();
  const [, trees] = /([\d,]+) trees drawn/.exec(await chart(page).getByText('trees drawn').textContent());
  await expect(page).toHaveURL(new RegExp(`trees=${trees.replace(',', '')}$`));
});

test('a long count can be cancelled, and the page goes on', async ({ page }) => {
  await page.goto('./#/laws?model=weak&parameter=levels&n=2000');
  await button(page, 'Cancel').click();
  await expect(button(page, 'Try again')).toBeVisible();
  await enter(page, 'Leaves', '3');
  await expect(page.getByTestId('mean')).toHaveText('1.667');
});

test('a bar opens a tree with its value, drawn already or not', async ({ page }) => {
  // Present enlarges the chart, which a click must allow for.
  for (const [trees, present] of [
    [0, ''],
    [200, ''],
    [0, '&present=1'],
  ]) {
    await openLaws(page, `model=weak&parameter=internalNodes&n=9&trees=${trees}${present}`);
    if (trees) await expect(chart(page)).toContainText('200 trees drawn');
    await chart(page).locator('rect', { hasText: 'Internal nodes: 5' }).click();
    await expect(chart(page)).toBeHidden();
    await expect(picture(page)).toBeVisible();
    await expect.poll(async () => (await drawing(page)).nodes.length).toBe(5);
  }
});

test('on a short phone the Draw buttons are in sight, and pressing one shows the chart', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 600 });
  await openLaws(page);
  await expect(button(page, 'Draw 100')).toBeInViewport({ ratio: 1 });
  await button(page, 'Draw 100').click();
  await expect(chart(page)).toBeInViewport({ ratio: 0.95 });
  await expect(button(page, 'Draw 100')).toBeInViewport({ ratio: 1 });
});

test('the table opens a tree by keyboard, and says when there is none to open', async ({ page }) => {
  await openLaws(page, 'parameter=rootArity&n=12');
  await button(page, 'Open a tree with the value 1').press('Enter');
  await expect(page.getByText('No tree of this size has the value 1.')).toBeVisible();
  await button(page, 'Open a tree with the value 12').press('Enter');
  await expect(page).toHaveURL(/#\/explore\?perm=1,2,3,4,5,6,7,8,9,10,11,12/);
  await expect(page.getByText('This tree was built to have the value 12.')).toBeVisible();
  await page.goBack();
  await button(page, 'Open a tree with the value 3').press('Enter');
  await expect(page).toHaveURL(/#\/explore\?model=strong&n=12&seed=/);
});

test('a value opens a tree that is too large for a link, whether or not the search meets one', async ({ page }) => {
  await openLaws(page, 'model=strong&parameter=rootLeaves&n=30000');
  await button(page, 'Open a tree with the value 4').click();
  await expect(page).toHaveURL(/#\/explore\?/, SLOW);
});

test('each misprint can be plotted beside the exact values', async ({ page }) => {
  for (const query of ['model=strong', 'model=weak', 'model=weak&parameter=levels']) {
    await openLaws(page, `${query}&n=30`);
    const key = page.getByRole('img').getByText('As printed');
    await expect(key).toHaveCount(0);
    await page.getByRole('checkbox', { name: /printed formula/ }).check();
    await expect(key).toHaveCount(1);
    await expect(page).toHaveURL(/printed=1/);
  }
});

test('the CSV has exact integers, and the SVG stands alone', async ({ page }) => {
  await openLaws(page, 'n=200&trees=10');
  await expect(chart(page)).toContainText('10 trees drawn');
  const [head, ...lines] = (await saved(page, 'Download CSV: The distribution')).trim().split('\r\n');
  expect(head).toBe('Internal nodes,Trees,Exact share,Gaussian,Drawn');
  let halfFactorial = 1n;
  for (let i = 3n; i <= 200n; i++) halfFactorial *= i;
  expect(lines.reduce((sum, line) => sum + BigInt(line.split(',')[1]), 0n)).toBe(halfFactorial);

  await button(page, 'Export').click();
  await page.getByRole('combobox', { name: 'Picture' }).selectOption('Internal nodes in strong trees with 200 leaves');
  const svg = await saved(page, /^Download$/);
  expect(svg).not.toContain('var(--paper');
  await page.goto(`data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`);
  await expect(page.locator('svg > text').first()).toHaveText('Internal nodes in strong trees with 200 leaves');
  expect(svg).toContain('10 trees drawn');
});

test('ten million leaves keep their exact moments, and too many draws are refused', async ({ page }) => {
  await openLaws(page, 'n=10000000');
  const mean = 1e7 - Math.log(1e7) - 0.5772156649 + 0.5;
  await expect(page.getByTestId('mean')).toHaveText(mean.toLocaleString('en'));
  await expect(page.getByText('The exact distribution stops at 2,000 leaves')).toBeVisible();
  await expect(chart(page)).toContainText('Gaussian limit');
  await button(page, 'Draw 100').click();
  await expect(page.getByRole('alert')).toContainText('At this size that is 20 trees');
});

test('the smallest trees show no broken number', async ({ page }) => {
  for (const query of ['n=1', 'n=2&model=weak&parameter=levels&printed=1', 'n=3&parameter=rootLeaves']) {
    await openLaws(page, `${query}&trees=1&compare=1`);
    await expect(chart(page)).toContainText('1 tree drawn');
    await expect(page.getByRole('region', { name: 'The comparison' })).toBeVisible();
    expect(await page.locator('main').innerHTML()).not.toMatch(/NaN|Infinity|undefined/);
  }
});

test('a damaged link names its fault and keeps the rest', async ({ page }) => {
  await openLaws(page, 'model=weak&parameter=girth&n=7');
  await expect(page.getByRole('alert')).toContainText('“girth”');
  await expect(chart(page)).toHaveAccessibleName('Internal nodes in weak trees with 7 leaves');
  await button(page, 'Levels').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('the comparison finds a third as many cherries as leaves in Yule trees', async ({ page }) => {
  await openLaws(page, 'n=30');
  await button(page, 'Compare 10,000').click();
  const yule = page.getByRole('row', { name: /^Yule/ });
  expect(parseFloat(await yule.getByRole('cell').nth(1).textContent(SLOW))).toBeCloseTo(10, 1);
  expect(await saved(page, 'Download CSV: The comparison')).toContain('\r\nCherries,Yule,10,');
});

test('three presses find the first leaf’s depth in the permutation, and a cell opens its trees', async ({ page }) => {
  await openLaws(page, 'n=4');
  await page.getByRole('combobox', { name: 'Statistic' }).selectOption('leftDepth');
  await button(page, 'Find matches').click();
  await page.getByRole('link', { name: /^Left-to-right minima Equal on every tree/ }).click();
  await expect(page.locator('[data-relation=equal]')).toContainText(/checked up to \d+ leaves, not proved/);
  await expect(page.getByTestId('lens')).toContainText(/depth: (\d).*minima: \1/);
  await page.locator('[data-cell="4,2,2"]').click();
  await expect(page.getByTestId('cell-trees').getByRole('link')).toHaveCount(5);
  await expectAccessible(page);
  await page.getByTestId('cell-trees').getByRole('link').first().click();
  await expect(page).toHaveURL(/#\/explore\?.*lens=leftDepth&against=leftMinima/);
});

test('with the law hidden, a guess at the mean is refused, refuted and then confirmed', async ({ page }) => {
  await openLaws(page, 'n=5&hide=1&printed=1');
  await expect(page.getByTestId('mean-fraction')).toHaveText('= 193/60');
  await expect(page.getByRole('img', { name: /the mean against n/ })).toContainText('Exact');
  await expect(page.locator('main')).not.toContainText(/Gaussian|Asymptotic|ln n|Why|printed/);
  await enter(page, 'Your formula in n', 'n − K(n)');
  await expect(page.getByRole('alert')).toContainText('character 5');
  await enter(page, 'Your formula in n', 'n − 1');
  await expect(page.getByTestId('guess')).toContainText('first fails at n = 3, where it gives 2 but the mean is 5/3');
  await enter(page, 'Your formula in n', 'n − H(n) + 1/2');
  await expect(page.getByTestId('guess')).toContainText('is right from 2 leaves on');
  expect(await saved(page, /^Download CSV: Internal nodes in all/)).toContain('\r\n4,29/12,29/12,right,1,5,6,0,');
  expect(await saved(page, /^Download LaTeX: Internal nodes in all/)).toMatch(/\\caption.*not proved/);
  expect((await saved(page, /^Save as CSV: the 60 strong trees/)).trim().split('\n')).toHaveLength(61);
  await button(page, 'Leaves on the root').click();
  await expect(page.getByLabel('Your formula in n')).toHaveValue('');
});

for (const [name, options] of Object.entries({ 'a desk': {}, 'a dark phone': { ...PHONE, colorScheme: 'dark' } })) {
  test.describe(`on ${name}`, () => {
    test.use(options);
    test('the page is accessible and no wider than the screen', async ({ page }) => {
      test.slow();
      await openLaws(page, 'trees=100&compare=50&printed=1');
      await expect(chart(page)).toContainText('100 trees drawn');
      await page.getByText('As a table').click();
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize().width);
    });
  });
}

test('a statistic with no known law is followed up to the chosen size, and estimates say so', async ({ page }) => {
  await openLaws(page, 'parameter=cherries&n=200');
  const trend = page.locator('[data-part=trend]');
  await expect(trend.locator('[data-mark="y-axis tick label"]').first()).toHaveText('125102050');
  await trend.getByText('As a table').click();
  const lines = (await saved(page, 'Download CSV: Mean and variance by size')).trim().split('\r\n');
  const [head, ...body] = lines.map((line) => line.split(','));
  expect(head.slice(1)).toEqual([
    'Exact mean',
    'Estimated mean',
    'Exact variance',
    'Estimated variance',
    'Trees drawn',
  ]);
  expect(body.map(([n]) => Number(n))).toEqual([2, 3, 4, 5, 6, 7, 8, 20, 50, 100, 200]);
  for (const [n, exact, estimated, , variance, trees] of body.slice(1)) {
    expect([exact, estimated].map(Boolean)).toEqual([n <= 8, n > 8]);
    const error = Math.abs((exact || estimated) - ((n - 2) / 3 + 1 / n));
    expect(error).toBeLessThan(exact ? 1e-9 : 4 * Math.sqrt(variance / trees));
  }
});

test('the tabs lead back to the statistic and the tree that were left, after a reload too', async ({ page }) => {
  await page.goto('./#/laws?model=weak&parameter=height&n=7');
  await page.getByRole('link', { name: 'Explore', exact: true }).click();
  await page.getByLabel('Permutation', { exact: true }).fill('3 1 2');
  await page.getByRole('link', { name: 'Laws' }).click();
  await expect(chart(page)).toHaveAccessibleName('Height in weak trees with 7 leaves');
  await page.reload();
  await page.getByRole('link', { name: 'Explore', exact: true }).click();
  await expect(page.getByLabel('Permutation', { exact: true })).toHaveValue('3 1 2');
});
