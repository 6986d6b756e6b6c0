import {
  button,
  choose,
  enter,
  expect,
  expectAccessible,
  field,
  inSight,
  open,
  picture,
  stage,
  STRONG_EXAMPLE,
  test,
} from './support.js';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const DATED = "(((A:1,'b|c':1):0.2,'<img onerror=x>':1.2):0.1,(D:1.001,E:1.001):0.299);";
const summary = (page) => page.getByRole('region', { name: 'This tree' });

/** A comb whose leaves are t1, t2, … from the left, with every leaf ending at the same time. */
function comb(n) {
  const rest = Array.from({ length: n - 1 }, (_, i) => `,t${i + 2}:${i + 1}):1`);
  return `${'('.repeat(n - 1)}t1:1${rest.join('')};`;
}

async function copiedLink(page) {
  await button(page, 'Copy link').click();
  return page.evaluate(() => navigator.clipboard.readText());
}

test('a dated file keeps its names, follows the tolerance, survives a reload and travels in its link', async ({
  page,
  browser,
}) => {
  await open(page);
  await choose(page, 'five.nwk', DATED);
  await expect(field(page, 'Permutation')).toBeVisible();
  await expect(stage(page)).toContainText('<img onerror=x>');
  await expect(page.locator('img')).toHaveCount(0);
  await expect(page.locator('output')).toHaveText('4 levels');
  await expectAccessible(page);

  await page.getByRole('slider', { name: 'Tie tolerance' }).fill('12');
  await expect(page.locator('output')).toHaveText('3 levels');
  await page.reload();
  await expect(page.locator('output')).toHaveText('3 levels');
  await expect(field(page, 'Ordered partition')).toHaveValue('3 | 2 | 1 4');

  await button(page, 'Lineages through time').click();
  await expect(page.getByRole('dialog')).toContainText('Time since the root');
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  const link = await copiedLink(page);
  expect(link).not.toContain('kept');
  const elsewhere = await browser.newPage();
  await elsewhere.goto(link);
  await expect(field(elsewhere, 'Ordered partition')).toHaveValue('3 | 2 | 1 4');
  await expect(stage(elsewhere)).toContainText('b|c');
  await elsewhere.close();
});

test('a large file is read in the worker, searched, reloaded, and offered as a file instead of a link', async ({
  page,
  browser,
}) => {
  await open(page);
  await choose(page, 'comb.tre', comb(200_000));
  await expect(picture(page)).toHaveAccessibleName(/200,000 leaves and 199,999 levels/, { timeout: 30_000 });
  await page.reload();
  await expect(picture(page)).toHaveAccessibleName(/200,000 leaves/, { timeout: 30_000 });

  await page.getByRole('searchbox', { name: 'Find a leaf' }).fill('T123456');
  await button(page, 't123456').click();
  await expect(page.getByTestId('caption')).toContainText('t123456: leaf 123,456 of 200,000');
  const [first, last] = await inSight(page);
  expect([first < 123_456, last > 123_456, last - first < 50]).toEqual([true, true, true]);

  await button(page, 'Copy link').click();
  await expect(page.getByRole('alert')).toContainText('8,000 characters');
  await button(page, 'Save it as Newick').click();
  await expect(page.getByRole('dialog')).toContainText('Newick');

  const elsewhere = await browser.newPage();
  await elsewhere.goto(page.url());
  await expect(elsewhere.getByRole('alert')).toContainText('kept only in the browser that opened it');
  await expect(picture(elsewhere)).toBeVisible();
  await elsewhere.close();
});

test('a broken file, or one of another kind, is refused and the tree stays', async ({ page }) => {
  await open(page, '#/explore?perm=1,3,2');
  await choose(page, 'broken.nwk', '((A:1,B:1):1,\n C:x);');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText(/line 2, column \d/i);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await choose(page, 'genes.fasta', '>one\nACGT\n>two\nACGA\n');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText(/FASTA.*Newick/);
  await page.keyboard.press('Escape');
  await expect(field(page, 'Permutation')).toHaveValue('1 3 2');
});

test('a drop, a paste, the field and the example all reach the reader', async ({ page }) => {
  await open(page);
  const drop = (parts) =>
    page.evaluate((parts) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(
        new File(
          parts.map((part) => (part.length ? part : new Uint8Array(part))),
          'dropped.trees',
        ),
      );
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    }, parts);
  await drop(['((A:1,B:1):1,C:2);\n(A:2,(B:1,C:1):1);\n(A:1,B:1,C:1);']);
  await expect(field(page, 'Permutation')).toHaveValue('3 1 2');
  await button(page, 'Next in the file').click();
  await expect(field(page, 'Permutation')).toHaveValue('1 3 2');
  await enter(page, 'Tree', '3');
  await expect(field(page, 'Permutation')).toHaveValue('1 2 3');

  await drop([210_000_000]);
  await expect(page.getByRole('alert')).toContainText('200 MB');

  await page.evaluate(() => navigator.clipboard.writeText('Permutation([3, 0, 1, 4, 2])'));
  await stage(page).click({ position: { x: 2, y: 2 } });
  await page.keyboard.press('ControlOrMeta+V');
  await expect(field(page, 'Permutation')).toHaveValue('4 1 2 5 3');
  await expect(page.getByRole('note')).toContainText('0');

  await field(page, 'Permutation').fill('((,(,)3)2,,(,(,)3,)2)1;');
  await expect(page).toHaveURL(/partition=3,4\|1,5,7\|2,6$/);

  await button(page, 'Open').click();
  await button(page, 'Try an example: the apes').click();
  await expect(stage(page)).toContainText('Bonobo');
  await expect(summary(page)).toContainText('Internal nodes 7');
  await expect(page.getByRole('heading', { name: /approximate/ })).toBeVisible();
});

test('names that fit are written across the page, whole', async ({ page }) => {
  await open(page, '#/explore?partition=1|2&names=Bornean+orangutan+of+Sabah|Human|Bonobo');
  await expect(stage(page).getByText('orangutan of Sabah', { exact: true })).not.toHaveAttribute('transform');
  await page.setViewportSize({ width: 320, height: 700 });
  await expect(stage(page).getByText('Human')).toHaveAttribute('transform', /rotate/);
});

test('a file opens where the browser keeps nothing', async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { get: () => undefined }));
  await open(page);
  await choose(page, 'five.nwk', DATED);
  await expect(stage(page)).toContainText('b|c');
  await page.reload();
  await expect(stage(page)).toContainText('b|c');
});

test('a browser that will not forget the kept files is reported', async ({ page }) => {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.delete = () => {
      throw new DOMException('The storage is blocked.', 'UnknownError');
    };
  });
  await open(page);
  await button(page, 'Open').click();
  await button(page, 'Try an example: the apes').click();
  await expect(page).toHaveURL(/kept=/);
  await button(page, 'Open').click();
  await page.getByRole('button', { name: /^Forget Apes/ }).click();
  await expect(page.locator('[aria-label=Messages] > *')).toContainText('did not let the kept files be removed');
  await expect(page.getByRole('button', { name: /^Forget Apes/ })).toBeVisible();
});

test('what is typed while the reader is on its way stays, and the last text wins', async ({ page }) => {
  await open(page, STRONG_EXAMPLE);
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/assets/*.js', (route) => held.then(() => route.continue()));
  const typed = field(page, 'Permutation');
  await typed.fill('1 2 3 4');
  await typed.fill('3 1 2');
  await expect(typed).toHaveValue('3 1 2');
  release();
  await expect(picture(page)).toHaveAccessibleName(/3 leaves/);
  await expect(typed).toHaveValue('3 1 2');
});

test('a year and a search belong to one file, and the next starts without them', async ({ page }) => {
  await open(page);
  await choose(page, 'five.nwk', DATED);
  await page.getByLabel('Count time').selectOption('year');
  await page.getByLabel('Find a leaf').fill('D');
  await choose(page, 'comb.nwk', comb(6));
  await expect(page.getByRole('heading', { name: 'comb.nwk' })).toBeVisible();
  await expect(page.getByLabel('Count time')).toHaveValue('root');
  await expect(page.getByLabel('Find a leaf')).toHaveValue('');
});

test('among the lectures, Open speaks of a lecture first', async ({ page }) => {
  await open(page);
  await button(page, 'Open').click();
  await expect(page.getByRole('dialog')).toContainText('on the page: Newick');
  await page.keyboard.press('Escape');
  await page.getByRole('link', { name: 'Lectures' }).click();
  await button(page, 'Open a lecture’s file').click();
  await expect(page.getByRole('dialog')).toContainText('on the page: a lecture in Markdown');
  const file = { name: 'talk.md', mimeType: 'text/markdown', buffer: Buffer.from('# Why ranks matter\n') };
  await page.getByRole('dialog').locator('input[type=file]').setInputFiles(file);
  await expect(page).toHaveURL(/#\/lecture\?draft=/);
  await expect(page.getByRole('main')).toContainText('Why ranks matter');
});
