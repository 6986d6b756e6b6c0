// Hundreds of seeded random moves over the whole app. After each one, whatever Explore shows must agree with itself.
import { Random } from '../../src/core/numbers/random.ts';
import { calledFor } from '../unit/support/calledFor.ts';
import { expect, open, test } from './support.js';

const MOVES = 150;
const SEED = 1;
const KEYS = [
  'n',
  's',
  'a',
  'b',
  'j',
  'l',
  'x',
  'q',
  't',
  '2',
  'u',
  'd',
  ' ',
  ' ',
  '+',
  '0',
  'Home',
  'End',
  'ArrowLeft',
  'ArrowRight',
  'Escape',
  'Backspace',
];
const SIZES = [
  [1440, 900],
  [390, 844],
  [768, 1024],
  [720, 450],
  [1920, 1080],
];
const LINKS = [
  ...['strong', 'weak'].flatMap((model) =>
    [1, 2, 7, 12, 40, 700].map((n) => `#/explore?model=${model}&n=${n}&seed=${n}`),
  ),
  '#/explore?model=weak&n=9&seed=3&autoplay=1&speed=4',
  '#/explore?perm=4,1,2,5,3&edit=1',
  '#/explore?partition=2|1,3&names=a|b|c|d&present=1',
  '#/catalogue',
  '#/catalogue/counts',
  '#/catalogue/map?n=5',
  '#/laws?n=1',
  '#/laws?model=weak&n=30',
  '#/learn',
  '#/practice',
];

/** Runs in the page: presses a control, or moves a slider a little way. */
function useControl([which, amount]) {
  const scope = document.querySelector('dialog[open]') ?? document;
  const controls = [
    ...scope.querySelectorAll('button, a[href^="#"], summary, input[type=checkbox], input[type=range]'),
  ].filter(
    // These leave the page, or take long.
    (control) =>
      control.checkVisibility() &&
      !/Choose a file|Print|Download|Save|Copy|100,000|Present/.test(control.ariaLabel ?? control.textContent),
  );
  const control = controls[which % controls.length];
  if (control?.type !== 'range') return control?.click();
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(control, amount % 25);
  control.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Runs in the page: what Explore shows at one instant. */
function snapshot() {
  const stage = document.querySelector('[aria-label="The tree"] [data-testid=stage]');
  const field = document.querySelector('main textarea');
  const numbers = (name) => [...stage.querySelectorAll(`[data-${name}]`)].map((mark) => Number(mark.dataset[name]));
  // A tree that is playing is on a canvas, and its SVG waits until it rests.
  const playing = stage?.querySelector('[data-stale]') && document.querySelector('[aria-label="Pause"]');
  return {
    fault: /ran into a fault.*/.exec(document.body.textContent)?.[0],
    // React keeps the old stage, hidden, while the code of the next one loads.
    shown: field &&
      !playing &&
      stage?.querySelector('svg.picture')?.checkVisibility() && {
        text: field.value,
        strong: field.labels[0].textContent === 'Permutation',
        step: document.querySelector('[data-scrubber]').valueAsNumber,
        byNode: /by=node/.test(location.hash) && !document.querySelector('[data-asking]'),
        levels: numbers('level'),
        row: numbers('row'),
        shapeOnly: new URLSearchParams(location.hash.split('?')[1]).has('shape'),
        zoomed:
          /zoom=|clade=/.test(location.hash) ||
          Boolean(document.querySelector('[aria-label="Fit"], [class*=_breadcrumb]')),
      },
  };
}

/** Whether the picture has room for the whole row at every size of window. */
const hasRoom = ({ text, shapeOnly, zoomed }) => !shapeOnly && !zoomed && (text.match(/\d+/g) ?? []).length <= 14;

/** What the picture gets wrong. While a step is in its beats, it is still that of the step before. */
function disagreement({ shown }) {
  if (!shown) return undefined;
  const { levels, row } = calledFor(shown);
  const sorted = (numbers) => numbers.toSorted((a, b) => a - b).join();
  // A zoomed picture shows only some of its nodes, and a crowded row only some of its numbers.
  if (shown.zoomed ? shown.levels.some((level) => !levels.includes(level)) : sorted(shown.levels) !== sorted(levels))
    return { levels, drawn: shown.levels };
  const wanted = hasRoom(shown) ? row : row.filter((number) => shown.row.includes(number));
  return wanted.join() === shown.row.join() ? undefined : { row, drawn: shown.row };
}

test(`${MOVES} random moves keep the tree and its matching object in agreement`, async ({ page }) => {
  test.setTimeout(400_000);
  const random = new Random(SEED);
  const any = (list) => list[random.below(list.length)];
  const goTo = (hash) => page.evaluate((hash) => (location.hash = hash), hash);
  const click = (name) =>
    page.evaluate(
      (name) => [...document.querySelectorAll('button')].find((button) => button.textContent === name)?.click(),
      name,
    );
  const press = () => page.evaluate(useControl, [random.bits(), random.bits()]);
  const type = () => page.keyboard.press(any(KEYS));
  const moves = [
    ...[press, press, press, press, type, type, type],
    () => goTo(any(LINKS)),
    () => goTo(any(LINKS)),
    () => click('Play').then(() => click(any(['Strong', 'Weak']))),
    () => page.mouse.click(random.below(page.viewportSize().width), 200 + random.below(240)),
    () => page.evaluate(() => navigation.canGoBack && history.back()),
    () => page.setViewportSize((([width, height]) => ({ width, height }))(any(SIZES))),
    () => goTo('#/explore?n=3000000&seed=1').then(() => click('Cancel')),
  ];

  // The page's own seeds come from the test's too.
  await page.addInitScript((state) => {
    crypto.getRandomValues = (words) => words.map(() => (state = Math.imul(state, 1664525) + 1013904223) >>> 0);
  }, SEED);
  await open(page);
  let [checked, wholeRows] = [0, 0];
  for (let move = 0; move < MOVES; move++) {
    await any(moves)();
    const { fault, shown } = await page.evaluate(snapshot);
    const where = `after move ${move}, at ${page.url().slice(0, 200)}`;
    expect(fault, where).toBeUndefined();
    if (!shown) continue;
    let seen;
    await expect
      .poll(async () => disagreement((seen = await page.evaluate(snapshot))), { message: where, intervals: [50] })
      .toBeUndefined();
    checked++;
    if (seen.shown && seen.shown.row.length > 2 && hasRoom(seen.shown)) wholeRows++;
  }
  expect(checked).toBeGreaterThan(MOVES / 5);
  expect(wholeRows).toBeGreaterThan(MOVES / 10);
});
