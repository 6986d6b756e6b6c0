import {
  button,
  drawing,
  enter,
  expect,
  expectAccessible,
  inSight,
  open,
  picture,
  restingMark,
  stage,
  STRONG_EXAMPLE,
  test,
} from './support.js';

const DATED = "((Homo_sapiens:1,'Pan paniscus':3):6,(Cat:2,Dog:2):2);";

test.use({ reducedMotion: 'reduce' });

async function openText(page, text) {
  await open(page, STRONG_EXAMPLE);
  await button(page, 'Open').click();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'a.nwk', mimeType: 'text/plain', buffer: Buffer.from(text) });
  await expect(page).toHaveURL(/kept=/);
}

const tipsAlong = async (page) => {
  const { nodes, leaves } = await drawing(page);
  const root = nodes.find(({ level }) => level === 1).x;
  const reach = leaves.sort((a, b) => a.leaf - b.leaf).map(({ x }) => x - root);
  return reach.map((x) => Math.round((9 * x) / Math.max(...reach)));
};

test('a named tree opens to the right on its dates, which a switch forgets and Newick keeps', async ({ page }) => {
  await openText(page, DATED);
  await expect(page).toHaveURL(/axis=dates&layout=right/);
  await expect.poll(() => tipsAlong(page)).toEqual([7, 9, 4, 4]);
  await page.getByLabel('Count time').selectOption('year');
  await expect(page.getByLabel('Latest leaf')).toHaveValue('');
  await expect(stage(page)).toContainText('time since the root');
  await enter(page, 'Latest leaf', '2010-01-01');
  await page.reload();
  await expect(stage(page)).toContainText('2002');
  await expectAccessible(page);
  await button(page, 'Levels').click();
  await expect.poll(() => tipsAlong(page)).toEqual([9, 9, 9, 9]);
  await button(page, 'Export').click();
  await button(page, 'Newick').click();
  await expect(page.getByRole('group', { name: 'Preview' })).toHaveText(
    "((Homo_sapiens:1,'Pan paniscus':3)3:6,(Cat:2,Dog:2)2:2)1;",
  );
});

test('a long list of names scrolls, and Fit shows the whole tree', async ({ page }) => {
  await openText(page, `(${Array.from({ length: 200 }, (_, i) => `Taxon${i + 1}:1`).join(',')});`);
  await expect(stage(page).getByText('Taxon100', { exact: true })).toBeVisible();
  await expect(stage(page).locator('[data-level="1"]')).toBeVisible();
  const caption = page.getByTestId('caption');
  await expect(caption).toHaveText(/^a.nwk · Leaves 8\d to 1[12]\d of 200. Scroll for the rest.$/);
  await stage(page).hover();
  await page.mouse.wheel(0, 10_000);
  await expect(stage(page).getByText('Taxon199')).toBeVisible();
  await caption.hover();
  const named = await stage(page)
    .getByText(/^Taxon\d+$/)
    .count();
  await expect(caption).toContainText(`Leaves ${201 - named} to 200 of 200.`);
  await button(page, 'Fit').click();
  await expect.poll(async () => (await drawing(page)).leaves.length).toBe(200);
  await expect(caption).toHaveText('a.nwk · Zoom in to read every name.');
});

test('a tree whose names only tag a few groups opens whole', async ({ page }) => {
  await openText(page, `(${Array.from({ length: 200 }, (_, i) => `${i < 50 ? 'north' : 'south'}:1`).join(',')});`);
  await expect.poll(async () => (await drawing(page)).leaves.length).toBe(200);
});

for (const layout of ['right', 'radial']) {
  test(`choices and pointing work when time runs ${layout}`, async ({ page }) => {
    await open(page, `${STRONG_EXAMPLE}&at=4&ask=1&layout=${layout}&branches=slanted`);
    await page.locator('[data-choice="5"]').click();
    await expect(page).toHaveURL(/perm=4,1,2,3,5&/);
    await expect(page.locator('[data-choice]')).toHaveCount(6);
    await (await restingMark(page, '[data-level="1"]')).hover({ force: true });
    await expect(page.getByTestId('caption')).toContainText('The root');
  });
}

test('a chosen node offers its clade, which is in the link, and Back or the breadcrumb leaves it', async ({ page }) => {
  await open(page, STRONG_EXAMPLE);
  await (await restingMark(page, '[data-level="3"]')).click({ force: true });
  await button(page, 'Show this clade').click();
  await expect(page).toHaveURL(/clade=4,8$/);
  await page.reload();
  await expect.poll(async () => (await drawing(page)).leaves.map(({ leaf }) => leaf)).toEqual([4, 5, 6, 7, 8]);
  await button(page, 'Whole tree').click();
  await expect(page).not.toHaveURL(/clade/);
  await page.goBack();
  await expect(page.getByRole('navigation', { name: 'Clade' })).toContainText('5 leaves');
});

test('a wedge tells its size and opens, and zoom in both directions survives a reload', async ({ page }) => {
  await open(page, '#/explore?n=100000&seed=1');
  const { x, y, width, height } = await picture(page).boundingBox();
  await page.mouse.move(x + width / 2, y + height - 130);
  const [, size] = /and ([\d,]+) leaves/.exec(
    await page.getByTestId('caption').filter({ hasText: 'A node' }).textContent(),
  );
  await page.mouse.down();
  await page.mouse.up();
  await page.mouse.move(0, 0);
  await expect(page.getByRole('navigation', { name: 'Clade' }).locator('b')).toHaveText(`${size} leaves`);
  for (const name of ['Zoom in', 'Stretch time']) await button(page, name).click();
  await expect(page).toHaveURL(/clade=\d+,\d+&zoom=0.25,0.75,0.5,1$/);
  const before = await inSight(page);
  await page.reload();
  expect(await inSight(page)).toEqual(before);
});
