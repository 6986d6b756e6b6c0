import { readdirSync } from 'node:fs';
import { toPermutation } from '../../src/core/strong/mapM.ts';
import { plain } from '../../src/lessons/lesson.ts';
import { nestedOf, partitionOf } from '../unit/support/evolution.ts';
import { button, drawing, expect, expectAccessible, field, hurry, PHONE, picture, stage, test } from './support.js';

const FOLDER = new URL('../../src/lessons/', import.meta.url);
const LESSONS = await Promise.all(
  readdirSync(FOLDER)
    .filter((file) => /^\d/.test(file))
    .map(async (file) => ({
      name: file.replace(/^\d+-|\.ts$/g, ''),
      ...(await import(new URL(file, FOLDER).href)).default,
    })),
);
const KEY = 'ranked-schroder-trees:lessons';

test.use({ ...PHONE, reducedMotion: 'reduce' });

const link = (page, name) => page.getByRole('main').getByRole('link', { name, exact: true });
const unmarked = (text) => text.replace(/[[\]*]/g, '');
const main = (page) => page.getByRole('main');

const choice = (page, number) => page.locator(`[data-choice="${number}"]`);

/** Where each figure of the screen lies on the page, and how many leaves it has. */
const figures = (page) =>
  stage(page).evaluateAll((all) =>
    all.map((figure) => {
      const { x, y, width, height } = figure.getBoundingClientRect();
      return { x, y: Math.round(y + scrollY), width, height, leaves: figure.querySelectorAll('[data-leaf]').length };
    }),
  );

async function expectClearOfFoot(page, locator) {
  await expect(locator).toBeInViewport({ ratio: 1 });
  const { y, height } = await locator.boundingBox();
  expect(y + height).toBeLessThanOrEqual((await page.getByRole('navigation', { name: 'Onward' }).boundingBox()).y);
}

/** Makes a tree's nodes level by level, as the lessons tell the student to. */
async function build(page, { model, source }) {
  const gaps = [...source.tree.gaps];
  for (let level = 1; gaps.includes(level); level++) {
    // Each stretch between earlier gaps is a leaf, and gets as many new gaps as it holds letters of this level.
    const cuts = gaps
      .filter((letter) => letter <= level)
      .map((letter) => (letter < level ? '|' : 'x'))
      .join('')
      .split('|');
    for (const [i, cut] of cuts.entries()) {
      for (let pressed = 0; pressed < cut.length; pressed++) {
        if (model === 'weak') await choice(page, i + 1).tap();
        else if (pressed > 0) await page.getByRole('button', { name: 'widen the newest node' }).tap();
        else await page.getByRole('button', { name: level > 1 ? `split leaf ${i + 1}` : 'Split the first leaf' }).tap();
      }
    }
    if (model === 'weak') await button(page, 'Split').tap();
  }
}

/** For each kind of question, a mistake that must get its own hint, and then the right answer. */
const ANSWER = {
  async choice(page, { options }) {
    const buttons = page.getByRole('group', { name: 'Answers' }).getByRole('button');
    const wrong = options.findIndex(({ hint }) => hint);
    await buttons.nth(wrong).tap();
    await expect(main(page)).toContainText(unmarked(options[wrong].hint), { useInnerText: true });
    await expectClearOfFoot(page, page.getByRole('alert').filter({ hasText: 'Not yet' }));
    await buttons.nth(options.findIndex(({ right }) => right)).tap();
  },
  async number(page, { answer, hints }) {
    const [[wrong, hint]] = Object.entries(hints);
    await field(page, 'Your answer').fill(wrong);
    await button(page, 'Check').tap();
    await expect(main(page)).toContainText(unmarked(hint), { useInnerText: true });
    await field(page, 'Your answer').fill(String(answer));
    await field(page, 'Your answer').press('Enter');
  },
  async moves(page, { tree }) {
    for (let leaf = 1; leaf <= plain(tree).gaps.length + 1; leaf++) await button(page, `Split leaf ${leaf}`).tap();
    await button(page, 'Split leaf 1').tap();
    await expect(main(page)).toContainText('You have that one already');
    await button(page, 'Widen').tap();
  },
  async exercise(page, { kind, spec: tree }) {
    const check = async (verdict) => {
      await button(page, 'Check').tap();
      await expect(main(page)).toContainText(verdict);
    };
    if (kind.name === 'rank') {
      await field(page, 'Rank').fill('0');
      await check('Not yet');
      await field(page, 'Rank').fill(String(tree.source.rank));
      return check('Right.');
    }
    if (kind.name === 'build') {
      await check('Not yet');
      await build(page, tree);
      return check('Right.');
    }
    const [name, items, between] =
      tree.model === 'strong'
        ? ['Permutation', [...toPermutation(plain(tree))], ' ']
        : ['Ordered partition', partitionOf(nestedOf([...plain(tree).gaps])), '|'];
    await field(page, name).fill(items.toReversed().join(between));
    await check('Not yet');
    await field(page, name).fill(items.join(between));
    await check('Right.');
  },
};

const answer = (page, ask) =>
  ANSWER[ask.spec ? 'exercise' : ask.options ? 'choice' : ask.hints ? 'number' : 'moves'](page, ask);

for (const [number, { name, title, screens }] of LESSONS.entries()) {
  test(`“${title}” can be finished on a phone, with a mistake on every screen`, async ({ page }) => {
    await page.emulateMedia({ colorScheme: number % 2 ? 'dark' : 'light' });
    await hurry(page);
    await page.goto(`./#/learn/${name}`);
    for (const [i, { title, ask, explanation, thenShow }] of screens.entries()) {
      await expect(page.getByRole('heading', { name: title })).toBeFocused();
      await expect(link(page, 'Skip')).toBeVisible();
      await answer(page, ask);
      await expect(main(page)).toContainText(unmarked(explanation[0]), { useInnerText: true });
      await expect(button(page, 'Pause')).toHaveCount(0);
      if (thenShow?.kind === 'huge') await expect(page.getByTestId('caption')).toContainText('100,000 leaves');
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
      if (i === number % screens.length) await expectAccessible(page);
      if (i < screens.length - 1) await link(page, 'Next').tap();
    }
    await link(page, 'Lessons').tap();
    if (number === 0) await page.reload();
    await expect(page.getByRole('link', { name: title })).toContainText('Finished');
  });
}

test('no picture comes late and pushes a question away from under a finger', async ({ page }) => {
  await page.route('**/assets/*.js', async (route) => {
    await new Promise((resolve) => setTimeout(resolve, 400));
    await route.continue();
  });
  await page.goto('./#/learn/unranking');
  const top = async () => (await button(page, 'Check').boundingBox()).y;
  const first = await top();
  await expect(page.getByText('4 leaves').first()).toBeVisible();
  // The font may still change how the text wraps.
  expect(Math.abs((await top()) - first)).toBeLessThan(60);
});

test('a term explains itself by tap, hover and keyboard, in the dark theme too', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('./#/learn');
  await expect(link(page, 'Start the first lesson')).toBeVisible();
  await expectAccessible(page);
  await link(page, 'Start the first lesson').tap();
  const meaning = page.getByRole('tooltip');
  await expect(page.getByRole('heading', { level: 2 })).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(meaning).toContainText('one species');
  await page.keyboard.press('Escape');
  await expect(meaning).toBeHidden();
  await button(page, 'The left pair').tap();
  await button(page, 'node').tap();
  await expect(meaning).toContainText('branch splits');
  await expectAccessible(page);
  await page.getByRole('heading', { level: 2 }).tap();
  await expect(meaning).toBeHidden();
  await button(page, 'leaf').hover();
  await expect(meaning).toContainText('one species');
});

test('asking again goes back up to the question', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 400 });
  await page.goto('./#/learn/permutations?screen=2');
  await button(page, '3 1 4 5 2').tap();
  await button(page, 'Show the answer').tap();
  await button(page, 'Ask me again').scrollIntoViewIfNeeded();
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await button(page, 'Ask me again').tap();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(0);
});

test('a screen has a link, can be skipped or given up, and leads to Explore with its tree', async ({ page }) => {
  await page.goto('./#/learn/permutations?screen=2');
  await link(page, 'Open in Explore').tap();
  await expect(field(page, 'Permutation')).toHaveValue('3 1 4 2');
  await page.goBack();
  await button(page, '3 1 4 5 2').tap();
  await button(page, 'Show the answer').tap();
  await expect(picture(page).last()).toHaveAccessibleName(/5 leaves/);
  await expect(main(page)).not.toContainText('Right.');
  await button(page, 'Ask me again').tap();
  await expect(picture(page)).toHaveAccessibleName(/4 leaves/);
  await link(page, 'Next').tap();
  // Skip stands where Next was, so a tap that came at once would be dropped as half of a double tap.
  await page.waitForTimeout(600);
  await link(page, 'Skip').tap();
  await expect(page).toHaveURL(/screen=4$/);
});

for (const viewport of [PHONE.viewport, { width: 1280, height: 720 }]) {
  test.describe(`at ${viewport.width} pixels, with motion`, () => {
    test.use({ viewport, reducedMotion: 'no-preference' });

    for (const [name, number] of [
      ['growing', 2],
      ['permutations', 2],
      ['permutations', 3],
    ]) {
      test(`answering ${name} ${number} leaves its picture in place, and plays nothing`, async ({ page }) => {
        const { ask } = LESSONS.find((lesson) => lesson.name === name).screens[number - 1];
        await page.goto(`./#/learn/${name}?screen=${number}`);
        await expect(stage(page).locator('[data-leaf]').first()).toBeVisible();
        await page.evaluate(() => document.fonts.ready);
        const [before] = await figures(page);
        await answer(page, ask);
        await expect(link(page, 'Next')).toBeVisible();
        expect((await figures(page))[0]).toEqual(before);
        await expect(button(page, 'Pause')).toHaveCount(0);
        if (name === 'growing') return;
        await button(page, 'Play').tap();
        await expect(button(page, 'Pause')).toBeVisible();
      });
    }

    test('the tree returns by itself after a move, and the foot covers nothing', async ({ page }) => {
      await page.goto('./#/learn/growing');
      await button(page, 'Widen').tap();
      await expect(picture(page)).toHaveAccessibleName(/4 leaves/);
      await expect(picture(page)).toHaveAccessibleName(/3 leaves/);
      await expect(button(page, 'Undo')).toHaveCount(0);
      await expectClearOfFoot(page, page.getByText('Found: 1 of 4'));
      await expectClearOfFoot(page, button(page, 'Show the answer'));
    });
  });
}

test('a tree to be read steps back to its earlier leaves, without its permutation', async ({ page }) => {
  await page.goto('./#/learn/permutations?screen=3');
  for (const leaves of [4, 3, 2]) {
    await button(page, 'Step back').tap();
    await expect.poll(async () => (await drawing(page)).leaves.length).toBe(leaves);
    expect((await drawing(page)).row).toEqual([]);
  }
  await expect(button(page, 'Step back')).toBeDisabled();
});

const STORAGE = {
  blocked: () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    }),
  'of another version': (key) => localStorage.setItem(key, '{"version":2,"done":["histories/Count the pasts"]}'),
};

for (const [state, spoil] of Object.entries(STORAGE)) {
  test(`progress holds for the visit when storage is ${state}`, async ({ page }) => {
    await page.addInitScript(spoil, KEY);
    await page.goto('./#/learn');
    await link(page, 'Start the first lesson').tap();
    await button(page, 'The picture cannot tell us').tap();
    await link(page, 'Lessons').tap();
    await expect(main(page)).toContainText('Done: 1 of 4 screens');
    await expect(link(page, 'Carry on')).toHaveAttribute('href', '#/learn/histories?screen=2');
    page.once('dialog', (dialog) => dialog.accept());
    await button(page, 'Forget my progress').tap();
    await expect(link(page, 'Start the first lesson')).toBeVisible();
  });
}

test.describe('with a mouse', () => {
  test.use({ hasTouch: false, isMobile: false });

  test('a double click goes on by one screen', async ({ page }) => {
    await page.goto('./#/learn/histories');
    await link(page, 'Skip').click();
    await expect(page.getByRole('heading', { name: 'Count the pasts' })).toBeVisible();
    // The second half comes once the next screen is there, as it does from a hand.
    await link(page, 'Skip').hover();
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
    await link(page, 'Skip').click();
    await expect(page).toHaveURL(/screen=3$/);
  });
});

test('an unfinished answer outlasts a reload and another screen, and a finished screen asks afresh', async ({
  page,
}) => {
  await hurry(page);
  await page.goto('./#/learn/growing');
  await button(page, 'Split leaf 2').tap();
  await expect(main(page)).toContainText('Found: 1 of 4');
  await page.reload();
  await button(page, 'Split leaf 2').tap();
  await expect(main(page)).toContainText('Found: 1 of 4. You have that one already');

  await page.goto('./#/learn/permutations?screen=3');
  for (const key of ['1', '5', '2']) await button(page, key).tap();
  await page.reload();
  await link(page, 'Open in Explore').tap();
  await page.goBack();
  await expect(field(page, 'Permutation')).toHaveValue('1 5 2');
  await button(page, 'Check').tap();
  await button(page, 'Show the solution').tap();
  await page.reload();
  await expect(field(page, 'Permutation')).toHaveValue('');

  await page.goto('./#/learn/permutations?screen=5');
  await button(page, 'Split the first leaf').tap();
  await page.getByRole('button', { name: 'split leaf 1' }).tap();
  await page.getByRole('link', { name: /^Screen 2/ }).tap();
  await page.getByRole('link', { name: /^Screen 5/ }).tap();
  await expect(stage(page).locator('[data-leaf]')).toHaveCount(3);
});
