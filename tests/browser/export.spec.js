import { readFile } from 'node:fs/promises';
import { AWKWARD_NAMES } from '../unit/support/awkwardNames.ts';
import {
  button,
  enter,
  expect,
  expectAccessible,
  field,
  open,
  PHONE,
  STRONG_EXAMPLE,
  test,
  WEAK_EXAMPLE,
} from './support.js';

const NAMED = `${WEAK_EXAMPLE}&names=${encodeURIComponent(AWKWARD_NAMES.join('|').replaceAll('\\', '\\\\'))}`;

const dialog = (page) => page.getByRole('dialog', { name: 'Export' });
const preview = (page) => dialog(page).getByRole('group', { name: 'Preview' });

async function press(page, ...names) {
  for (const name of names) await button(dialog(page), name).click();
}

async function openExport(page, hash, ...names) {
  await open(page, hash);
  await button(page, 'Export').click();
  await press(page, ...names);
}

async function saved(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download')]);
  const bytes = await readFile(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}

/** Decodes a picture's last frame: its size, the colour of its corner and how many of its pixels are dark. */
function decoded(page, { bytes }, type) {
  return page.evaluate(
    async ([base64, type]) => {
      const decoder = new ImageDecoder({ type, data: Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)) });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const frames = decoder.tracks.selectedTrack.frameCount;
      const { image } = await decoder.decode({ frameIndex: frames - 1 });
      const { displayWidth: width, displayHeight: height } = image;
      const context = new OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, width, height);
      const dark = data.filter((red, i) => i % 4 === 0 && red < 80 && data[i + 3] > 200).length;
      return { frames, width, height, corner: [...data.slice(0, 4)], dark };
    },
    [bytes.toString('base64'), type],
  );
}

test('an SVG stands alone, with its fonts, and with every name whole and inside it', async ({ page }) => {
  await openExport(page, NAMED);
  const { name, text } = await saved(page);
  expect(name).toBe('weak-tree-8.svg');
  await page.goto(`data:image/svg+xml;base64,${Buffer.from(text).toString('base64')}`);
  const found = await page.evaluate(async () => {
    await document.fonts.ready;
    const sheet = document.documentElement.getBoundingClientRect();
    const outside = [...document.querySelectorAll('text, path, circle')].filter((mark) => {
      const { left, top, right, bottom } = mark.getBoundingClientRect();
      return left < 0 || top < 0 || right > sheet.right || bottom > sheet.bottom;
    });
    return {
      names: [...document.querySelectorAll('text[transform]')].map(({ textContent }) => textContent),
      fonts: [...document.fonts].map(({ status }) => status),
      outside: outside.length,
    };
  });
  expect(found).toEqual({ names: AWKWARD_NAMES, fonts: ['loaded', 'loaded'], outside: 0 });
});

test('a file shows the step or the finished tree, with or without its permutation', async ({ page }) => {
  await openExport(page, `${STRONG_EXAMPLE}&at=5`);
  const leavesDrawn = ({ text }) => text.match(/<circle fill="#ffffff"/g).length;
  const atStep = await saved(page);
  expect([atStep.name, leavesDrawn(atStep)]).toEqual(['strong-tree-8-at-5.svg', 5]);
  expect(atStep.text).toContain('permutation');
  await press(page, 'Finished tree');
  await dialog(page).getByText('More choices').click();
  await page.getByLabel('With the permutation').uncheck();
  const finished = await saved(page);
  expect(leavesDrawn(finished)).toBe(8);
  expect(finished.text).not.toContain('permutation');

  await press(page, 'Text', 'Sage');
  expect((await saved(page)).text).toBe('Permutation([4, 1, 2, 5, 3, 8, 6, 7])\n');
  await press(page, 'This step', 'LaTeX');
  await expect(preview(page)).toHaveText('$(4, 1, 2, 5, 3)$');
});

test('a picture is made for a column, and a refused width is not saved', async ({ page }) => {
  await openExport(page, STRONG_EXAMPLE, 'Column');
  expect((await saved(page)).text).toContain(' width="8.5cm"');
  await dialog(page).getByText('More choices').click();
  await enter(dialog(page), 'Width (cm)', '1');
  await expect(button(dialog(page), 'Download')).toBeDisabled();
  await enter(dialog(page), 'Width (cm)', '12');
  expect((await saved(page)).text).toContain(' width="12cm"');
});

test('a zoomed view is exported only as a picture, and the dialog opens on its last format', async ({ page }) => {
  await openExport(page, `${STRONG_EXAMPLE}&zoom=0,0.5`, 'TikZ', '4 leaves in view', 'Text');
  await expect(button(dialog(page), '4 leaves in view')).toHaveCount(0);
  await press(page, 'Close');
  await button(page, 'Export').click();
  await expect(preview(page)).toHaveText('4 1 2 5 3 8 6 7');
});

test('a tree that was playing is exported finished', async ({ page }) => {
  await openExport(page, `${STRONG_EXAMPLE}&autoplay=1&speed=0.1`, 'Text');
  await expect(preview(page)).toHaveText('4 1 2 5 3 8 6 7');
});

test('a PNG has the chosen resolution and background', async ({ page }) => {
  await openExport(page, WEAK_EXAMPLE, 'PNG', '150 dpi');
  const small = await decoded(page, await saved(page), 'image/png');
  expect(small.corner).toEqual([255, 255, 255, 255]);
  expect(small.dark).toBeGreaterThan(1_000);
  await dialog(page).getByText('More choices').click();
  await press(page, '600 dpi', 'Transparent');
  const large = await decoded(page, await saved(page), 'image/png');
  expect(large.corner).toEqual([0, 0, 0, 0]);
  // Each side is rounded to a whole pixel.
  for (const side of ['width', 'height']) expect(Math.abs(large[side] - 4 * small[side])).toBeLessThanOrEqual(2);
  expect((await saved(page)).text).toContain('pHYs');
  expect(large.dark).toBeGreaterThan(10 * small.dark);
});

test('a GIF plays to the finished tree, and then shows in the preview', async ({ page }) => {
  await openExport(page, WEAK_EXAMPLE, 'PNG', '150 dpi');
  const still = await decoded(page, await saved(page), 'image/png');
  await press(page, 'GIF');
  const image = preview(page).locator('img');
  await expect(image).toBeVisible();
  const ofStill = await image.getAttribute('src');
  const film = await decoded(page, await saved(page), 'image/gif');
  expect(film).toMatchObject({ corner: [255, 255, 255, 255] });
  expect(film.frames).toBeGreaterThan(3);
  // A GIF has 96 pixels where this PNG has 150.
  const share = (film.dark / still.dark) * (150 / 96) ** 2;
  expect(share).toBeGreaterThan(0.8);
  expect(share).toBeLessThan(2);
  await expect(image).not.toHaveAttribute('src', ofStill);
  await expect.poll(() => image.evaluate(({ naturalWidth }) => naturalWidth)).toBe(film.width);
});

test('names stay text in TikZ and Newick, and Newick can be copied', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openExport(page, NAMED, 'TikZ');
  await expect(dialog(page)).toContainText('pdflatex lacks some characters');
  expect((await saved(page)).text).toContain('a\\_b \\& 50\\%');
  await press(page, 'Newick', 'Copy');
  await expect(preview(page)).toContainText("(('<img onerror=x>':2,('a_b & 50%':1,'it''s':1)3:1)2:1,'=1+1':3,");
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe((await saved(page)).text.trimEnd());
});

test('steps are set side by side, and a list that is not of steps is refused', async ({ page }) => {
  await openExport(page, STRONG_EXAMPLE, 'Steps');
  await enter(dialog(page), 'Steps', '3-9');
  await expect(dialog(page).getByRole('alert')).toContainText('from 0 to 7');
  await expect(button(dialog(page), 'Download')).toBeDisabled();
  await enter(dialog(page), 'Steps', '3, 5');
  const { name, text } = await saved(page);
  expect(name).toBe('strong-tree-8-steps.svg');
  expect(text.match(/From \d/g)).toEqual(['From 3', 'From 3', 'From 5', 'From 5']);
  await button(dialog(page).getByRole('group', { name: 'File' }), 'TikZ').click();
  expect((await saved(page)).text.match(/From \d/g)).toHaveLength(4);
});

test('a huge tree is drawn with wedges, and a text that cannot hold it offers one that can', async ({ page }) => {
  await openExport(page, '#/explore?model=weak&n=100000&seed=1', 'TikZ');
  await expect(dialog(page)).toContainText('Past 600 leaves');
  expect((await saved(page)).text).toContain('fill=');
  await press(page, 'PNG', '150 dpi');
  expect((await decoded(page, await saved(page), 'image/png')).dark).toBeGreaterThan(10_000);
  await press(page, 'Text', 'LaTeX', 'Use plain text');
  expect((await saved(page)).text.match(/\d+/g)).toHaveLength(99_999);
  await press(page, 'Newick');
  expect((await saved(page)).text.match(/,/g)).toHaveLength(99_999);
});

test('a batch is refused past its limit, and long work can be cancelled', async ({ page }) => {
  const downloads = [];
  page.on('download', (download) => downloads.push(download));
  await openExport(page, '#/explore?model=weak&n=500&seed=7', 'GIF', 'Download', 'Cancel', 'Batch');
  await field(dialog(page), 'Trees').fill('100,000');
  await expect(dialog(page).getByRole('alert')).toContainText('At this size that is 20,000 trees');
  await press(page, 'CSV table', 'Download');
  await expect(dialog(page).getByRole('progressbar')).toBeVisible();
  await press(page, 'Cancel');
  await field(dialog(page), 'Trees').fill('50');
  const { name, text } = await saved(page);
  expect(name).toBe('50-weak-trees-500-seed-7.csv');
  expect(text.trimEnd().split('\r\n').at(-1)).toMatch(/^weak,500,1,7000049,/);
  expect(downloads).toHaveLength(1);
});

for (const [device, use] of [
  ['a desktop', {}],
  ['a dark phone', { ...PHONE, colorScheme: 'dark' }],
]) {
  test.describe(`on ${device}`, () => {
    test.use(use);
    test('each kind of panel is accessible and fits', async ({ page }) => {
      await openExport(page, `${NAMED}&at=6`);
      for (const format of ['PNG', 'TikZ', 'Newick', 'Batch']) {
        await press(page, format);
        await expect(button(page, 'Download')).toBeInViewport({ ratio: 1 });
        expect(await dialog(page).evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
        await expectAccessible(page);
      }
    });
  });
}
