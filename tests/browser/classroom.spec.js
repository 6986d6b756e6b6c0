import {
  button,
  expect,
  expectAccessible,
  field,
  open,
  picture,
  STRONG_EXAMPLE,
  test,
  WEAK_EXAMPLE,
} from './support.js';

const narration = (page) => page.getByTestId('narration');

test('Present opens from a link, on white in a dark theme, and follows a clicker', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, `${STRONG_EXAMPLE}&at=3&present=1`);
  await expect(page.getByRole('main')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(page.getByRole('banner')).toHaveCount(0);
  for (const [key, leaf] of [
    ['PageDown', 4],
    ['ArrowRight', 5],
    ['PageUp', 4],
  ]) {
    await page.keyboard.press(key);
    await expect(narration(page)).toContainText(` to ${leaf}.`);
  }
  for (const key of ['a', 'q']) await page.keyboard.press(key);
  await expect(page.getByRole('region', { name: 'Algorithm' })).toBeInViewport({ ratio: 1 });
  await expect(page.locator('[data-choice]')).toHaveCount(5);
  await expectAccessible(page);
  for (const key of ['a', 'q', 'Escape']) await page.keyboard.press(key);
  await expect(page).toHaveURL(/at=4$/);
  await button(page, 'Present').click();
  await button(page, 'Leave Present').click();
  await expect(field(page, 'Permutation')).toBeVisible();
});

test('Present names the model and switches it by key, and its buttons stay where they were pressed', async ({
  page,
}) => {
  await open(page, `${STRONG_EXAMPLE}&at=3&present=1`);
  await page.keyboard.press('w');
  await expect(page.getByText('A weak tree', { exact: true })).toBeVisible();
  const ask = button(page, 'Ask the class');
  const before = await ask.boundingBox();
  await ask.click();
  await expect(button(page, 'Split')).toBeVisible();
  expect(await ask.boundingBox()).toEqual(before);
  await button(page, 'Show algorithm').click();
  await expect(page.getByRole('region', { name: 'Algorithm' })).toBeVisible();
  expect(await ask.boundingBox()).toEqual(before);
});

test('the snippet gives a bare player that plays by itself', async ({ page }) => {
  await open(page, WEAK_EXAMPLE);
  await button(page, 'More').click();
  await button(page, 'Embed in a course page').click();
  await page.getByLabel('Start again at the end').check();
  await button(page, '2×').click();
  await expectAccessible(page);
  const snippet = await field(page, 'HTML to paste').inputValue();
  expect(snippet).toContain('speed=2&amp;embed=1&amp;autoplay=1&amp;loop=1');

  // Any other page of this server will do as the course page.
  await page.route('**/course', (route) => route.fulfill({ contentType: 'text/html', body: snippet }));
  await page.goto('./course');
  const frame = page.frameLocator('iframe');
  await expect(picture(frame)).toBeVisible();
  await expect(frame.getByRole('navigation')).toHaveCount(0);
  await expect(button(frame, 'Pause')).toBeVisible();
  await expect(narration(frame)).toContainText(/Level [12] of 3/);
  await expect(frame.getByRole('link', { name: 'Open in the full app' })).not.toHaveAttribute('href', /embed/);
});

test('? lists the shortcuts', async ({ page }) => {
  await open(page, STRONG_EXAMPLE);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Next step→Page Down');
  await expectAccessible(page);
});
