import { button, enter, expect, expectAccessible, field, open, PHONE, test } from './support.js';

const visit = (page, rest) => page.goto(`./#/catalogue/${rest}`);

test('a path down the strong trees is a rank, and a bias shifts its chances', async ({ page }) => {
  await visit(page, 'growth?model=strong&n=4&rank=0&present=1');
  await button(page, '4 leaves, rank 8, chance 1/4').click();
  const picked = page.getByRole('region', { name: 'Picked tree' });
  await expect(picked).toContainText('2 × 4 + 0 = 8');
  await expect(picked).toContainText('1/3 × 1/4 = 1/12');
  await page.getByRole('slider', { name: 'Bias' }).press('ArrowRight');
  await expect(button(page, '3 leaves, rank 2, chance 20%')).toBeVisible();
  await button(page, 'Walk down at random').click();
  await expect(page.getByRole('button', { name: /^4 leaves/, pressed: true })).toBeVisible();
  const rank = await field(page, 'Rank').inputValue();
  await page.getByRole('link', { name: 'Open in Explore' }).click();
  await expect(page).toHaveURL(new RegExp(`explore\\?model=strong&n=4&rank=${rank}`));
});

test('a weak rank, typed or dragged, falls call by call', async ({ page }) => {
  await visit(page, 'growth?model=weak&n=5&rank=75');
  await expect(page.getByRole('alert')).toContainText('from 0 to 74');
  await enter(page, 'Rank', '60');
  await expect(page.getByRole('img', { name: /^The way/ })).toHaveAccessibleName(
    /60\s−\s52\s=\s8,\sso\sk\s=\s3\s8\s=\s2\s×\s3\s\+\s2 3 leaves, rank 2/,
  );
  const { x, y, width } = await page.getByTestId('grip').boundingBox();
  await page.mouse.move(x + 5, y + 15);
  await page.mouse.down();
  await page.mouse.move(x + width + 20, y + 15);
  await expect(field(page, 'Rank')).toHaveValue('74');
});

test('Algorithm 2 and its picture fit a projector', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(page, '#/explore?model=weak&n=14&rank=500000000000&algorithm=1&from=rank');
  const panel = page.getByRole('region', { name: 'Algorithm' });
  await expect(panel.getByRole('img', { name: /falls among/ })).toBeVisible();
  expect(await panel.evaluate((element) => element.scrollHeight - element.clientHeight)).toBe(0);
});

test('a term shows its move, and a recurrence its trees', async ({ page }) => {
  await visit(page, 'equations?model=weak&n=4');
  const status = page.getByRole('region', { name: 'Weak trees' }).getByRole('status');
  await button(page, 'A leaf splits').hover();
  await expect(status).toContainText('A leaf splits');
  await button(page, 'Something must grow').focus();
  await expect(status).toContainText('Something must grow');
  await expect(page.locator('[data-part=recurrence] a')).toHaveCount(13);
  await enter(page, 'Leaves', '7');
  await expect(page.getByRole('alert')).toContainText('3 to 6 leaves');
});

test('a clicker and the slider each move the pole, and the levels with it', async ({ page }) => {
  await visit(page, 'equations?part=pole&present=1');
  const figure = page.locator('[data-part=pole]');
  await expect(figure).toContainText(/pole: 0\.69.*from the pole: 72/s);
  await page.keyboard.press('PageDown');
  await expect(figure).toContainText(/pole: 0\.41.*from the pole: 82/s);
  await figure.getByRole('slider').fill('0');
  await expect(figure).toContainText(/pole: 1\.79.*from the pole: 47/s);
});

test.describe('on a phone in the dark', () => {
  test.use({ ...PHONE, colorScheme: 'dark' });
  for (const rest of ['growth?n=12', 'growth?model=weak&n=12', 'equations']) {
    test(`${rest} is accessible and fits the width`, async ({ page }) => {
      await visit(page, rest);
      await expect(page.getByRole('heading', { level: 2 }).first()).toBeVisible();
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize().width);
    });
  }
});
