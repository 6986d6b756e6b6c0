import { readdirSync } from 'node:fs';
import { toPermutation } from '../../src/core/strong/mapM.ts';
import { plain } from '../../src/ui/views/learn/trees.ts';
import { nestedOf, partitionOf } from '../unit/support/evolution.ts';
import { button, drawing, expect, expectAccessible, field, PHONE, picture, stage, test } from './support.js';

const FOLDER = new URL('../../src/ui/learn/lessons/', import.meta.url);
const LESSONS = await Promise.all(
  readdirSync(FOLDER).map(async (file) => ({
    name: file.replace(/^\d+-|\.ts$/g, ''),
    ...(await import(new URL(file, FOLDER).href)).default,
  })),
);
const KEY = 'ranked-schroder-trees:lessons';

test.use({ ...PHONE, reducedMotion: 'reduce' });

const link = (page, name) => page.getByRole('link', { name, exact: true });
const unmarked = (text) => text.replace(/[[\]*]/g, '');
const main = (page) => page.getByRole('main');

async function split(page, ...leaves) {
  for (const leaf of leaves) {
    const { x, y } = (await drawing(page)).leaves[leaf - 1];
    await stage(page).tap({ position: { x, y } });
  }
  await button(page, 'Split').tap();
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
    const leaves = cuts.flatMap((cut, i) => (cut ? [i + 1] : []));
    if (level > 1) await split(page, ...leaves);
    else if ((await drawing(page)).leaves.length === 1) await split(page);
    const extra = cuts.join('').length - leaves.length;
    expect(extra === 0 || leaves.length === 1, `a ${model} level that this test can build`).toBe(true);
    for (let i = 0; i < extra; i++) await button(page, 'Add a leaf').tap();
  }
}

/** For each kind of question, a mistake that must get its own hint, and then the right answer. */
const ANSWER = {
  async choice(page, { options }) {
    const buttons = page.getByRole('group', { name: 'Answers' }).getByRole('button');
    const wrong = options.findIndex(({ hint }) => hint);
    await buttons.nth(wrong).tap();
    await expect(main(page)).toContainText(unmarked(options[wrong].hint), { useInnerText: true });
    await expect(page.getByRole('status').filter({ hasText: 'Not yet' })).toBeInViewport({ ratio: 1 });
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
    const takeBack = page.getByRole('button', { name: 'Take back' });
    for (let leaf = 1; leaf <= plain(tree).gaps.length + 1; leaf++) {
      await split(page, leaf);
      await takeBack.tap();
    }
    await split(page, 1);
    await expect(main(page)).toContainText('You have that one already');
    await takeBack.tap();
    await button(page, 'Add a leaf').tap();
  },
  async exercise(page, { exercise, tree }) {
    const check = async (verdict) => {
      await button(page, 'Check').tap();
      await expect(main(page)).toContainText(verdict);
    };
    if (exercise.startsWith('from')) {
      await check('Not yet');
      await build(page, tree);
      return check('Right.');
    }
    const [name, items, between] =
      exercise === 'toPermutation'
        ? ['Permutation', [...toPermutation(plain(tree))], ' ']
        : ['Ordered partition', partitionOf(nestedOf([...plain(tree).gaps])), '|'];
    await field(page, name).fill(items.toReversed().join(between));
    await check('Not yet');
    await field(page, name).fill(items.join(between));
    await check('Right.');
  },
};

for (const [number, { name, title, screens }] of LESSONS.entries()) {
  test(`“${title}” can be finished on a phone, with a mistake on every screen`, async ({ page }) => {
    await page.emulateMedia({ colorScheme: number % 2 ? 'dark' : 'light' });
    await page.goto(`./#/learn/${name}`);
    for (const [i, { title, ask, reveal }] of screens.entries()) {
      await expect(page.getByRole('heading', { name: title })).toBeFocused();
      await expect(link(page, 'Skip')).toBeVisible();
      await ANSWER[ask.kind](page, ask);
      await expect(main(page)).toContainText(unmarked(reveal.text[0]), { useInnerText: true });
      if (reveal.show?.kind === 'huge') await expect(page.getByTestId('caption')).toContainText('100,000 leaves');
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
      if (i === number % screens.length) await expectAccessible(page);
      if (i < screens.length - 1) await link(page, 'Next').tap();
    }
    await link(page, 'Lessons').tap();
    await page.reload();
    await expect(page.getByRole('link', { name: title })).toContainText('Finished');
  });
}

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

test('a screen has a link, can be skipped or given up, and leads to Explore with its tree', async ({ page }) => {
  await page.goto('./#/learn/permutations?screen=2');
  await link(page, 'Open in Explore').tap();
  await expect(field(page, 'Permutation')).toHaveValue('3 1 4 2');
  await page.goBack();
  await button(page, '3 1 4 5 2').tap();
  await button(page, 'Show the answer').tap();
  await expect(picture(page)).toHaveAccessibleName(/5 leaves/);
  await expect(main(page)).not.toContainText('Correct.');
  await button(page, 'Ask me again').tap();
  await expect(picture(page)).toHaveAccessibleName(/4 leaves/);
  await link(page, 'Next').tap();
  await link(page, 'Skip').tap();
  await expect(page).toHaveURL(/screen=4$/);
  await page.goto('./#/learn/permutations?screen=99');
  await expect(page.getByRole('alert')).toContainText('screens 1 to 6');
  await page.goto('./#/learn/knitting');
  await expect(page.getByRole('alert')).toContainText('no lesson called “knitting”');
});

const STORAGE = {
  blocked: () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    }),
  'cut short': (key) => localStorage.setItem(key, '{"version":1,"done":["hist'),
  'of the wrong type': (key) => localStorage.setItem(key, '{"version":1,"done":{"length":3}}'),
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
