import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { copyOf } from '../../src/exercises/homework.ts';
import { writeHandIn } from '../../src/formats/homework/handIn.ts';
import { rightAnswer } from '../../src/exercises/kind.ts';
import { button, choose, expect, expectAccessible, test } from './support.js';

const SET = {
  model: 'strong',
  task: 'read',
  n: 6,
  count: 2,
  seed: 5,
  more: [{ model: 'strong', task: 'build', n: 7, count: 1 }],
};

async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path(), 'utf8');
}

test('a zip is marked, with what does not count named, kept, and saved into a grade sheet', async ({ page }) => {
  const fileOf = (student, change, time = 1e12) => {
    const answers = change(copyOf(SET, student).map(rightAnswer));
    return strToU8(writeHandIn({ homework: { title: 'Week 3', set: SET }, student, answers, time }));
  };
  const zip = zipSync({
    'Student A_7_assignsubmission_file/one.txt': fileOf('s01', (answers) => answers),
    'b/two.txt': fileOf('=1+1', ([first, second]) => [first.split(' ').reverse().join(' '), second, '']),
    'c/cut.txt': fileOf('s03', (answers) => answers).slice(0, 200),
    'c/photo.png': new Uint8Array([137, 80, 78, 71]),
  });
  await page.goto('./');
  await choose(page, 'class.zip', zip);
  await expect(page.getByRole('table', { name: 'Marks' }).locator('tbody tr')).toHaveText([
    /=1\+1 1 \/ 3/,
    /s01 .*3 \/ 3/,
  ]);
  for (const name of ['cut.txt', 'photo.png']) await expect(page.getByRole('main')).toContainText(name);
  await expectAccessible(page);
  await button(page, '=1+1, exercise 2: Right').focus();
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText(rightAnswer(copyOf(SET, '=1+1')[0]));
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  const sheet = (a, b) =>
    `Identifier,Full name,Grade,Maximum Grade\nParticipant 7,Student A,${a},6.00\nParticipant 8,B,${b},6.00\n`;
  await page.locator('input[type=file]').setInputFiles([
    { name: 'grades.csv', mimeType: 'text/csv', buffer: Buffer.from(sheet('', '')) },
    { name: 'late.txt', mimeType: 'text/plain', buffer: Buffer.from(fileOf('s01', () => [], 2e12)) },
  ]);
  expect(await saved(page, 'Save the grade sheet')).toBe(sheet('', ''));
  await expectAccessible(page);
  await page.getByRole('radio', { name: /3 of 3/ }).check();
  await page.getByRole('combobox', { name: /=1\+1/ }).selectOption('8');
  expect(await saved(page, 'Save as CSV')).toMatch(/'=1\+1,[^]*cut\.txt,Not marked/);
  await page.reload();
  expect(await saved(page, 'Save the grade sheet')).toBe(sheet('6.00', '2.00'));
  await button(page, '=1+1, exercise 1: Wrong').click();
  await button(page, 'Count it as right').click();
  await expect(button(page, 'Take the mark back')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button(page, '=1+1, exercise 1: Counted as right')).toHaveText('✓*');
  expect(await saved(page, 'Save the grade sheet')).toBe(sheet('6.00', '4.00'));
  await button(page, 'Forget…').click();
  await button(page, 'Forget “Week 3”').click();
  await expect(page.getByRole('heading', { name: 'Mark homework' })).toBeVisible();
});
