import { allTrees, measuresOf, partitionOf, range, shapeOf } from '../unit/support/evolution.ts';
import { button, enter, expect, expectAccessible, field, PHONE, recordRendering, test } from './support.js';

const cards = (page) => page.getByRole('link', { name: /rank \d/ });
const picked = (page) => page.getByRole('listbox').getByRole('option', { selected: true });
const parts = (page) => page.getByRole('listbox').getByRole('option');

async function visit(page, rest) {
  await page.goto(`./#/catalogue${rest}`);
  await expect(page.getByRole('heading', { level: 2 }).first()).toBeVisible();
}

/** The partitions under the drawings, each as its blocks. */
async function partitions(locator) {
  const texts = await locator.locator('[class*=_matching]').allTextContents();
  return texts.map((text) => JSON.stringify(text.split('|').map((block) => block.match(/\d+/g).map(Number)))).sort();
}

const partitionsOf = (trees) => trees.map((tree) => JSON.stringify(partitionOf(tree))).sort();

test('the first screen shows why 11 shapes make 12 strong trees and 13 weak ones', async ({ page }) => {
  await visit(page, '');
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(/11 shapes, 12 strong trees, 13 weak trees/);
  await expect(page.getByRole('heading', { level: 3 })).toHaveText([
    '3 histories, 2 strong',
    ...Array(10).fill('1 history'),
  ]);
  const trees = allTrees('weak', 4);
  expect(await partitions(cards(page))).toEqual(partitionsOf(trees));
  expect(await partitions(page.locator('[data-testid=tree-group]').first())).toEqual(
    partitionsOf(trees.filter((tree) => shapeOf(tree) === '((,),(,))')),
  );
  await expect(cards(page).filter({ hasText: 'not strong' })).toHaveAccessibleName(/^2 \| 1 3 rank/);
  await expect(page.getByText('both at once')).toBeVisible();
  await button(page, 'Strong').click();
  await expect(cards(page)).toHaveCount(12);
  await expect(page.getByText('both at once')).toHaveCount(0);
});

const openTab = (page, name) => page.getByRole('navigation', { name: 'Catalogue' }).getByRole('link', { name }).click();
const chosen = (page) => page.getByRole('region', { name: 'Chosen tree' });

test('a weak tree is followed through every tab', async ({ page }) => {
  await visit(page, '/growth?model=weak&n=5&rank=60');
  await openTab(page, 'Equations');
  await expect(page.locator('[data-part=recurrence] [aria-current]')).toHaveAccessibleName('Open rank 60 in Explore');
  await openTab(page, 'Map');
  await expect(page.getByRole('region', { name: 'Picked part' })).toContainText('weak tree of rank 60');
  await openTab(page, 'Counts');
  await expect(chosen(page)).toContainText('weak tree with 5 leaves and rank 60');
  await openTab(page, 'Trees');
  await expect(page.locator('[data-testid=tree-card][aria-current]')).toContainText('rank 60');
  await openTab(page, 'Growth');
  await expect(field(page, 'Rank')).toHaveValue('60');
});

test('a tab that cannot show a tree says so, and hands it on', async ({ page }) => {
  await visit(page, '/growth?model=strong&n=8&rank=777');
  await openTab(page, 'Map');
  await expect(chosen(page)).toContainText('rank 777. This page shows only trees with 4 to 5 leaves.');
  await button(page, 'Shape only').click();
  await openTab(page, 'Growth');
  await expect(page).toHaveURL(/growth\?model=strong&n=8&rank=777$/);
});

test('only a tree that was pressed is called chosen, and it still is on coming back', async ({ page }) => {
  await visit(page, '/growth');
  await openTab(page, 'Map');
  await button(page, 'Shape only').click();
  await openTab(page, 'Trees');
  await expect(chosen(page)).toHaveCount(0);
  await page.getByRole('link', { name: /rank 7$/ }).click();
  await page.goBack();
  await expect(chosen(page)).toContainText('rank 7.');
  await page.getByRole('link', { name: /rank 3$/ }).click();
  await page.getByRole('link', { name: 'Proofs', exact: true }).click();
  await expect(chosen(page)).toContainText('rank 3.');
});

test('any rank of size 30 can be reached, opened in Explore and come back to', async ({ page }) => {
  await visit(page, '?model=strong&n=30');
  await button(page, 'Last page').click();
  const total = range(3, 30).reduce((product, i) => product * BigInt(i), 1n);
  await expect(cards(page).last()).toHaveAccessibleName(
    `${range(1, 30).join(' ')} rank ${(total - 1n).toLocaleString('en')}`,
  );
  await enter(page, 'From rank', String(total));
  await expect(page.getByRole('alert')).toContainText('run from 0 to');
  await enter(page, 'From rank', '10^30');
  await button(page, 'Next page').click();
  await expect(page).toHaveURL(new RegExp(`from=${10n ** 30n + 24n}$`));
  const permutation = await cards(page).first().locator('[class*=_matching]').textContent();
  await cards(page).first().click();
  await expect(field(page, 'Permutation')).toHaveValue(permutation);
  await page.goBack();
  await expect(cards(page).first()).toContainText(permutation);
});

test('a cell of a triangle opens the trees that it counts, page by page', async ({ page }) => {
  await visit(page, '/counts');
  const trees = allTrees('weak', 7).filter((tree) => measuresOf(tree).levels === 2);
  await page
    .getByRole('table', { name: 'Weak trees with k levels' })
    .getByRole('link', { name: String(trees.length), exact: true })
    .click();
  const seen = [];
  for (let first = 1; first <= trees.length; first += 24) {
    await expect(page.getByRole('navigation', { name: 'Pages' })).toContainText(`${first} to`);
    await expect(cards(page).first()).toBeVisible();
    seen.push(...(await partitions(cards(page))));
    await page.keyboard.press('ArrowRight');
  }
  expect(seen.sort()).toEqual(partitionsOf(trees));
});

test('the size stops at its limit, and grouping ends where it must', async ({ page }) => {
  await visit(page, '?model=weak&n=8&group=shape');
  await expect(cards(page)).toHaveCount(24);
  await page.getByRole('slider', { name: 'Size' }).press('ArrowRight');
  await expect(page).toHaveURL(/catalogue\?model=weak&n=9$/);
  await enter(page, 'Leaves', '101');
  await expect(page.getByRole('alert')).toContainText('100 leaves');
  await expect(cards(page)).toHaveCount(24);
});

test('a damaged link is explained above a working page', async ({ page }) => {
  await visit(page, '?n=5&from=75');
  await expect(page.getByRole('alert')).toContainText('damaged');
  await expect(cards(page).first()).toBeAttached();
});

test('a dashed edge of the hexagon merges with its two ends', async ({ page }) => {
  await visit(page, '/map');
  await expect(parts(page)).toHaveCount(13);
  await page.getByRole('option', { name: 'edge 2 | 1 3' }).click();
  await expect(page.getByRole('region', { name: 'Picked part' })).toContainText('shrinks to a vertex');
  await button(page, 'Shape only').click();
  await expect(parts(page)).toHaveCount(11);
  await expect(picked(page)).toHaveAccessibleName(/^vertex/);
  await expect(page.getByRole('group', { name: 'Its histories' }).getByRole('button')).toHaveCount(3);
  await button(page, 'edge 2 | 1 3').click();
  await page.getByRole('link', { name: 'Open in Explore' }).click();
  await expect(field(page, 'Ordered partition')).toHaveValue('2 | 1 3');
});

test('the map folds on a canvas with no React render, and comes to rest as the picture that its link opens', async ({
  page,
}) => {
  await recordRendering(page, '[data-testid=map]');
  const still = page.locator('[data-testid=map] svg.picture');
  const lines = () => still.locator('path').evaluateAll((paths) => paths.map((path) => path.getAttribute('d')));
  await visit(page, '/map?n=5&shape=1');
  await expect(still).toBeVisible();
  const folded = await lines();
  await visit(page, '/map?n=4');
  await button(page, '5 leaves').click();
  await expect(parts(page)).toHaveCount(75);
  expect(await lines()).not.toEqual(folded);
  await button(page, 'Shape only').click();
  await expect.poll(() => page.evaluate(() => window.events)).toMatch(/c.*ppp/);
  await expect(page.locator('[data-testid=map] canvas')).toHaveCount(0);
  await expect(still).toHaveCSS('opacity', '1');
  expect(await lines()).toEqual(folded);
});

test('the keyboard goes from part to part of the solid, and each comes into sight', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await visit(page, '/map?n=5');
  await page.getByRole('listbox').focus();
  const names = new Set();
  for (let left = 15; left > 0; left--) {
    await page.keyboard.press('ArrowRight');
    const [name, behind] = await picked(page).evaluate((part) => [part.ariaLabel, part.dataset.behind]);
    expect(behind).toBeUndefined();
    names.add(name);
  }
  expect(names.size).toBe(15);
});

test('a drag turns the solid and picks nothing, a click picks, and the link keeps both', async ({ page }) => {
  await visit(page, '/map?n=5&turn=0&tilt=0');
  const { x, y, width, height } = await page.getByRole('listbox').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 80, y + height / 2 + 40, { steps: 4 });
  await page.mouse.up();
  await expect(page).toHaveURL(/n=5&turn=40&tilt=20$/);
  for (const kind of ['face', 'edge', 'vertex']) {
    const part = page.getByRole('option', { name: kind }).last();
    const name = await part.getAttribute('aria-label');
    await part.click();
    await expect(picked(page)).toHaveAccessibleName(name);
  }
  const name = await picked(page).getAttribute('aria-label');
  await expect(page).toHaveURL(new RegExp(`${(await picked(page).getAttribute('id')).replace(/.*-/, 'rank=')}&`));
  await page.reload();
  await expect(picked(page)).toHaveAccessibleName(name);
  await expect(page.getByRole('slider', { name: 'Turn' })).toHaveValue('40');
});

/** The fullest states of the tabs, which a narrow screen finds hardest. */
const CROWDED = [
  ['/counts?n=5&rank=60', 'table'],
  ['?n=6&group=levels', '[data-testid=tree-card]'],
  ['/map?n=5&shape=1', '[data-testid=map]'],
];

for (const [name, device] of [
  ['a desktop', {}],
  ['a phone in the dark', { ...PHONE, colorScheme: 'dark' }],
]) {
  test.describe(`on ${name}`, () => {
    test.use({ ...device, reducedMotion: 'reduce' });
    test('each tab is accessible and fits the width', async ({ page }) => {
      for (const [rest, shown] of [
        ['', '[data-testid=tree-group]'],
        ['/counts', 'table'],
        ['?n=30', '[data-testid=tree-card]'],
        ['/map', '[data-testid=map]'],
        ...(device.isMobile ? CROWDED : []),
      ])
        await test.step(`#/catalogue${rest}`, async () => {
          await visit(page, rest);
          await expect(page.locator(shown).first()).toBeVisible();
          await expectAccessible(page);
          expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize().width);
        });
    });
  });
}

test('By depth redraws the trees, and goes with them to Explore', async ({ page }) => {
  await page.goto('./#/catalogue?model=strong&n=4');
  const drawings = () =>
    page.locator('[data-testid=tree-card] svg').evaluateAll((all) => all.map((svg) => svg.innerHTML));
  await expect(page.locator('[data-testid=tree-card]')).toHaveCount(12);
  const byTime = await drawings();
  await page.getByRole('button', { name: 'By depth' }).click();
  await expect(page).toHaveURL(/axis=depth/);
  await page.reload();
  await expect(page.locator('[data-testid=tree-card]').first()).toHaveAttribute('href', /axis=depth/);
  expect(await drawings()).not.toEqual(byTime);
});
