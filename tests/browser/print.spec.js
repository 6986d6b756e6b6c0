// Lectures as the browser's own Print makes them, with no time to prepare, and in the dark theme.
import { readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';
import { button, expect, test } from './support.js';

test.use({ colorScheme: 'dark' });

const SLIDES = readFileSync('src/ui/views/lecture/paper.md', 'utf8').split('\n---\n');
const TITLES = SLIDES.map((slide) => /^#+ ([^$’\n]*)/m.exec(slide)[1].replace(/\s/g, ''));

/** Each printed page's shape, its words without spaces, and how far down its text reaches, as a share of the page. */
async function printedPages(page) {
  const bytes = await page.pdf({ format: 'A4', preferCSSPageSize: true });
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const pages = Array.from({ length: pdf.numPages }, async (_, i) => {
    const sheet = await pdf.getPage(i + 1);
    const [, , width, height] = sheet.view;
    const { items } = await sheet.getTextContent();
    // The page's number stands in the bottom margin.
    const depthOf = ({ transform }) => 1 - transform[5] / height;
    const filled = Math.max(...items.map(depthOf).filter((depth) => depth < 0.95));
    const lastLine = items.filter((item) => Math.abs(depthOf(item) - filled) < 0.012).map(({ str }) => str.trim());
    const text = items.map(({ str }) => str).join('');
    return {
      sheet,
      ratio: width / height,
      text: text.normalize('NFC').replace(/\s/g, ''),
      filled,
      lastLine: lastLine.join(''),
    };
  });
  return Promise.all(pages);
}

/** The colours that a page's text is set in. */
async function inksOf({ sheet }) {
  const [{ OPS }, { fnArray, argsArray }] = await Promise.all([getResolvedPDFJS(), sheet.getOperatorList()]);
  let ink;
  return fnArray.flatMap((operation, i) => {
    if (operation === OPS.setFillRGBColor) ink = [...argsArray[i]];
    return operation === OPS.showText ? [ink] : [];
  });
}

test('the paper’s handout has every slide and figure, in dark ink, on well-filled pages', async ({ page }) => {
  test.slow();
  await page.goto('./#/lecture/paper');
  await expect(page.getByRole('note').first()).toBeVisible();
  const pages = await printedPages(page);
  const text = pages.map(({ text }) => text).join('');
  expect(TITLES.filter((title) => !text.includes(title))).toEqual([]);
  // Figures 5 and 7 have each of their steps, and the charts have been counted.
  for (const words of [
    'From3leavesto4.',
    'From7leavesto8.',
    'Level1of3.',
    'Level3of3.',
    'Exactmean71.635',
    'Asprinted',
  ])
    expect(text).toContain(words);
  expect(text).not.toMatch(/Cancel|Givethelecture/);
  expect(pages.slice(0, -1).flatMap(({ filled }, i) => (filled < 0.55 ? i + 1 : []))).toEqual([]);
  const inks = await inksOf(pages[0]);
  expect(inks).toContainEqual([38, 36, 33]);
  expect(inks).not.toContainEqual([235, 231, 223]);
  await expect(page.locator('[data-printout]')).toHaveCount(0);
});

test('no page of a handout ends with a heading or the name of a block', async ({ page }) => {
  const words = (count) => 'Some words to fill a line. '.repeat(count);
  const openings = ['', '### Lesser heading\n\n', '::: proof Proof heading\n', '::: lemma Lemma heading\n', 'Note: '];
  const text = Array.from({ length: 240 }, (_, i) => {
    const opening = openings[i % openings.length];
    return `## Main heading\n\n${i % 2 ? `${words(1)}\n\n` : ''}${opening}${words(2 + ((7 * i) % 19))}\n${opening[0] === ':' ? ':::' : ''}`;
  }).join('\n\n---\n\n');
  await page.goto(`./#/lecture?text=${deflateRawSync(text).toString('base64url')}`);
  await expect(page.getByRole('note').first()).toBeVisible();
  const pages = await printedPages(page);
  expect(pages.length).toBeGreaterThan(20);
  expect(pages.map(({ lastLine }) => lastLine).filter((line) => /heading[.\d]*$/.test(line))).toEqual([]);
});

test('in Present, each chosen slide prints on one wide page', async ({ page }) => {
  await page.goto('./#/lecture/paper?present=1&slides=14,1,54');
  await expect(page.locator('[data-slide]')).toBeVisible();
  const pages = await printedPages(page);
  expect(pages.map(({ ratio }) => ratio.toFixed(2))).toEqual(['1.78', '1.78', '1.78']);
  for (const [i, words] of ['From7leavesto8.', TITLES[0], '10,000treesdrawn'].entries())
    expect(pages[i].text).toContain(words);
});

test('a handout has notes and solutions only as its boxes are ticked', async ({ page }) => {
  const text = '## Asked\n\nWhy?\n\nNote: Aside.\n\n---\n\n## Answered\n\n::: solution\nBecause.\n:::';
  await page.goto(`./#/lecture?text=${deflateRawSync(text).toString('base64url')}`);
  await expect(page.getByRole('note')).toBeVisible();
  const words = async () => (await printedPages(page))[0].text.match(/Aside|Answered|Because/g);
  expect(await words()).toEqual(['Aside']);
  await page.getByLabel('With notes').uncheck();
  await page.getByLabel('With hints and solutions').check();
  await page.evaluate(() => (window.print = () => (document.body.dataset.printed = 'yes')));
  await button(page, 'Print a handout').click();
  await expect(page.locator('body')).toHaveAttribute('data-printed', 'yes');
  expect(await words()).toEqual(['Answered', 'Because']);
});

test('a figure that hides its verdict prints without it', async ({ page }) => {
  const link = '#/laws?model=weak&parameter=levels&against=height&n=4&part=joint';
  await page.goto(`./#/lecture?text=${deflateRawSync(`${link}&hide=1\n\n${link}`).toString('base64url')}`);
  await expect(page.getByText('Show the verdict')).toBeVisible();
  const text = (await printedPages(page)).map(({ text }) => text).join('');
  expect([text.match(/Across/g).length, text.match(/Neither/g).length]).toEqual([2, 1]);
});

test('Laws prints the rows and columns that its tables scroll to', async ({ page }) => {
  await page.goto('./#/laws?model=weak&parameter=sackin&n=100');
  const lastRow = page.getByRole('region', { name: 'The distribution' }).locator('tbody th').last();
  // The number of weak trees with 9 leaves ends the widest row.
  await expect(page.getByRole('cell', { name: '545,835' })).toBeAttached({ timeout: 60_000 });
  const pages = await printedPages(page);
  expect(pages.map(({ text }) => text).join('')).toContain((await lastRow.textContent()).replace(/\s/g, ''));
  expect(pages.map(({ text }) => text).join('')).toContain('545,835');
});

test('“Is my tree typical?” prints alone and whole on one page', async ({ page }) => {
  await page.goto('./#/explore?model=strong&n=9&seed=1');
  await button(page, 'Open').click();
  await page.getByRole('dialog').getByRole('textbox').fill('(((A:1,B:1):1,C:2):2,(D:3,E:3):1);');
  await button(page, 'Open the text').click();
  await button(page, 'Is my tree typical?').click();
  await expect(page.getByRole('img', { name: /^Sackin index of this tree/ }).locator('svg')).toBeVisible();
  const [{ text }, ...others] = await printedPages(page);
  expect(others).toEqual([]);
  expect(text.match(/Labelledweak/g)).toHaveLength(2);
  expect(text).not.toContain('permutation');
});
