// The sheet's answers are judged by the evolution on nested arrays, which shares no code with the app.
import { group } from 'd3-array';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { readLecture } from '../../../../../src/formats/lecture/lecture.ts';
import text from '../../../../../src/ui/views/lecture/problems.md?raw';
import {
  allDraws,
  allTrees,
  childrenOf,
  growByDraws,
  insertByDraws,
  LEAF,
  nodesOf,
  partitionOf,
  range,
  shapeOf,
} from '../../../support/evolution.ts';
import { alertsOf, pageAt, textOf } from '../../../support/pageAt.ts';
import { evaluate } from '../laws/evaluate.ts';

vi.mock('../../../../../src/worker/main.ts?worker', () => import('../../../support/fakeWorker.ts'));

const { slides } = readLecture(text);
const solutionOf = (number) => slides.find(({ title }) => title === `Problem ${number}: solution`).source;
/** The sentence in bold that answers a problem. */
const answerOf = (number) => /\*\*(.*?)\*\*/.exec(solutionOf(number))[1];
/** The value of the last formula in that sentence, or of its right-hand side. */
const answerAt = (number, names, place = -1) =>
  evaluate([...answerOf(number).matchAll(/\$(.*?)\$/g)].at(place)[1].split('=').at(-1), names);

const sum = (values) => values.reduce((a, b) => a + b, 0);
const mean = (values) => sum(values) / values.length;
const factorial = (n) => range(1, n).reduce((a, b) => a * b, 1);
const lawOf = (values) => values.toSorted((a, b) => a - b);
const depthsOf = (tree) =>
  tree === LEAF ? [0] : childrenOf(tree).flatMap((child) => depthsOf(child).map((d) => d + 1));
const minimaOf = (row) => row.filter((value, i) => row.slice(0, i).every((before) => before > value)).length;
const isCherry = (node) => node.length === 3 && childrenOf(node).every((child) => child === LEAF);

describe.each(range(2, 7))('with %i leaves', (n) => {
  const [strong, weak] = [allTrees('strong', n), allTrees('weak', n)];
  const grown = allDraws(n).map((draws) => ({ depths: depthsOf(growByDraws(draws)), row: insertByDraws(draws) }));

  test('1: the tallest trees', () => {
    expect(strong.filter((tree) => Math.max(...depthsOf(tree)) === n - 1)).toHaveLength(answerAt(1, { n }));
  });

  test('2: a wide root', () => {
    expect(answerOf(2)).toContain('$2/k!$');
    for (const k of range(2, n))
      expect(mean(strong.map((tree) => Number(childrenOf(tree).length >= k)))).toBeCloseTo(2 / factorial(k), 12);
    expect(solutionOf(2)).toContain('$n!/8$ trees');
    if (n >= 4) expect(strong.filter((tree) => childrenOf(tree).length === 3)).toHaveLength(factorial(n) / 8);
  });

  test('3: the first leaf', () => {
    expect(answerOf(3)).toContain('left-to-right minima');
    expect(grown.map(({ depths }) => depths[0])).toEqual(grown.map(({ row }) => minimaOf(row)));
  });

  test('4: strong or not', () => {
    expect(answerOf(4)).toContain('no block has an element of an earlier block between two of its own');
    const isBroken = (block, earlier) => earlier.some((gap) => block[0] < gap && gap < block.at(-1));
    const passes = (blocks) => !blocks.some((block, i) => isBroken(block, blocks.slice(0, i).flat()));
    expect(
      weak
        .filter((tree) => passes(partitionOf(tree)))
        .map(String)
        .sort(),
    ).toEqual(strong.map(String).sort());
  });

  test('5: the root and the last block', () => {
    expect(answerOf(5)).toContain('the same law, but they are not always equal');
    const [arities, lasts] = [
      weak.map((tree) => childrenOf(tree).length),
      weak.map((tree) => partitionOf(tree).at(-1).length + 1),
    ];
    expect(lawOf(arities)).toEqual(lawOf(lasts));
    expect(String(arities) === String(lasts)).toBe(n < 4);
  });

  test('6: depth and nodes', () => {
    const depths = strong.map((tree) => depthsOf(tree)[0]);
    expect(lawOf(depths)).toEqual(lawOf(strong.map((tree) => answerAt(6, { n, N: nodesOf(tree).length }, 1))));
    expect(mean(depths)).toBeCloseTo(answerAt(6, { H_n: sum(range(1, n).map((i) => 1 / i)) }), 12);
  });

  test('7: the first leaf of a weak tree', () => {
    expect(answerOf(7)).toContain('left records');
    expect(weak.map((tree) => depthsOf(tree)[0])).toEqual(
      weak.map((tree) => minimaOf(partitionOf(tree).map((block) => Math.min(...block)))),
    );
  });

  test('8: the last leaf', () => {
    expect(answerOf(8)).toContain('the same law, but they are not always equal');
    const [depths, minima] = [
      grown.map(({ depths }) => depths.at(-1)),
      grown.map(({ row }) => minimaOf(row.toReversed()) - 1),
    ];
    expect(lawOf(depths)).toEqual(lawOf(minima));
    expect(String(depths) === String(minima)).toBe(n < 3);
  });

  test('9: the histories of a shape', () => {
    expect(answerOf(9)).toContain('$\\ell!/P$');
    for (const histories of group(strong, shapeOf).values()) {
      const nodes = nodesOf(histories[0]);
      const product = nodes.reduce((sofar, node) => sofar * nodesOf(node).length, 1);
      expect(histories).toHaveLength(factorial(nodes.length) / product);
    }
  });

  if (n < 3) return;
  test('10: cherries', () => {
    expect(mean(strong.map((tree) => nodesOf(tree).filter(isCherry).length))).toBeCloseTo(answerAt(10, { n }), 12);
  });
});

test('the counterexamples in the solutions are right', () => {
  const tree = allTrees('weak', 4).find((tree) => partitionOf(tree).join('|') === '1|2,3');
  expect(childrenOf(tree)).toHaveLength(2);
  const draws = allDraws(3).find((draws) => insertByDraws(draws).join(' ') === '1 3 2');
  expect(depthsOf(growByDraws(draws)).at(-1)).toBe(2);
});

test('each problem is put, tested, hinted at and solved, in that order', () => {
  for (const number of range(1, 10)) {
    const own = slides.filter(({ title }) => new RegExp(`^Problem ${number}\\b`).test(title));
    const [put, tested, hinted, ...solved] = own;
    expect([put.figures.length, tested.figures.length]).toEqual([1, 1]);
    expect(hinted.source.match(/^::: hint \d$/gm)).toHaveLength(3);
    expect(solved.length).toBeGreaterThan(0);
    for (const { source } of solved) expect(source).toMatch(/^\s*## .*\s+::: solution\n(?:(?!:::)[^])*:::\s*$/);
  }
});

test('no slide has a fault', async () => {
  await pageAt('learn');
  const { faultsOf } = await import('../../../../../src/ui/views/lecture/faults.ts');
  expect(slides.flatMap(faultsOf)).toEqual([]);
});

test.each(slides.flatMap(({ figures }) => figures.map(({ link }) => link)))(
  'the figure %s opens, and gives no verdict unasked',
  async (link) => {
    const html = await pageAt(link.slice(2), true);
    expect(alertsOf(html)).toEqual([]);
    expect(textOf(html)).not.toMatch(/same law|Equal on every tree|is right from/);
  },
);

test('a formula is shown with the titles of its statistics', async () => {
  const shown = textOf(await pageAt('laws?model=weak&parameter=internalNodes-levels&ask=guess&hide=1', true));
  expect(shown).toMatch(/nodes − Levels/i);
  expect(shown).not.toContain('internalNodes');
});

test.each(['learn', 'lecture'])('the page %s leads to the sheet', async (link) => {
  expect(await pageAt(link)).toContain('href="#/lecture/problems"');
});

test('so does the end of the last lesson', async () => {
  const { LESSONS, screenLink } = await import('../../../../../src/lessons/course.ts');
  const last = LESSONS.at(-1);
  expect(await pageAt(screenLink(last, last.screens.length - 1).slice(2))).toContain('href="#/lecture/problems"');
});

test('as a page, the sheet shows its problems and no word of a hint or a solution', async () => {
  await pageAt('learn');
  const { Markdown } = await import('../../../../../src/ui/widgets/Markdown.tsx');
  const shown = (slide) => textOf(renderToStaticMarkup(createElement(Markdown, { tokens: slide.body })));
  for (const slide of slides) {
    if (slide.title.endsWith('hints')) expect(shown(slide)).toBe('Hint 1Hint 2Hint 3');
    else if (slide.title.includes('solution')) expect(shown(slide)).toBe('Solution');
    else expect(shown(slide)).not.toMatch(/:::|\*\*/);
  }
  expect(shown(slides.find(({ title }) => title.startsWith('Problem 1.')))).toContain('How many strong trees');
});
