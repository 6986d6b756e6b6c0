import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { deflateRawSync } from 'node:zlib';
import { lectureLink, unpackLecture } from '../../src/formats/lecture/packing.ts';
import { button, choose, expect, expectAccessible, field, open, PHONE, STRONG_EXAMPLE, test } from './support.js';

const linkOf = (text) => `./#/lecture?text=${deflateRawSync(text).toString('base64url')}`;
const slide = (page) => page.locator('[data-slide]');
const editor = (page) => field(page, 'The lecture’s text');
const TEXT = `# Mine <b>bold</b>

1. First
2. Second

Note: Say hello.

---

## Two trees

${STRONG_EXAMPLE}&at=6&ask=1
#/explore?partition=2|1,3&at=2

---

## The end`;

/** Runs in the page: what is wrong with the slide on screen. */
function faultsOf(slide) {
  const faults = [...slide.querySelectorAll('[role=alert]')].map((alert) => alert.textContent);
  const words = document.createTreeWalker(slide, NodeFilter.SHOW_TEXT);
  while (words.nextNode()) {
    const { parentElement: owner, data } = words.currentNode;
    if (
      !data.trim() ||
      owner.closest('.unseen, [class*=_keyboardStop], math, style, title') ||
      !owner.checkVisibility({ visibilityProperty: true })
    )
      continue;
    const { left, top, right, bottom, width } = owner.getBoundingClientRect();
    const scale = owner.getScreenCTM
      ? Math.hypot(owner.getScreenCTM().a, owner.getScreenCTM().b)
      : width / owner.offsetWidth;
    const [side, above] = innerWidth === 1280 ? [55, 27] : [0, 0];
    if (left < side || top < above || right > innerWidth - side || bottom > innerHeight + 1)
      faults.push(`“${data}” is outside the margins`);
    const size = parseFloat(getComputedStyle(owner).fontSize) * scale;
    if (/\S+( \S+){4}/.test(data) && !owner.closest('svg, button') && /Inter/.test(getComputedStyle(owner).fontFamily))
      faults.push(`“${data}” is not in the lecture’s type`);
    if (size < (innerWidth === 1280 ? 17 : 12) && !owner.closest('sub, sup'))
      faults.push(`“${data}” is only ${size.toFixed(1)} px`);
  }
  for (const { firstChild: inner } of slide.querySelectorAll('[data-fit]'))
    if (
      inner.scrollHeight > inner.clientHeight + 1 ||
      inner.style.getPropertyValue('--fit') < (innerWidth === 1280 ? 1 : 0.75)
    )
      faults.push('a part does not fit');
  if ([...slide.querySelectorAll('h2')].filter((heading) => heading.checkVisibility()).length > 1)
    faults.push('it has a second heading');
  return faults.slice(0, 3);
}

test('one key gives the paper’s lecture to its end, and every slide fits 1280 × 720 and 1024 × 768', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('./#/lecture/paper?present=1');
  const count = Number((await page.getByRole('navigation', { name: 'Slides' }).innerText()).split('/')[1]);
  expect(count).toBeGreaterThan(40);
  const expectReady = async (number) => {
    await expect(slide(page)).toHaveAttribute('data-slide', String(number));
    await expect(slide(page).locator('[data-busy], [data-fit] > :empty')).toHaveCount(0);
  };
  await expect(slide(page)).toBeVisible();
  const faults = [];
  for (let number = 1; number <= count; number++) {
    await expectReady(number);
    // The slide is judged as it was before the press that turned it.
    let last;
    for (let press = 0; press < 60 && (await slide(page).getAttribute('data-slide')) === String(number); press++) {
      last = await slide(page).evaluate(faultsOf);
      await page.keyboard.press('PageDown');
      if (number === count && press > 5) break;
    }
    faults.push(...last.map((fault) => `${number}, wide: ${fault}`));
  }

  // Each slide stays as it was left, so the way back meets it at its last step.
  await page.setViewportSize({ width: 1024, height: 768 });
  for (let number = count; number >= 1; number--) {
    await expectReady(number);
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    faults.push(...(await slide(page).evaluate(faultsOf)).map((fault) => `${number}, narrow: ${fault}`));
    await page.keyboard.press('Shift+ArrowLeft');
  }
  expect(faults).toEqual([]);
});

test('a clicker starts, steps, blanks and leaves a lecture, whatever was touched, and a reload resumes', async ({
  page,
}) => {
  await page.goto(linkOf(TEXT));
  await expect(page.getByRole('note')).toHaveText('Say hello.');
  await expect(page.getByRole('heading', { name: 'Mine <b>bold</b>' })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('F5');
  await expect(slide(page).getByText('First')).toBeHidden();
  await expect(page.getByText('Say hello.')).toHaveCount(0);
  for (const key of ['PageDown', 'b']) await page.keyboard.press(key);
  await expect(page.getByTestId('blank')).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(slide(page).getByText('Second')).toBeHidden();
  for (const key of ['ArrowRight', 'Space']) await page.keyboard.press(key);
  await expectAccessible(page);

  const told = slide(page).getByTestId('narration');
  await slide(page).locator('[data-choice="2"]').click();
  await expect(told.first()).toContainText('The value 8 has');
  await page.keyboard.press('Space');
  await expect(told.first()).toContainText('The value 7 went to the last place');
  for (const key of ['PageDown', 'ArrowDown', 'PageDown', 'PageUp', 'PageDown']) await page.keyboard.press(key);
  await expect(told).toContainText(['The value 8 went to place 6', 'Level 2 of 2']);

  await page.reload();
  await expect(told).toContainText(['The value 8 went to place 6', 'Level 2 of 2']);
  await page.keyboard.press('ArrowUp');
  await expect(told.last()).toContainText('Level 1 of 2');

  await page.keyboard.press('o');
  await expectAccessible(page);
  await page.getByRole('button', { name: /The end/ }).click();
  await page.reload();
  await expect(slide(page)).toHaveAttribute('data-slide', '3');
  await page.keyboard.press('Escape');
  await expect(button(page, 'Make a copy')).toBeVisible();
});

test('the presenter’s window has the notes, the next slide and a clock, and takes the clicker', async ({ page }) => {
  await page.goto(`${linkOf(TEXT)}&present=1`);
  const [presenter] = await Promise.all([page.waitForEvent('popup'), button(page, 'Presenter’s window').click()]);
  await expect(presenter.getByText('Say hello.')).toBeVisible();
  await expect(presenter.locator('[data-level]').first()).toBeVisible();
  await expect(presenter.getByRole('heading', { name: /^Mine/, includeHidden: true })).toBeVisible();
  await expect(presenter.getByRole('timer')).not.toHaveText('0:00');
  for (let press = 0; press < 3; press++) await presenter.keyboard.press('PageDown');
  await expect(slide(page)).toHaveAttribute('data-slide', '2');

  await presenter.keyboard.press('o');
  await expect(presenter.getByRole('dialog')).toBeVisible();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  for (let press = 0; press < 2; press++) await presenter.keyboard.press('Escape');
  await expect(presenter.getByRole('dialog')).toHaveCount(0);
  await expect(slide(page)).toBeVisible();
  // On a French keyboard, the key that a clicker blanks with types a colon.
  await presenter.locator('body').dispatchEvent('keydown', { key: ':', code: 'Period', bubbles: true });
  await expect(page.getByTestId('blank')).toBeVisible();
  await expect(presenter.getByText('The screen is blanked')).toBeVisible();
});

test('a lecture is written, flagged at its lines, kept in two tabs, and carried in a link and in files', async ({
  page,
  context,
  browser,
}, info) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, `${STRONG_EXAMPLE}&at=5`);
  for (const name of ['More', 'Add to lecture', 'Edit the lecture']) await button(page, name).click();
  await expect(editor(page)).toHaveValue(/\n#\/explore\?perm=4,1,2,5,3,8,6,7&at=5\n/);
  await expect(slide(page).locator('[data-level]')).toHaveCount(3);
  await expect(page.getByText('Save a file to be safe')).toBeInViewport({ ratio: 1 });
  await editor(page).fill(`# Faults\n\nOne\nand $\\frac{1}$\n\n#/laws?n=x\n\n---\n\n${'Many words. '.repeat(200)}`);
  await expect(page.getByRole('alert').last()).toContainText(
    /Line 4: This formula.*Line 6: This link.*Line 10: This slide does not fit/,
  );
  await expectAccessible(page);

  const second = await context.newPage();
  await second.goto(page.url());
  await editor(second).fill(TEXT);
  await expect(editor(page)).toHaveValue(TEXT);
  await second.close();
  const save = async (name) => {
    const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
    await file.saveAs(info.outputPath(file.suggestedFilename()));
    return info.outputPath(file.suggestedFilename());
  };
  await button(page, 'Save for offline').click();
  const [, packed] = /name="lecture" content="(.*?)"/.exec(readFileSync(await save('Save without notes'), 'utf8'));
  expect(unpackLecture(packed)).toContain('# Mine');
  expect(unpackLecture(packed)).not.toContain('Say hello');
  await button(page, 'Save for offline').click();
  const [html, markdown] = [await save('Save with notes'), await save('Save as Markdown')];
  expect(readFileSync(markdown, 'utf8')).toBe(TEXT);
  await button(page, 'Copy link').click();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  await editor(page).fill('# Changed\n\n<!-- Private -->');
  for (const [name, text] of [
    ['Copy link', '# Changed\n\n<!-- -->\n'],
    ['Copy it with notes', '# Changed\n\n<!-- Private -->'],
  ]) {
    await button(page, name).click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain(lectureLink(text));
  }
  await button(page, 'Open').click();
  await page.locator('input[type=file]').setInputFiles(markdown);
  await expect(page.getByRole('note')).toHaveText('Say hello.');
  await page.getByRole('link', { name: 'Lectures' }).click();
  await expect(page.getByRole('list', { name: 'Your drafts' }).getByRole('link')).toHaveText([/^Mine/, 'Changed']);
  await expectAccessible(page);

  for (const [address, offline] of [
    [link, false],
    [pathToFileURL(html).href, true],
  ]) {
    const elsewhere = await browser.newPage({ offline });
    await elsewhere.goto(address);
    await expect(elsewhere.getByTestId('stage').locator('[data-level]')).toHaveCount(4);
    await elsewhere.close();
  }
});

test.describe('on a phone', () => {
  test.use(PHONE);
  test('the page opens at its slide, draws only the figures near it, and never scrolls sideways', async ({ page }) => {
    await page.goto('./#/lecture/paper?slide=60');
    const section = page.getByRole('article').filter({ hasText: 'Algorithm 2: from a rank' });
    await expect(section).toContainText('To find tree r');
    await expect(section).toBeInViewport();
    await expect(page.locator('#slide-4 [data-figure]')).toHaveCount(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await page.locator('#slide-4').scrollIntoViewIfNeeded();
    await expect(page.locator('#slide-4 [data-level]')).toHaveCount(4);
    await expect(section.locator('[data-figure]')).toHaveCount(0);
  });
});

test('ticked slides are the only ones given, linked and saved', async ({ page }) => {
  await page.goto(linkOf(TEXT));
  await page.getByText('Contents').click();
  for (const name of ['Slide 3', 'Slide 1']) await page.getByRole('checkbox', { name }).check();
  await expect(page).toHaveURL(/slides=1,3/);
  await expect(page.getByRole('article')).toHaveCount(2);
  await expectAccessible(page);
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Save as Markdown').click()]);
  expect(readFileSync(await file.path(), 'utf8')).toMatch(/^# Mine[^#]*## The end\n$/);
  await button(page, 'Give the lecture').click();
  await page.keyboard.press('Shift+ArrowRight');
  await expect(slide(page)).toHaveAttribute('data-slide', '3');
});

test('a tree with many names is whole on a slide', async ({ page }) => {
  const newick = Array.from({ length: 87 }, (_, i) => `Species_${i}`).reduce((tree, name) => `(${tree},${name})`);
  await open(page);
  await choose(page, 'many.nwk', `${newick};`);
  await expect(page).toHaveURL(/names=/);
  for (const name of ['More', 'Add to lecture', 'Edit the lecture', 'Give the lecture'])
    await button(page, name).click();
  await page.keyboard.press('End');
  await expect(slide(page).locator('[data-leaf]')).toHaveCount(87);
});

/** The worker's script, in the build and under the development server. */
const WORKER = /\/main-|worker_file/;

for (const [late, link, file, shown] of [
  ['its groups', '#/catalogue?n=8&group=shape', WORKER, '[data-testid=tree-group]'],
  ['its tree', '#/explore?model=weak&n=101&rank=5&at=2', WORKER, '[data-leaf]'],
])
  test(`a press while a figure waits for ${late} does not turn the slide`, async ({ page, context }) => {
    await page.goto(`${linkOf(`## One\n\n---\n\n## Two\n\n---\n\n${link}\n\n---\n\n## Four`)}&present=1`);
    await expect(slide(page)).toBeVisible();
    const held = [];
    await context.route(file, (route) => held.push(route));
    for (const key of ['PageDown', 'PageDown']) await page.keyboard.press(key);
    await expect.poll(() => held.length).toBeGreaterThan(0);
    await page.keyboard.press('PageDown');
    await expect(slide(page)).toHaveAttribute('data-slide', '3');
    await context.route(file, (route) => route.continue());
    for (const route of held) await route.continue();
    await expect(slide(page).locator(shown).first()).toBeVisible();
    await expect(async () => {
      await page.keyboard.press('PageDown');
      expect(await slide(page).getAttribute('data-slide')).toBe('4');
    }).toPass({ intervals: [20] });
  });

for (const link of ['#/laws?n=12', '#/learn/histories'])
  test(`a slide added from ${link} has its title once`, async ({ page }) => {
    await page.goto(`./${link}`);
    await expect(page).toHaveTitle(/ · .* · /);
    const title = (await page.title()).split(' · ')[0];
    for (const name of ['More', 'Add to lecture', 'Edit the lecture']) await button(page, name).click();
    await expect(slide(page).locator('[data-part]')).toBeVisible();
    await expect(slide(page).getByText(title, { exact: true }).filter({ visible: true })).toHaveCount(1);
    await page.goto(linkOf(`## ${title}\n\n${link}\n\n---\n\n## Another title\n\n${link}`));
    await expect(page.locator('article [data-part]')).toHaveCount(2);
    for (const section of await page.locator('main > article').all())
      await expect(section.getByText(title, { exact: true }).filter({ visible: true })).toHaveCount(1);
  });

test('a slide says whether the class guessed the tree’s own step', async ({ page }) => {
  await page.goto(`${linkOf(`${STRONG_EXAMPLE}&at=6&ask=1`)}&present=1`);
  await slide(page).locator('[data-choice="7"]').click();
  await expect(slide(page).getByRole('status')).toContainText('Yes, that was');
  await slide(page).locator('[data-choice="2"]').click();
  await expect(slide(page).getByRole('status')).toContainText('own step was different');
  await expect(slide(page).getByTestId('narration')).toContainText('The value 9 has');
  await page.keyboard.press('PageDown');
  await expect(slide(page).getByTestId('narration')).toContainText('The value 8 went to place 6');
});

test('a slide draws a few of a large recurrence’s trees large, and says how many it leaves out', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const link = './#/catalogue/equations?model=weak&n=5&rank=60&part=recurrence';
  await page.goto(`${link}&present=1`);
  await expect(page.locator('[data-part=recurrence] svg')).toBeVisible();
  for (let press = 0; press < 4; press++) await page.keyboard.press('PageDown');
  await expect(page.getByRole('img')).toHaveAccessibleName(/1 leaf.*2 leaves.*6 of 18 shown.*4 of 52 shown/);
  await expect(page.locator('[data-part=recurrence] a')).toHaveCount(1 + 4 + 6 + 4);
  expect((await page.locator('[data-part=recurrence] [aria-current]').boundingBox()).height).toBeGreaterThan(120);
  await page.keyboard.press('Escape');
  await expect(page.locator('[data-part=recurrence] a')).toHaveCount(75);
});

for (const [number, marks] of [
  [5, '[data-level]'],
  [18, '[data-counted]'],
  [39, '[data-level]'],
])
  test(`no two nodes or rings touch on slide ${number}`, async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 720 });
    await page.goto(`./#/lecture/paper?slide=${number}&present=1`);
    await expect(slide(page).locator(marks).first()).toBeVisible();
    const discs = await slide(page)
      .locator(marks)
      .evaluateAll((all) => all.map((mark) => mark.getBoundingClientRect().toJSON()));
    const gap = (a, b) =>
      Math.hypot(a.x + a.width / 2 - b.x - b.width / 2, a.y + a.height / 2 - b.y - b.height / 2) -
      (a.width + b.width) / 2;
    expect(Math.min(...discs.flatMap((a, i) => discs.slice(0, i).map((b) => gap(a, b))))).toBeGreaterThan(4);
  });

test.describe('read on a phone', () => {
  test.use(PHONE);
  test('a figure’s button covers none of the picture', async ({ page }) => {
    await page.goto(linkOf('#/explore?partition=1,3|2&part=tree'));
    const tree = page.locator('[data-figure]');
    const { y, height } = await button(tree, 'New random tree').boundingBox();
    expect(y + height).toBeLessThanOrEqual((await tree.getByRole('img').boundingBox()).y);
  });
});

test('a student tests a guess on the problem sheet, and asks for the verdict', async ({ page }) => {
  await page.goto('./#/lecture/problems');
  const card = page.getByRole('article').filter({ hasText: 'Problem 3: test your guess' });
  await card.scrollIntoViewIfNeeded();
  await card.getByLabel('Compare with').selectOption({ label: 'Left-to-right minima' });
  await expect(card).toContainText('Across: Left-to-right minima');
  await expect(card).not.toContainText('Equal on every tree');
  await card.getByText('Show the verdict').click();
  await expect(card).toContainText('Equal on every tree');
  await expect(page).toHaveURL(/slide=/);
  await page.reload();
  await expect(card).toContainText('Across: Left-to-right minima');
  await expect(card).toBeInViewport();
});

test('a problem that asks for a formula has one field, and says what it is for', async ({ page }) => {
  await page.goto('./#/lecture/problems');
  const card = page.getByRole('article').filter({ hasText: 'Problem 1: test your guess' });
  await card.scrollIntoViewIfNeeded();
  await expect(card).toContainText('Your guess for the trees with k = n − 1:');
  await card.getByRole('textbox').fill('2^(n-2)');
  await card.getByRole('button', { name: 'Check' }).click();
  await expect(card.getByTestId('guess')).toContainText('is right');
});

test('the problem sheet opens without the teacher’s buttons, and an opened hint outlasts a reload', async ({
  page,
}) => {
  await page.goto('./#/lecture/problems');
  await expect(page.getByRole('heading', { name: 'Ten problems' })).toBeInViewport();
  await expect(button(page, 'Give the lecture')).toHaveCount(0);
  const hints = page.getByRole('article').filter({ hasText: 'Problem 1: hints' });
  await hints.getByText('Hint 2').click();
  await expect(hints).toContainText('All the nodes lie on one path');
  await page.reload();
  await expect(page.locator('article details[data-block][open]')).toHaveText([/^Hint 2All the nodes/]);
  await page.getByText('Print, copy or present this sheet').click();
  await expect(button(page, 'Print a handout')).toBeVisible();
});

test('a dropped picture is shrunk to fit, has a short name in the editor, and is cut and pasted whole', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(linkOf('## Before\n'));
  await button(page, 'Make a copy').click();
  await editor(page).evaluate(async (area) => {
    // Noise does not compress, so this picture is larger than a lecture may be.
    const canvas = new OffscreenCanvas(700, 700);
    const noise = Uint8ClampedArray.from({ length: 4 * 700 * 700 }, () => 256 * Math.random());
    canvas.getContext('2d').putImageData(new ImageData(noise, 700), 0, 0);
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([await canvas.convertToBlob()], 'noise.png', { type: 'image/png' }));
    area.setSelectionRange(area.value.length, area.value.length);
    area.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  });
  await expect(slide(page).getByRole('img', { name: 'Picture' })).toBeVisible();
  const short = await editor(page).inputValue();
  expect(short).toMatch(/^## Before\n\n!\[Picture\]\(data:image\/jpeg;base64,picture-\w{8}\)\n$/);
  for (const key of ['ControlOrMeta+a', 'ControlOrMeta+x']) await editor(page).press(key);
  await expect(editor(page)).toHaveValue('');
  expect((await page.evaluate(() => navigator.clipboard.readText())).length).toBeGreaterThan(10_000);
  for (const [key, text] of [
    ['ControlOrMeta+z', short],
    ['ControlOrMeta+a', short],
    ['Delete', ''],
    ['ControlOrMeta+v', short],
  ]) {
    await editor(page).press(key);
    await expect(editor(page)).toHaveValue(text);
  }
  await page.reload();
  await expect(slide(page).getByRole('img', { name: 'Picture' })).not.toHaveJSProperty('naturalWidth', 0);
});

test('a tree that is pressed far down a figure opens with the way back in sight', async ({ page }) => {
  await page.setViewportSize(PHONE.viewport);
  await page.goto('./#/lecture/problems');
  const figure = page.locator('[data-figure]').first();
  await page.getByRole('article').nth(1).scrollIntoViewIfNeeded();
  const tree = figure.locator('a[href^="#/explore"]').last();
  await tree.evaluate((link) => link.scrollIntoView());
  await tree.click();
  await expect(button(page, 'Back to the figure')).toBeInViewport({ ratio: 1 });
  await button(page, 'Back to the figure').click({ trial: true });
});
