// These tests go through the list of statistics, so they take in a new one without being edited.
import { describe, expect, test, vi } from 'vitest';
import { timelineOf } from '../../../src/core/indexed/shown.ts';
import { eachTree, MAX_ENUMERATED } from '../../../src/core/models/everyTree.ts';
import { sceneOf } from '../../../src/drawing/scene.ts';
import { STATISTICS, statisticsOf, valueOf } from '../../../src/statistics/all.ts';
import { knownLaw, shownAs } from '../../../src/statistics/laws/all.ts';
import { censusOf } from '../../../src/statistics/shared/census.ts';
import { distribution } from '../../../src/statistics/shared/distribution.ts';
import { groupTrees } from '../../../src/statistics/shared/groups.ts';
import { lensOf } from '../../../src/statistics/shared/lens.ts';
import { TreeView } from '../../../src/statistics/shared/treeView.ts';
import { law } from '../../../src/worker/laws.ts';
import { allTrees, gapWord, range, ranked, treeOfWord } from '../support/evolution.ts';
import { everyIndexedTree, shownAt } from '../support/indexedTrees.ts';
import { alertsOf, pageAt, textOf } from '../support/pageAt.ts';

vi.mock('../../src/worker/main.ts?worker', () => import('support/fakeWorker.ts'));

describe.each(['strong', 'weak'])('%s trees', (model) => {
  test.each(range(1, 7))('with %i leaves are each visited once', (n) => {
    const words = [];
    eachTree(model, n, ({ gaps }) => words.push(gaps.join()));
    expect(words.sort()).toEqual(
      allTrees(model, n)
        .map((tree) => gapWord(tree).join())
        .sort(),
    );
  });

  describe.each(statisticsOf(model))('%s', (name) => {
    const of = (tree) => valueOf(name, new TreeView(tree));

    test('has a lens that marks as many things as it measures, at every step', () => {
      for (const { indexed, tree } of everyIndexedTree(model, 5)) {
        expect(lensOf(shownAt(indexed, Infinity), name).value).toBe(of(ranked(tree)));
        for (const step of range(0, timelineOf(indexed).steps)) {
          const { marks } = sceneOf(indexed, { width: 800, height: 500, step, lens: name, future: step % 2 });
          const { value } = lensOf(shownAt(indexed, step), name);
          expect(marks.filter(({ data }) => data?.counted)).toHaveLength(value);
        }
      }
    });

    test.each(range(1, 6))('has the same counts in Laws and the Catalogue as the nested trees with %i leaves', (n) => {
      const values = allTrees(model, n).map((tree) => of(ranked(tree)));
      const counts = range(0, Math.max(...values)).map((k) => BigInt(values.filter((value) => value === k).length));
      expect(law({ model, parameter: name, n }).exact.counts).toEqual(counts);
      if (knownLaw(model, name)) expect(distribution(model, name, n)).toEqual(censusOf(model, name, n).counts);
      for (const { value, ranks } of groupTrees({ model, n, group: name }))
        expect(BigInt(ranks.length)).toBe(counts[value]);
      censusOf(model, name, n).examples.forEach((tree, value) => expect(of(tree)).toBe(value));
    });

    test('opens from a link', async () => {
      const links = { [`laws?parameter=${name}`]: shownAs(model, name), [`catalogue?group=${name}`]: name };
      for (const [link, shown] of Object.entries(links)) {
        const html = await pageAt(`${link}&model=${model}&n=4`);
        expect(alertsOf(html)).toEqual([]);
        expect(html).toContain(STATISTICS[shown].title);
      }
    });

    if (knownLaw(model, name)) return;
    test.each(['chart', 'law', 'table', 'why', 'trend'])('stands on a slide as a %s', async (part) => {
      // What a part does with a sample is the same for every statistic.
      for (const n of name === 'height' ? [5, 20] : [5])
        expect(alertsOf(await pageAt(`laws?model=${model}&parameter=${name}&n=${n}&part=${part}`, true))).toEqual([]);
    });

    test('is sampled past the sizes that are gone through, and says so', async () => {
      const link = `laws?model=${model}&parameter=${name}&n=${MAX_ENUMERATED[model] + 1}&part=chart`;
      const text = textOf(await pageAt(link, true));
      expect(text).toContain('estimated from 10,000 random trees');
      expect(text).not.toContain('Exact mean');
    });
  });
});

test('the edges above a leaf lead from it to a child of the root', () => {
  const view = new TreeView(treeOfWord([2, 1, 1, 3, 3, 4, 3]));
  expect(view.edgesAbove(6)).toEqual([{ edge: { leaf: 6 } }, { edge: { node: 5 } }, { edge: { node: 3 } }]);
  expect(view.rootChildren).toEqual([{ node: 0 }, { leaf: 2 }, { node: 3 }]);
});
