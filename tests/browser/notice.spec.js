import { button, expect, expectAccessible, open, STRONG_EXAMPLE, test } from './support.js';

const messages = (page) => page.getByRole('complementary', { name: 'Messages' });

test('a notice over a dialog can be heard, selected and dismissed, and outlasts the dialog', async ({ page }) => {
  await open(page, STRONG_EXAMPLE);
  await page.evaluate(() => void (navigator.clipboard.writeText = () => Promise.reject(new Error('Refused'))));
  for (const name of ['Export', 'Text', 'Copy']) await button(page, name).click();
  const alert = page.getByRole('dialog').getByRole('alert');
  await expect(alert).toContainText('Select the text here instead.');
  const text = alert.getByRole('textbox', { name: 'Text to copy' });
  await text.focus();
  expect(await text.evaluate((box) => box.value.slice(box.selectionStart, box.selectionEnd))).toBe('4 1 2 5 3 8 6 7');
  await expectAccessible(page);
  await button(page, 'Dismiss').click();
  await expect(alert).toHaveCount(0);

  await button(page, 'Copy').click();
  await expect(alert).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await button(page, 'Dismiss').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

for (const [how, hold, release] of [
  ['the pointer', (page) => button(page, 'Dismiss').hover(), (page) => page.mouse.move(0, 0)],
  ['the focus', (page) => button(page, 'Dismiss').focus(), (page) => button(page, 'Play').focus()],
]) {
  test(`a note stays while it has ${how}, and goes afterwards`, async ({ page, context }) => {
    await context.grantPermissions(['clipboard-write']);
    await page.clock.install();
    await open(page, STRONG_EXAMPLE);
    await page.clock.pauseAt(Date.now() + 3_600_000);
    await button(page, 'Copy link').click();
    await hold(page);
    await page.clock.runFor(20_000);
    await expect(messages(page)).toHaveText('Link copied. It opens only on this computer.');
    await release(page);
    await page.clock.runFor(20_000);
    await expect(messages(page)).toBeEmpty();
  });
}

test('a notice does not cover the menu', async ({ page }) => {
  await page.setViewportSize({ width: 700, height: 520 });
  await open(page, `${STRONG_EXAMPLE}&speed=fast`);
  await expect(page.getByRole('alert')).toBeVisible();
  for (const name of ['More', 'Keyboard shortcuts']) await button(page, name).click();
  await expect(page.getByRole('dialog')).toBeVisible();
});
