import {
  button,
  drawing,
  enter,
  expect,
  expectAccessible,
  field,
  hurry,
  open,
  PHONE,
  stage,
  steady,
  test,
} from './support.js';

test.use({ reducedMotion: 'reduce' });

/** The place on the page of the drawn leaf, level or row item with a given number. */
async function spot(page, kind, number) {
  const [list, key] = { leaf: ['leaves', 'leaf'], node: ['nodes', 'level'], row: ['row', 'row'] }[kind];
  await expect(choice(page, 1)).toBeAttached();
  const drawn = await steady(async () => JSON.stringify(await drawing(page)));
  const { x, y } = JSON.parse(drawn)[list].find((mark) => mark[key] === number);
  return stage(page)
    .locator('svg.picture')
    .evaluate((svg, point) => (({ x, y }) => [x, y])(DOMPoint.fromPoint(point).matrixTransform(svg.getScreenCTM())), {
      x,
      y,
    });
}

const choice = (page, number) => page.locator(`[data-choice="${number}"]`);

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}

test('a strong tree is built with the mouse, with refusals, undo and redo', async ({ page }) => {
  await hurry(page);
  await open(page, '#/explore?n=500&seed=1');
  await button(page, 'Build by hand').click();
  await button(page, 'Restart from one leaf').click();
  const permutation = field(page, 'Permutation');
  for (const draw of [2, 3, 1]) await choice(page, draw).click();
  await expect(choice(page, 5)).toBeVisible();
  await page.mouse.click(...(await spot(page, 'leaf', 4)));
  await expect(permutation).toHaveValue('4 1 2 5 3');

  await drag(page, await spot(page, 'row', 2), await spot(page, 'row', 4));
  await expect(page.getByRole('alert')).toContainText('1 must stay before 2');
  await expectAccessible(page);
  await drag(page, await spot(page, 'node', 3), await spot(page, 'node', 2));
  await expect(permutation).toHaveValue('5 1 2 4 3');
  await drag(page, await spot(page, 'row', 3), await spot(page, 'row', 5));
  await expect(permutation).toHaveValue('3 5 1 2 4');

  await page.keyboard.press('Control+z');
  await button(page, 'Undo').click();
  await expect(permutation).toHaveValue('4 1 2 5 3');
  await button(page, 'Redo').click();
  await page.keyboard.press('Backspace');
  await expect(permutation).toHaveValue('1 2 4 3');
  await button(page, 'Build by hand').click();
  await expect(page).toHaveURL(/perm=1,2,4,3$/);
});

test('a weak tree is built by keyboard alone', async ({ page }) => {
  await open(page, '#/explore?partition=1&edit=1');
  const partition = field(page, 'Ordered partition');
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await expect(choice(page, 2)).toBeVisible();
  await press('1', '2', 'x');
  await expect(partition).toHaveValue('2 | 1 3');
  await page.getByRole('application').focus();
  await press('ArrowDown', 'Enter', 'd');
  await expect(partition).toHaveValue('2 | 3 | 1');
  await enter(page, 'Parts', '1 1 3');
  await expect(page.getByRole('alert')).toContainText('The tree has 4');
  await enter(page, 'Parts', '1 1 3 1');
  await expect(partition).toHaveValue('2 | 5 | 1 | 3 4');
  await press('Backspace');
  await expect(partition).toHaveValue('2 | 3 | 1');
});

test('the class is asked before each step: Next reveals the tree’s own choice, and another can be undone', async ({
  page,
}) => {
  await hurry(page);
  await open(page, '#/explore?perm=4,1,2,5,3,8,6,7&at=3&ask=1');
  const permutation = field(page, 'Permutation');
  await expect(page.locator('[data-choice]')).toHaveCount(4);
  await button(page, 'Next step').click();
  await expect(page.getByTestId('narration')).toContainText('The value 4 went to place 1');
  await button(page, 'Next step').click();
  await expect(page.locator('[data-choice]')).toHaveCount(5);
  await choice(page, 4).click();
  await expect(page.locator('[data-choice]')).toHaveCount(6);
  await expect(permutation).toHaveValue('4 1 2 5 3 8 6 7');
  await enter(page, 'Place', '7');
  await expect(page.getByRole('alert')).toContainText('from 1 to 6');
  await enter(page, 'Place', '2');
  await expect(permutation).toHaveValue('4 6 1 2 5 3');
  await button(page, 'Undo').click();
  await expect(page).toHaveURL(/perm=4,1,2,5,3,8,6,7&at=5&ask=1$/);
  await expectAccessible(page);
});

test('a choice with two digits is typed, and one digit still takes its own', async ({ page }) => {
  await open(page, '#/explore?perm=1,2,3,4,5,6,7,8,9,10,11&edit=1');
  await expect(choice(page, 12)).toBeAttached();
  await page.keyboard.type('10');
  await expect(field(page, 'Permutation')).toHaveValue('1 2 3 4 5 6 7 8 9 12 10 11');
  await expect(choice(page, 13)).toBeAttached();
  await page.keyboard.type('1');
  await expect(field(page, 'Permutation')).toHaveValue('13 1 2 3 4 5 6 7 8 9 12 10 11');
});

async function touchDrag(page, [x, y], [toX, toY]) {
  const session = await page.context().newCDPSession(page);
  for (const share of [0, 0.5, 1]) {
    const touchPoints = [{ x: x + share * (toX - x), y: y + share * (toY - y) }];
    await session.send('Input.dispatchTouchEvent', { type: share ? 'touchMove' : 'touchStart', touchPoints });
  }
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

test.describe('on a phone', () => {
  test.use(PHONE);
  test('leaves are tapped, and an element is dragged to another block', async ({ page }) => {
    await hurry(page);
    await open(page, '#/explore?partition=1&edit=1');
    for (const leaf of [1, 2]) await page.touchscreen.tap(...(await spot(page, 'leaf', leaf)));
    await expect(button(page, 'Split')).toBeInViewport();
    await button(page, 'Split').tap();
    await expect(field(page, 'Ordered partition')).toHaveValue('2 | 1 3');

    const [[x, from], [, to]] = [await spot(page, 'row', 3), await spot(page, 'node', 1)];
    await touchDrag(page, [x, from], [x, to]);
    await expect(field(page, 'Ordered partition')).toHaveValue('2 3 | 1');
  });

  test('a tap on a value picks it and grows nothing, and a value is dragged', async ({ page }) => {
    await open(page, '#/explore?perm=4,1,2,5,3,8,6,7&edit=1');
    await page.touchscreen.tap(...(await spot(page, 'row', 5)));
    await expect(button(page, 'Move left')).toBeVisible();
    await expect(field(page, 'Permutation')).toHaveValue('4 1 2 5 3 8 6 7');
    await open(page, '#/explore?perm=4,1,2,5,3,8,6,7&edit=1');
    const [[x, y], from] = [await spot(page, 'row', 4), await spot(page, 'row', 5)];
    await touchDrag(page, from, [x - 8, y]);
    await expect(field(page, 'Permutation')).toHaveValue('5 4 1 2 3 8 6 7');
  });

  test('a tap on a gap picks it and marks no leaf', async ({ page }) => {
    await open(page, '#/explore?partition=2,3|1,4,5&edit=1');
    await page.touchscreen.tap(...(await spot(page, 'row', 4)));
    await expect(button(page, 'Move earlier')).toBeVisible();
    await expect(page.getByRole('button', { name: /add another/ })).toHaveCount(0);
  });

  test('the narrow places of the first visit’s tree are taken by a tap', async ({ page }) => {
    for (const place of [1, 8, 15]) {
      await open(page, '#/explore?model=strong&n=14&seed=300&edit=1');
      await spot(page, 'leaf', 1);
      const { x, y, width, height } = await choice(page, place).boundingBox();
      await page.touchscreen.tap(x + width / 2, y + height / 2);
      await expect(field(page, 'Permutation')).toHaveValue(new RegExp(`^(\\d+ ){${place - 1}}15\\b`));
    }
  });

  test('a notice leaves the root in sight on a turned screen', async ({ page }) => {
    await page.setViewportSize({ width: 844, height: 390 });
    await open(page, '#/explore?partition=3,4|1,5,7|2,6&at=99');
    const [notice, tree] = [
      await page.locator('[aria-label=Messages] > *').boundingBox(),
      await stage(page).boundingBox(),
    ];
    expect(notice.x).toBeGreaterThan(tree.x + tree.width);
  });

  test('the tree and the tools of Ask fit a small or turned screen', async ({ page }) => {
    for (const viewport of [
      { width: 375, height: 600 },
      { width: 844, height: 390 },
    ]) {
      await page.setViewportSize(viewport);
      await open(page, '#/explore?partition=3,4|1,5,7|2,6&at=3&ask=1');
      for (const part of [
        stage(page),
        ...['Next step', 'Split', 'Restart from one leaf'].map((name) => button(page, name)),
      ])
        await expect(part).toBeInViewport({ ratio: 0.99 });
    }
  });
});
