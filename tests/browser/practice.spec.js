import {
  allDraws,
  allTrees,
  bracketsOf,
  growByDraws,
  insertByDraws,
  measuresOf,
  nestedOf,
  partitionOf,
  shapeOf,
} from '../unit/support/evolution.ts';
import { button, enter, expect, expectAccessible, expectTree, field, hurry, PHONE, stage, test } from './support.js';

const SET = '#/practice?model=both&task=mixed&n=7&seed=1&count=8';

// Leaves are clicked where they are drawn, so they must not be on their way.
test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: 'reduce' }));

const question = (page) => page.getByRole('region', { name: 'The exercise' });

/** Presses leaves by their numbers. In a strong tree, the number after the last leaf widens the newest node. */
async function press(page, ...choices) {
  for (const choice of choices) await page.locator(`[data-choice="${choice}"]`).click();
}

/** Makes one level of a weak tree. */
async function split(page, ...leaves) {
  await press(page, ...leaves);
  await button(page, 'Split').click();
}

async function expectHint(page, hint) {
  await button(page, 'Check').click();
  await expect(page.getByRole('alert')).toContainText(hint);
}

async function expectRight(page) {
  await button(page, 'Check').click();
  await expect(question(page).getByRole('status')).toContainText('Right.');
}

test('a tree is read as a permutation, and the solution waits under it to be played', async ({ page }) => {
  const tree = nestedOf([4, 1, 1, 3, 2, 1]);
  const values = insertByDraws(allDraws(7).find((draws) => bracketsOf(growByDraws(draws)) === bracketsOf(tree)));
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.goto(`./${SET}`);
  await expectTree(page, tree, ({ row, column }) => expect([...row, ...column]).toEqual([]));
  const heard = await page.getByRole('main').ariaSnapshot();
  expect(heard).toContain('Node B, on level 4, has 2 children: leaf 1 and leaf 2.');
  expect(heard).not.toContain(values.join(' '));

  await expectHint(page, 'Give an answer first');
  await field(page, 'Permutation').fill(values.map((_, i) => values.indexOf(i + 1) + 1).join(' '));
  await expectHint(page, 'That is the inverse');
  await enter(page, 'Permutation', values.join(''));
  await expect(page.getByTestId('narration')).toContainText('From 6 leaves to 7');
  await expect(button(page, 'Play')).toBeVisible();
  await expect(stage(page)).toHaveCount(2);
  await expect(field(page, 'Permutation')).not.toBeEditable();
  await expect(page.getByRole('link', { name: 'Exercise 1, solved' })).toBeVisible();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: /Exercise 2 of 8/ })).toBeFocused();
});

test('a tree is built from its partition', async ({ page }) => {
  await hurry(page);
  await page.goto(`./${SET}&exercise=2`);
  await expect(question(page)).toContainText('2 | 1 | 5 | 3 4 6');
  await button(page, 'Split').click();
  await split(page, 2);
  await expectHint(page, 'falls under leaf 1, but you pressed leaf 2');
  await button(page, 'Undo').click();
  await split(page, 1);
  await split(page, 3);
  await expectHint(page, 'Go on with block 4');
  await split(page, 3, 3, 4);
  await expectRight(page);
});

test('a tree is built from its permutation', async ({ page }) => {
  await hurry(page);
  await page.goto(`./${SET}&exercise=6`);
  await expect(question(page)).toContainText('3 7 1 4 2 6 5');
  await button(page, 'Split the first leaf').click();
  await press(page, 3);
  await expectHint(page, 'At the value 3, your tree widens the newest node');
  await button(page, 'Undo').click();
  await press(page, 1, 3, 5, 5, 2);
  await expectRight(page);
});

test('the next step is made, after a look at the solution', async ({ page }) => {
  await page.goto(`./${SET}&exercise=3`);
  await expect(question(page)).toContainText('6 1 3 2 4 7 5');
  await press(page, 5);
  await expectHint(page, 'At the value 7, your tree splits leaf 5');
  await button(page, 'Show the solution').click();
  await expect(page.getByTestId('narration')).toContainText('so leaf 6 split');
  await expect(page.getByRole('link', { name: /solved/ })).toHaveCount(0);
  await button(page, 'Try it myself').click();
  await press(page, 6);
  await expectRight(page);
});

test('the histories of a shape are counted, and the next set follows the last exercise', async ({ page }) => {
  const count = (model) => allTrees(model, 7).filter((tree) => shapeOf(tree) === '(,(,),((,),(,)))').length;
  await page.goto(`./${SET.replace('count=8', 'count=4')}&exercise=4`);
  await field(page, 'Number of histories').fill(String(count('strong')));
  await expectHint(page, 'may also share a level');
  await field(page, 'Number of histories').fill(String(count('weak')));
  await expectRight(page);
  await expect(page.getByRole('button', { name: /^Show history/ })).toHaveCount(count('weak'));
  await button(page, 'Next set').click();
  await expect(page).toHaveURL(/seed=2&count=4$/);
});

test('a rank is worked out, and its tick stays until it is forgotten', async ({ page }) => {
  await page.goto('./#/practice?model=strong&task=rank&n=5&seed=1');
  const rank = allDraws(5).findIndex((draws) => bracketsOf(growByDraws(draws)) === bracketsOf(nestedOf([2, 3, 1, 4])));
  await field(page, 'Rank').fill(String(rank + 1));
  await expectHint(page, 'one too many');
  // The set and the unfinished answer outlast a visit elsewhere.
  await page.getByRole('link', { name: 'Lessons', exact: true }).click();
  await page.getByRole('link', { name: 'Exercises', exact: true }).click();
  await expect(page).toHaveURL(/task=rank&n=5&seed=1$/);
  await expect(field(page, 'Rank')).toHaveValue(String(rank + 1));
  await field(page, 'Rank').fill(String(rank));
  await expectRight(page);
  await expect(question(page).getByRole('list', { name: 'The working' })).toContainText(`= ${rank}.`);
  await page.reload();
  await expect(page.getByRole('link', { name: 'Exercise 1, solved' })).toBeVisible();
  page.once('dialog', (dialog) => dialog.accept());
  await button(page, 'Forget my ticks').click();
  await expect(page.getByRole('link', { name: /solved/ })).toHaveCount(0);
});

test('a parameter is read without the tree, which then comes under its lens', async ({ page }) => {
  const { levels, internalNodes } = measuresOf(nestedOf([2, 1, 4, 4, 3, 4]));
  await page.goto('./#/practice?model=weak&task=parameter&n=7&seed=1');
  await field(page, 'Internal nodes').fill(String(levels));
  await expectHint(page, 'That counts the blocks');
  await expect(stage(page)).toHaveCount(0);
  await field(page, 'Internal nodes').fill(String(internalNodes));
  await expectRight(page);
  await expect(page.getByTestId('lens')).toContainText(`${internalNodes} internal nodes`);
});

test.describe('on a phone', () => {
  test.use(PHONE);
  const tap = async (page, keys) => {
    const names = { '|': 'Next block', '<': 'Cursor left', '>': 'Cursor right', x: 'Delete' };
    for (const key of keys) await button(page, names[key] ?? key).tap();
  };

  test('a partition is tapped in', async ({ page }) => {
    const tree = nestedOf([3, 3, 2, 1, 2, 1]);
    const blocks = partitionOf(tree).map((block) => block.join(''));
    await page.goto(`./${SET}&exercise=5`);
    await expectTree(page, tree);
    await tap(page, blocks.toReversed().join('|'));
    await expectHint(page, 'in reverse');
    await expect(page.getByRole('alert')).toBeInViewport();
    await tap(page, `xxxxxxxx${blocks.join('|')}`);
    await expectRight(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });

  test('values are inserted at the cursor', async ({ page }) => {
    await page.goto('./#/practice?task=read&n=12&seed=1');
    await tap(page, ['1', '2', '<', '12', '<', '<', '3', '>', '>', '4', '5', 'x']);
    await expect(field(page, 'Permutation')).toHaveValue('3 1 12 4 2');
  });
});

test('choices go into the link, which always has a seed', async ({ page }) => {
  await page.goto('./#/practice');
  await expect(page).toHaveURL(/model=strong&task=mixed&n=6&seed=\d+$/);
  await button(page, 'Weak').click();
  await page.getByLabel('Kind').selectOption({ label: 'Partition to tree' });
  await enter(page, 'Leaves', '13');
  await expect(page.getByRole('alert')).toHaveText('An exercise has 5 to 12 leaves, not 13.');
  await enter(page, 'Leaves', '9');
  await expect(page).toHaveURL(/model=weak&task=build&n=9&seed=\d+$/);
  const asked = await page.getByText('Build the tree of').textContent();
  await page.reload();
  await expect(page.getByText('Build the tree of')).toHaveText(asked);
});

test('the problem sheet is a press away', async ({ page }) => {
  await page.goto('./#/practice');
  await expect(page.getByRole('link', { name: 'the problem sheet' })).toBeInViewport();
  await page.getByRole('link', { name: 'the problem sheet' }).click();
  await expect(page).toHaveURL(/#\/lecture\/problems$/);
});

test('a damaged link says so, and the page works', async ({ page }) => {
  await page.goto('./#/practice?model=weak&n=900&seed=1');
  await expect(page.getByRole('alert')).toContainText('5 to 12 leaves, not 900');
  await expect(field(page, 'Ordered partition')).toBeVisible();
  await button(page, 'New set').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('the worksheet prints dark on white, with its key on a page of its own', async ({ page }) => {
  const pages = async (format) => (await page.pdf({ format })).toString('latin1').match(/\/Type \/Page\b/g).length;
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto(`./${SET.replace('&count=8', '')}`);
  await expect(stage(page)).toBeVisible();
  await expect(page.getByTestId('answer-key')).toBeHidden();
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('button')).toHaveCount(0);
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(page.getByTestId('worksheet')).toHaveCSS('color', 'rgb(0, 0, 0)');
  await expect(page.getByTestId('worksheet')).not.toContainText('7 1 2 6 5 3 4');
  await expect(page.getByTestId('answer-key')).toContainText('Exercise 1: 7 1 2 6 5 3 4');
  await expect(page.getByTestId('answer-key')).toContainText('The root with two leaves is 1 2.');
  await expect(page.getByTestId('answer-key')).toContainText('#/practice?');
  await expect(page.getByTestId('worksheet')).not.toContainText('#/practice');
  expect([await pages('A4'), await pages('Letter')]).toEqual([3, 3]);
  await page.goto('./#/practice?n=12&seed=1&count=4');
  await expect(page.getByTestId('worksheet')).toContainText('12 leaves');
  expect(await pages('Letter')).toBe(3);
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing in the ${colorScheme} theme`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    for (const exercise of [2, 5, 4]) {
      await page.goto(`./${SET}&exercise=${exercise}`);
      await expect(page.getByRole('heading', { name: `Exercise ${exercise} of 8` })).toBeVisible();
      if (exercise === 5) await button(page, '1').click();
      await button(page, 'Check').click();
      await expectAccessible(page);
    }
    await page.getByText('Remind me of the rule').click();
    await button(page, 'Show the solution').click();
    await expectAccessible(page);
  });
}

test('the keyboard cannot walk a permutation that the builder hides', async ({ page }) => {
  await page.goto('./#/practice?model=strong&task=step&n=6&seed=1');
  await expect(page.getByRole('slider', { name: /^Levels/ })).toHaveCount(1);
  await expect(page.getByRole('slider', { name: /^Values/ })).toHaveCount(0);
});
