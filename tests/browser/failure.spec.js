// These tests cause errors on purpose, so they use Playwright's own `test`.
import { test } from '@playwright/test';
import { button, expect, expectAccessible, open, picture, STRONG_EXAMPLE } from './support.js';

test('a view whose code fails to load says so, keeps the link and offers a way back', async ({ page }) => {
  await page.route('**/Catalogue-*.js', (route) => route.abort());
  await page.goto('./#/catalogue?model=weak&n=5');
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await expect(page).toHaveURL(/#\/catalogue\?model=weak&n=5$/);
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Go to Explore' }).click();
  await expect(picture(page)).toBeVisible();

  await page.goBack();
  await page.unrouteAll();
  await button(page, 'Reload').click();
  await expect(page.getByRole('main')).toContainText('75');
});

test('a dialog whose code fails to load leaves the tree as it was', async ({ page }) => {
  await page.route('**/ExportDialog-*.js', (route) => route.abort());
  await open(page, STRONG_EXAMPLE);
  await button(page, 'Export').click();
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await button(page, 'Go back').click();
  await expect(picture(page)).toHaveAccessibleName(/8 leaves/);
});

for (const [how, answer] of Object.entries({
  'is not fetched': (route) => route.abort(),
  'is replaced by an error page': (route) => route.fulfill({ contentType: 'text/html', body: '<h1>Not found</h1>' }),
})) {
  test(`a worker that ${how} is not blamed on memory`, async ({ page }) => {
    await page.route('**/assets/main-*.js', answer);
    await page.goto('./#/explore?model=weak&n=50000&seed=1');
    await expect(page.getByRole('alert')).toContainText('could not be loaded');
  });
}

test('a view that throws says so, keeps the link and offers a way back', async ({ page }) => {
  // Only a large tree needs a canvas.
  await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await page.goto('./#/explore?model=weak&n=5000&seed=1');
  await expect(page.getByRole('alert')).toContainText('ran into a fault');
  await expect(page).toHaveURL(/n=5000&seed=1$/);
  await page.getByRole('link', { name: 'Go to Explore' }).click();
  await expect(picture(page)).toHaveAccessibleName(/8 leaves/);
});

test('a header or a notice that throws leaves the tree on screen', async ({ page }) => {
  await page.addInitScript(() => {
    const fail = () => JSON.parse('');
    const { createElement } = document;
    document.createElement = (tag) => (tag === 'nav' ? fail() : createElement.call(document, tag));
    const { setAttribute } = Element.prototype;
    Element.prototype.setAttribute = function (name, value) {
      return value === 'Messages' ? fail() : setAttribute.call(this, name, value);
    };
  });
  await open(page, `${STRONG_EXAMPLE}&speed=fast`);
  await expect(page.getByRole('alert')).toHaveText([/The header ran into a fault/, /A message ran into a fault/]);
});
