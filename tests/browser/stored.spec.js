import { readFileSync } from 'node:fs';
import { button, expect, expectAccessible, field, test } from './support.js';

const editor = (page) => field(page, 'The lecture’s text');

async function saved(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await file.path(), 'utf8');
}

test('damaged drafts are announced, outlast a new draft, and can be saved and deleted', async ({ page }) => {
  const damaged = '{"version":1,"drafts":[{"id":"a","text":"# Cut';
  await page.goto('./');
  await page.evaluate((text) => localStorage.setItem('ranked-schroder-trees:drafts', text), damaged);
  await page.getByRole('link', { name: 'Lectures' }).click();
  const notice = page.getByRole('complementary', { name: 'Set aside' });
  await expect(notice).toContainText('Lecture drafts damaged');
  await expectAccessible(page);
  await button(page, 'New lecture').click();
  await page.reload();
  await button(page, 'Not now').click();
  await expect(notice).toHaveCount(0);
  await button(page, 'Open').click();
  expect(await saved(page, 'Save Lecture drafts')).toBe(damaged);
  page.once('dialog', (dialog) => dialog.accept());
  await button(page, 'Delete Lecture drafts').click();
  await expect(page.getByText('set aside')).toHaveCount(0);
});

test('the editor keeps its undo over a turn of the slide, and keeps and saves text that makes no slides', async ({
  page,
}) => {
  await page.goto('./#/lecture');
  await button(page, 'New lecture').click();
  const text = `# One\n${'\nA line.'.repeat(80)}\n\n---\n\n## Two\n${'\nA line.'.repeat(80)}`;
  await editor(page).fill(text);
  await page.keyboard.press('Control+Home');
  await page.keyboard.type('x');
  await button(page, 'Next slide').click();
  // The second slide starts on line 86, which comes to the top.
  const firstInSight = (area) => area.scrollTop / parseFloat(getComputedStyle(area).lineHeight);
  expect(Math.abs((await editor(page).evaluate(firstInSight)) - 85)).toBeLessThan(2);
  await editor(page).press('Control+z');
  await expect(editor(page)).toHaveValue(text);

  const newer = '---\nversion: 2\n---\n# Later';
  await editor(page).fill(newer);
  await expect(page.getByRole('alert')).toContainText('of version 2');
  await expect(button(page, 'Save for offline')).toBeDisabled();
  expect(await saved(page, 'Save as Markdown')).toBe(newer);
  await page.reload();
  await expect(editor(page)).toHaveValue(newer);
  await editor(page).fill('# Mended');
  await expect(page.getByText('Slide 1 of 1')).toBeVisible();
});
