import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { indexTree } from '../../../src/core/indexed/indexedTree.ts';
import { hasChoices, timelineOf } from '../../../src/core/indexed/shown.ts';
import { allTrees, measuresOf, range, treeOfWord } from '../support/evolution.ts';

vi.mock('../../../src/worker/main.ts?worker', () => import('../support/fakeWorker.ts'));
vi.stubGlobal('location', { hash: '', href: 'http://localhost/' });
vi.stubGlobal('addEventListener', () => {});
vi.stubGlobal('matchMedia', () => Object.assign(new EventTarget(), { matches: false }));
const { factorMarks } = await import('../../../src/figures/equations/factors.tsx');
const { biasedLevels, levelsByPole, poleAt } = await import('../../../src/figures/equations/pole.tsx');
const { productFigure } = await import('../../../src/figures/equations/product.tsx');
const { SCHRODER } = await import('../../../src/figures/equations/schroder.tsx');
const { figureGrid } = await import('../../../src/figures/trees/TreeCard.tsx');
const { Groups } = await import('../../../src/figures/trees/Groups.tsx');
const { SPECIFICATIONS, steppedMoves } = await import('../../../src/ui/proofs/terms.ts');

const sum = (values) => values.reduce((a, b) => a + b, 0);

test.each([0.2, 1, 5])('with the bias %d, the bars are the trees’ weights, and their mean follows the pole', (u) => {
  const levels = allTrees('weak', 6).map((tree) => measuresOf(tree).levels);
  const weightOf = (some) => sum(some.map((k) => u ** k));
  expect(biasedLevels(6, u)).toEqual(
    range(0, 5).map((k) => expect.closeTo(weightOf(levels.filter((other) => other === k)) / weightOf(levels), 9)),
  );
  expect(u * Math.expm1(poleAt(u))).toBeCloseTo(1, 12);
  const mean = sum(biasedLevels(100, u).map((chance, k) => chance * k));
  // The pole’s residue is 1/(1 + u), which lowers the mean by a constant.
  expect(levelsByPole(100, u) - mean).toBeCloseTo(u / (1 + u), 6);
});

test.each(range(3, 6))('the weights drawn under the moves to %i leaves multiply to the trees’ polynomial', (n) => {
  const { marks, width, height } = factorMarks({ model: 'strong', n }, { width: 500, height: 480, theme: 'light' });
  const weights = marks.filter(({ text }) => text?.startsWith('×'));
  const rows = [...new Set(weights.map(({ y }) => y))].map((y) => weights.filter((mark) => mark.y === y));
  const u = 7;
  const product = rows.reduce((sofar, row) => sofar * sum(row.map(({ text }) => (text === '× u' ? u : 1))), 1);
  expect(product).toBe(sum(allTrees('strong', n).map((tree) => u ** measuresOf(tree).internalNodes)));
  expect(width).toBeLessThanOrEqual(500);
  expect(height).toBeLessThanOrEqual(480);
});

test('the product of strong trees outlines a strong rank, and never a weak one', () => {
  const chosen = (model) => productFigure.Picture({ state: { model, n: 4, rank: 5n } }).props.chosen;
  expect([chosen('strong'), chosen('weak')]).toEqual([5n, undefined]);
});

test('until the first press, every shape’s group is alike, so none tells how many histories it has', () => {
  const html = (step) =>
    renderToStaticMarkup(
      createElement(Groups, {
        listing: { model: 'strong', n: 4, group: 'shape' },
        grid: figureGrid(4),
        step,
        alone: true,
      }),
    );
  expect(html(0).match(/tree-group/g)).toHaveLength(11);
  expect(html(0)).not.toMatch(/tree-card|histor/);
  expect(html(1).match(/tree-card/g)).toHaveLength(12);
});

test('a clicker opens an equation on several trees, not on a lone leaf', () => {
  const opening = [SCHRODER, SPECIFICATIONS.strong, SPECIFICATIONS.weak].map((one) => steppedMoves(one)[0].name);
  expect(opening).toEqual(['A root with two subtrees', 'Point at a leaf', 'Replace every leaf at once']);
});

test.each([
  ['strong', false, true],
  ['strong', true, false],
  ['weak', true, true],
])('a step of a %s tree (by node: %s) offers its choices: %s', (model, byNode, offers) => {
  const indexed = indexTree(model, treeOfWord([2, 1, 1, 3]));
  expect(hasChoices({ indexed, timeline: timelineOf(indexed, byNode) }, 2)).toBe(offers);
});
