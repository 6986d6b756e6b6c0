import { expect, expectAccessible, steady, test } from './support.js';

test.use({ viewport: { width: 1024, height: 768 }, reducedMotion: 'reduce' });

const TABS = ['', '/counts', '/growth', '/equations', '/map'].map((tab) => `catalogue${tab}`);

for (const path of [...TABS, 'laws', 'learn', 'practice'])
  test(`each part of ${path} fits, and steps on and back`, async ({ page }) => {
    // The refusal of an unknown part lists the page's parts.
    await page.goto(`./#/${path}?part=unknown`);
    const names = /It has (.*)\./.exec(await page.getByRole('alert').innerText())[1].split(/, | and /);
    for (const name of names)
      await test.step(name, async () => {
        await page.goto(`./#/${path}?part=${name}&present=1`);
        const part = page.locator(`[data-part=${name}]`);
        const seen = () =>
          part
            .ariaSnapshot()
            .then(async (roles) => roles + (await part.innerText()) + (await part.getAttribute('data-step')));
        await expect(part).toBeVisible();
        await expect(part.locator('[data-busy]')).toHaveCount(0);
        const first = await steady(seen);
        await page.keyboard.press('PageDown');
        await expect.poll(seen).not.toBe(first);
        await expect(page.locator('[data-fit] > div')).toHaveCSS('--fit', '1');
        await expectAccessible(page);
        await page.keyboard.press('PageUp');
        await expect.poll(seen).toBe(first);
      });
  });

test('a clicker moves a lesson on, and turns the catalogue’s pages', async ({ page }) => {
  await page.goto('./#/learn/histories');
  await expect(page.locator('[class*=_screen_]')).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(page.locator('[data-settled]')).toBeVisible();
  await page.keyboard.press('PageUp');
  await expect(page.locator('[data-settled]')).toHaveCount(0);
  for (const key of ['PageDown', 'PageDown']) await page.keyboard.press(key);
  await expect(page).toHaveURL(/screen=2/);
  await page.goto('./#/catalogue?n=7');
  await expect(page.locator('nav[aria-label=Pages]')).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(page).toHaveURL(/from=24/);
});
