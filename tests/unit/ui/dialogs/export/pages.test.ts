import { describe, expect, test } from 'vitest';
import { DIRECTIONS } from '../../../../../src/core/indexed/directions.ts';
import { indexTree } from '../../../../../src/core/indexed/indexedTree.ts';
import { timelineOf } from '../../../../../src/core/indexed/shown.ts';
import { MODELS } from '../../../../../src/core/models/model.ts';
import { PAPERS } from '../../../../../src/drawing/paper.ts';
import { range, treeOfWord } from '../../../support/evolution.ts';
import { exported, species, textsOf, treeOf } from '../../../support/exports.ts';

const centimetresTall = ({ height, unit }) => (height * unit * 2.54) / 72;
const headingsOf = ({ marks }) => textsOf({ marks: marks.filter(({ bold }) => bold) }, 'sentence');

test('three steps with their choices fit one column', () => {
  const indexed = indexTree('weak', treeOfWord([2, 1, 3, 2, 2, 1, 3]));
  const { still, pages } = exported(indexed, {}, { format: 'svg', paper: PAPERS.column, steps: [1, 2, 3] });
  expect(centimetresTall(still)).toBeLessThanOrEqual(22);
  expect([pages, headingsOf(still).length]).toEqual([1, 6]);
});

test('the most steps go on to further pages, each a file of its own', () => {
  const choices = { format: 'tikz', paper: PAPERS.page, steps: range(1, 12), page: 1 };
  const file = exported(treeOf('strong', 13), {}, choices);
  expect(centimetresTall(file.still)).toBeLessThanOrEqual(22);
  expect(file.name).toBe(`tree-steps-page-2-of-${file.pages}.tex`);
});

describe.each(Object.entries(PAPERS))('for a %s', (_, paper) => {
  test.each(DIRECTIONS)('with time %s, a tree fits one page', (layout) => {
    for (const model of MODELS)
      for (const indexed of [treeOf(model, 8), treeOf(model, 70), treeOf(model, 200, species), treeOf(model, 700)]) {
        const { still, pages } = exported(indexed, { layout, plot: true }, { format: 'png', paper });
        expect(pages).toBe(1);
        expect(centimetresTall(still)).toBeLessThanOrEqual(paper.height);
      }
  });

  test.each(DIRECTIONS)('with time %s, steps fit their pages in readable type, and none is left out', (layout) => {
    for (const model of MODELS)
      for (const [indexed, count] of [
        [treeOf(model, 7), 3],
        [treeOf(model, 30, species), 1],
      ]) {
        const last = timelineOf(indexed).steps;
        const made = (choices) =>
          exported(indexed, { layout }, { format: 'png', steps: range(last - count + 1, last), ...choices });
        const first = made({ paper });
        const pages = range(0, first.pages - 1).map((page) => (page ? made({ paper, page }) : first).still);
        for (const page of pages) expect(centimetresTall(page)).toBeLessThanOrEqual(paper.height);
        expect(first.paper.type).toBeGreaterThanOrEqual(0.75 * paper.type);
        expect(first.cautions.join().includes(`${pages.length} pages`)).toBe(pages.length > 1);
        expect(pages.flatMap(headingsOf)).toHaveLength(2 * count);
      }
  });
});
