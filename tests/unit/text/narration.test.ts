import { expect, test } from 'vitest';
import { indexTree } from '../../../src/core/indexed/indexedTree.ts';
import { timelineOf } from '../../../src/core/indexed/timeline.ts';
import { narrate } from '../../../src/text/narration.ts';
import { expand, gapWord, measuresOf, partitionOf, range, sizeOf, treeOfWord } from '../support/evolution.ts';
import { everyIndexedTree, familyOf, stagesByDraw, stagesByLevel } from '../support/indexedTrees.ts';

/** Does to a tree what a sentence says, given as pairs of a leaf and the number of leaves it splits into. */
const obey = (tree, splits) =>
  expand(
    tree,
    range(1, sizeOf(tree)).map((leaf) => Number(new Map(splits).get(String(leaf)) ?? 1)),
  );

test('doing what each sentence says grows the weak tree', () => {
  for (const { indexed, tree } of everyIndexedTree('weak')) {
    const stages = stagesByLevel(tree);
    for (const step of range(1, stages.length - 1)) {
      const { heading, sentence, working } = narrate(indexed, timelineOf(indexed), step);
      const splits = [...sentence.matchAll(/leaf (\d+) (?:splits )?into (\d+)/g)].map((match) => match.slice(1));
      const newest = familyOf(stages[step]).filter(({ level }) => level === step);
      const set = (numbers) => `{${numbers.join(', ')}}`;
      expect(heading).toBe(`Step ${step} of ${stages.length - 1}.`);
      expect(obey(stages[step - 1], splits)).toEqual(stages[step]);
      expect(sentence).toContain(`Block ${set(partitionOf(tree)[step - 1])} makes ${newest.length} run`);
      expect(working.normalised).toBe(set(partitionOf(stages[step])[step - 1]));
      expect(working.runs).toBe(newest.map(({ gaps }) => set(gaps.map((gap) => gap + 1))).join(' '));
    }
  }
});

test('each draw of a strong tree is told with its value, leaf and level', () => {
  for (const { indexed, draws } of everyIndexedTree('strong')) {
    const stages = stagesByDraw(draws);
    for (const i of range(3, draws.length)) {
      const { heading, sentence } = narrate(indexed, timelineOf(indexed), i - 1);
      const [k, { levels }] = [draws[i - 1], measuresOf(stages[i - 1])];
      expect(heading).toBe(`Leaf ${i} of ${draws.length}.`);
      expect(sentence.match(/\d+/g).map(Number)).toEqual(k === i ? [i, levels] : [i, k, k, levels]);
      expect(sentence).toMatch(k === i ? /gains a leaf/ : /splits/);
    }
  }
});

test('doing what each sentence says grows the strong tree a node at a time', () => {
  for (const { indexed, tree } of everyIndexedTree('strong')) {
    const stages = stagesByLevel(tree);
    for (const step of range(1, stages.length - 1)) {
      const { sentence } = narrate(indexed, timelineOf(indexed, true), step);
      const [, leaf = '1', arity] = /leaf (?:(\d+) )?splits into .* with (\d+) leaves/.exec(sentence);
      expect(obey(stages[step - 1], [[leaf, arity]])).toEqual(stages[step]);
      expect(sentence).toContain(
        step === 1 ? `1 to ${arity}` : `The value ${sizeOf(stages[step - 1]) + 1} lands in position ${leaf}`,
      );
      expect(sentence).toContain(String(gapWord(stages[step]).length + 1));
    }
  }
});

test('a lone leaf is told as such in both models', () => {
  for (const model of ['strong', 'weak']) {
    const indexed = indexTree(model, treeOfWord([]));
    expect(narrate(indexed, timelineOf(indexed), 0).sentence).toContain('This tree is a single leaf');
  }
});

test('large numbers in one sentence are all grouped', () => {
  const indexed = indexTree('strong', treeOfWord([...Array(1500).fill(1), 2, 2]));
  expect(narrate(indexed, timelineOf(indexed, true), 2).sentence).toContain(
    'The value 1,502 lands in position 1,501, then 1,503 at the end',
  );
});
