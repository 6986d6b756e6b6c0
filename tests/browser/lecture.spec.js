import { readFileSync } from 'node:fs';
import { button, expect, test } from './support.js';

const [, hour] = readFileSync('docs/teaching.md', 'utf8').split(/^## An hour on the paper$|^## In a course page$/m);
const ROWS = [...hour.matchAll(/^\| (\d+) +\| `(#[^`]+)`/gm)].map(([, minutes, link]) => [
  Number(minutes),
  link.replaceAll('\\|', '|'),
]);

test.use({ viewport: { width: 1280, height: 720 } });

test('the running order fills an hour, and each of its links opens a picture in Present', async ({ page }) => {
  expect(ROWS.reduce((sum, [minutes]) => sum + minutes, 0)).toBe(60);
  for (const [, link] of ROWS) {
    await page.goto('about:blank');
    await page.goto(`./${link}`);
    await expect(page.locator('main .picture, main svg[role=img], main math').first(), link).toBeInViewport();
    await expect(button(page, 'Leave Present'), link).toBeVisible();
    await expect(page.getByRole('alert'), link).toHaveCount(0);
  }
});

test('the next link opens at the top, however far the last was scrolled', async ({ page }) => {
  await page.goto('./#/laws?model=strong&parameter=internalNodes&n=12&present=1');
  await page.getByRole('heading', { name: 'Why' }).scrollIntoViewIfNeeded();
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await page.goto('./#/laws?model=strong&parameter=rootArity&n=12&present=1');
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(0);
});
