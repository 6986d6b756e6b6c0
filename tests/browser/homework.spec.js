import { readFileSync } from 'node:fs';
import { copyOf } from '../../src/exercises/homework.ts';
import { rightAnswer } from '../../src/exercises/kind.ts';
import { button, expect, expectAccessible, field, PHONE, stage, test } from './support.js';

const SET = {
  model: 'strong',
  task: 'read',
  n: 6,
  count: 2,
  seed: 5,
  more: [{ model: 'strong', task: 'build', n: 7, count: 1 }],
};
const LINK = '#/practice?model=strong&task=read&n=6&seed=5&count=2&more=build.strong.7.1&homework=Week+3';

async function handIn(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Hand in').click()]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
}

test('a lecturer mixes kinds, takes one link, and prints a copy for each student', async ({ page }) => {
  await page.goto('./#/practice?model=strong&task=read&n=6&seed=5&count=2');
  await button(page, 'Set homework').click();
  await field(page, 'Title').fill('Week 3');
  await button(page, 'Add another kind').click();
  const row = page.getByRole('group', { name: 'Row 2' });
  await row.getByLabel('Leaves').selectOption('7');
  await row.getByLabel('How many').selectOption('1');
  const link = field(page, 'The homework’s link');
  const first = await link.inputValue();
  expect(first.replace(/seed=\d+/, 'seed=5')).toBe(page.url().split('#')[0] + LINK);
  await page.keyboard.press('Escape');
  await button(page, 'Set homework').click();
  expect(/seed=\d+/.exec(await link.inputValue())[0]).not.toBe(/seed=\d+/.exec(first)[0]);
  await row.getByLabel('Leaves').selectOption('12');
  await row.getByLabel('Kind').selectOption('design');
  await expect(row.getByLabel('Leaves').getByRole('option')).toHaveText(['5', '6', '7']);
  await expect(link).toHaveValue(/more=design.strong.7.1/);
  await field(page, 'Title').fill('Week 4');
  await page.reload();
  await button(page, 'Set homework').click();
  await expect(page.getByRole('button', { name: /^Go back to/ })).toHaveText([/Week 4/, /Week 3/]);
  await button(page, 'Go back to “Week 3”').click();
  await expect(link).toHaveValue(first);
  await link.fill(`https://example.org/${LINK}`);
  await page.getByText('Print a copy for each student').click();
  const list = page.getByRole('textbox', { name: /class list/ });
  await list.fill('s01\n S01');
  await expect(page.getByRole('alert')).toContainText('in the list twice');
  await list.fill('s01\n\n<b>s02</b>');
  await expectAccessible(page);
  await page.evaluate(() => (window.print = () => {}));
  await button(page, 'Print 2 copies and the key').click();
  await page.emulateMedia({ media: 'print' });
  const sheets = page.getByTestId('worksheet');
  await expect(sheets).toContainText([/s01.*Copy 1.*The rules/, /<b>s02<\/b>.*Copy 2/]);
  await expect(sheets.first().locator('[class*=_box]')).toHaveCount(3);
  await expect(sheets.first().locator('[class*=_box], [class*=_rules] h3')).toContainText(Array(4).fill('s01'));
  const answer = rightAnswer(copyOf(SET, 's01')[0]);
  await expect(sheets.first()).not.toContainText(answer);
  await expect(page.getByTestId('answer-key')).toContainText(`Copy 1: s01Exercise 1: ${answer}`);
  await expect(page.getByRole('button')).toHaveCount(0);
});

test('a built tree waits behind “There is none”, and a lesson leads back to the homework', async ({ page }) => {
  await page.goto('./#/practice?model=strong&task=design&n=5&seed=1&count=2&homework=Week+4&student=s01');
  await expect(page.locator('[data-choice]')).toHaveCount(1);
  await page.keyboard.type('21111');
  await expect(page.getByRole('status')).toContainText('Exercise 1 has too many leaves');
  await button(page, 'There is none').click();
  expect((await handIn(page)).text).toContain('Answer 1: "none"');
  await page.getByText('Remind me of the rule').click();
  await page.getByRole('link', { name: /See the lesson/ }).click();
  await page.getByRole('link', { name: 'Skip' }).click();
  await page.reload();
  await page.getByRole('link', { name: 'Back to the homework' }).click();
  await button(page, 'Build a tree').click();
  await expect(stage(page).locator('[data-leaf]')).toHaveCount(6);
});

test('a solution says what is so, and labels the student’s own answer', async ({ page }) => {
  await page.goto('./#/practice?model=both&task=claim&n=6&seed=690201');
  await button(page, 'The claim is true').click();
  await button(page, 'Show the solution').click();
  await expect(page.getByRole('status')).toHaveText('The claim is false. The tree below is a counterexample.');
  await expect(page.getByText('Your answer was:')).toBeVisible();
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a student’s answers are kept, never judged, and handed in with a warning', async ({ page, context }) => {
    await page.goto(`./${LINK}`);
    await button(page, 'Start').tap();
    await expect(page.getByRole('alert')).toContainText('cannot be empty');
    await expectAccessible(page);
    await field(page, 'Your name or number').fill(' S01 ');
    await button(page, 'Start').tap();
    await field(page, 'Permutation').fill('1 2 x');
    await expect(page.getByRole('alert')).toContainText('“x”');
    await field(page, 'Permutation').fill('1 2 3 4 5 6');
    await expect(page.getByRole('alert')).toHaveCount(0);
    await expect(page.getByRole('button', { name: /Check|solution|Step/ })).toHaveCount(0);

    const other = await context.newPage();
    await other.goto(`./${LINK}&student=s01&exercise=3`);
    await other.locator('[data-choice]').first().tap();
    await expect(stage(other).locator('[data-leaf]')).not.toHaveCount(1);
    await expect(page.getByRole('link', { name: 'Exercise 3, answered' })).toBeVisible();
    await page.reload();
    await expect(field(page, 'Permutation')).toHaveValue('1 2 3 4 5 6');
    await expectAccessible(page);
    const { name, text } = await handIn(page);
    expect(name).toMatch(/Week-3.*S01\.txt/);
    expect(text).toContain('1 2 3 4 5 6');
    await expect(page.getByText(/Exercise 3 has an unfinished answer. Exercise 2 has no answer. Saved/)).toBeInViewport(
      {
        ratio: 0.95,
      },
    );
  });
});

test('a damaged link gives no exercises at all', async ({ page }) => {
  await page.goto(`./${LINK.replace('n=6', 'n=66')}&student=s01`);
  await expect(page.getByRole('alert')).toContainText('not 66');
  await expect(stage(page)).toHaveCount(0);
});
