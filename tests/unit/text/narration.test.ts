import { expect, test } from 'vitest';
import { indexTree } from '../../../src/core/indexed/indexedTree.ts';
import { timelineOf } from '../../../src/core/indexed/shown.ts';
import { strongLines, weakLines } from '../../../src/text/algorithms.ts';
import { narrate } from '../../../src/text/narration.ts';
import { expand, measuresOf, partitionOf, range, sizeOf, treeOfWord } from '../support/evolution.ts';
import { everyIndexedTree, familyOf, shownAt, stagesByDraw, stagesByLevel } from '../support/indexedTrees.ts';

const at =
  (indexed, step, byNode = false, bias = undefined) =>
  (beat) =>
    shownAt(indexed, step + Number(beat === 'ask'), beat, { byNode, bias });
const tell = (shown, beat = 'grow', shape = false) => narrate(shown(beat), shape);
const numbersIn = (text) => text.match(/\d+/g).map(Number);
const set = (numbers) => `{${numbers.join(', ')}}`;
const litLine = ({ lines, lit }) => lines[lit];

/** Does to a tree what a sentence says, given as pairs of a leaf and the number of leaves it splits into. */
const obey = (tree, splits) =>
  expand(
    tree,
    range(1, sizeOf(tree)).map((leaf) => Number(new Map(splits).get(String(leaf)) ?? 1)),
  );

test('doing what the beats of each step say grows the weak tree', () => {
  for (const { indexed, tree } of everyIndexedTree('weak')) {
    const stages = stagesByLevel(tree);
    for (const step of range(1, stages.length - 1)) {
      const told = ['offer', 'choose', 'grow'].map((beat) => tell(at(indexed, step), beat));
      for (const { heading, sentence } of told) {
        expect(heading).toBe(`Level ${step} of ${stages.length - 1}.`);
        expect(sentence).toContain(`Block ${set(partitionOf(tree)[step - 1])}`);
      }
      const leaves = numbersIn(told[1].sentence.split('under')[1]);
      const spans = [...told[2].sentence.matchAll(/(\d+)\u2060–\u2060(\d+)/g)].map((span) => span.slice(1).map(Number));
      const newest = familyOf(stages[step]).filter(({ level }) => level === step);
      expect(spans).toEqual(newest.map(({ firstLeaf, lastLeaf }) => [firstLeaf + 1, lastLeaf + 1]));
      expect(
        obey(
          stages[step - 1],
          spans.map(([from, to], i) => [String(leaves[i]), to - from + 1]),
        ),
      ).toEqual(stages[step]);
    }
  }
});

test('each draw of a strong tree is told with its value, place and level', () => {
  for (const { indexed, draws } of everyIndexedTree('strong')) {
    const stages = stagesByDraw(draws);
    for (const i of range(3, draws.length)) {
      const { heading, sentence } = tell(at(indexed, i - 1));
      const [k, { levels }] = [draws[i - 1], measuresOf(stages[i - 1])];
      expect(heading).toBe(`From ${i - 1} leaves to ${i}.`);
      expect(numbersIn(sentence)).toEqual(k === i ? [i, levels] : [i, k, k, levels]);
      expect(sentence).toMatch(k === i ? /gained a leaf/ : /split/);
      expect(tell(at(indexed, i - 1, false, 1), 'offer').sentence).toContain(`${i} places, each with chance 1/${i}`);
      expect(tell(at(indexed, i - 1), 'choose').sentence).toContain(k === i ? 'widens' : `splits leaf ${k}`);
      const asked = tell(at(indexed, i - 2), 'ask');
      expect([asked.heading, numbersIn(asked.sentence)]).toEqual([heading, [i, i]]);
    }
  }
});

test('doing what each sentence says grows the strong tree a node at a time', () => {
  for (const { indexed, tree } of everyIndexedTree('strong')) {
    const stages = stagesByLevel(tree);
    for (const step of range(1, stages.length - 1)) {
      const [leaf, arity] = numbersIn(tell(at(indexed, step, true), 'grow', true).sentence);
      expect(obey(stages[step - 1], [[String(leaf), arity]])).toEqual(stages[step]);
      const { sentence } = tell(at(indexed, step, true));
      expect(sentence).toContain(
        step === 1 ? 'root' : `The value ${sizeOf(stages[step - 1]) + 1} went to place ${leaf}`,
      );
      expect(sentence).toContain(String(sizeOf(stages[step])));
    }
  }
});

test.each([
  ['strong', false],
  ['strong', true],
  ['weak', false],
])('the shape of a %s tree (by node: %s) is told without a word of levels', (model, byNode) => {
  for (const { indexed } of everyIndexedTree(model, 5)) {
    for (const step of range(0, timelineOf(indexed, byNode).steps)) {
      for (const beat of step === 0 ? ['ask', 'grow'] : ['ask', 'offer', 'choose', 'grow'])
        expect(tell(at(indexed, step, byNode, 1), beat, true).sentence).not.toMatch(/level|undefined|NaN/i);
    }
  }
});

test('each beat of a strong step lights the line of the algorithm that it carries out', () => {
  for (const { indexed, draws } of everyIndexedTree('strong', 5)) {
    const lit = (step, beat) => litLine(strongLines(at(indexed, step, false, 1)(beat)));
    expect(lit(0, 'grow').text).toMatch(/^Start/);
    expect(lit(0, 'ask').text).toMatch(/root/);
    if (draws.length > 1) expect(lit(1, 'grow').text).toMatch(/root/);
    for (const i of range(3, draws.length)) {
      const [k, { levels }] = [draws[i - 1], measuresOf(stagesByDraw(draws)[i - 1])];
      expect([lit(i - 2, 'ask'), lit(i - 1, 'offer'), lit(i - 1, 'choose'), lit(i - 1, 'grow')]).toMatchObject([
        { text: expect.stringMatching(/^For each/), values: `i = ${i}` },
        { text: expect.stringMatching(/^For each/), values: `i = ${i}` },
        { text: expect.stringMatching(/^Draw/), values: `k = ${k}` },
        k === i
          ? { text: expect.stringMatching(/^If k = i/), values: `level ${levels}` }
          : { text: expect.stringMatching(/^If k < i/), values: `leaf ${k}, level ${levels}` },
      ]);
    }
  }
});

test('each beat of a weak step lights the line of the algorithm that it carries out', () => {
  for (const { indexed, tree } of everyIndexedTree('weak', 5)) {
    const lit = (step, beat) => litLine(weakLines(at(indexed, step, false, 1)(beat)));
    const stages = stagesByLevel(tree);
    expect(lit(0, 'grow').text).toMatch(/^Draw/);
    for (const step of range(1, stages.length - 1)) {
      const runs = familyOf(stages[step])
        .filter(({ level }) => level === step)
        .map(({ gaps }) => set(gaps.map((gap) => gap + 1)));
      expect([lit(step - 1, 'ask'), lit(step, 'offer'), lit(step, 'choose')]).toMatchObject([
        { text: expect.stringMatching(/^For each/), values: 'which block?' },
        { text: expect.stringMatching(/^For each/), values: set(partitionOf(tree)[step - 1]) },
        { text: expect.stringMatching(/^Normalise/), values: runs.join(' ') },
      ]);
      const splits = [...lit(step, 'grow').values.matchAll(/leaf (\d+) into (\d+)/g)].map((match) => match.slice(1));
      expect(obey(stages[step - 1], splits)).toEqual(stages[step]);
    }
  }
});

test('a lone leaf is told as such in both models', () => {
  for (const model of ['strong', 'weak']) {
    const indexed = indexTree(model, treeOfWord([]));
    expect(tell(at(indexed, 0)).sentence).toContain('This tree is a single leaf');
  }
});

test('large numbers in one sentence are all grouped', () => {
  const indexed = indexTree('strong', treeOfWord([...Array(1500).fill(1), 2, 2]));
  expect(tell(at(indexed, 2, true)).sentence).toContain(
    'The value 1,502 went to place 1,501, so leaf 1,501 split into a node on level 2. Then 1,503 went',
  );
});

test.each(['strong', 'weak'])(
  'played backwards, the sentence and the lit line of a %s tree are about one level',
  (model) => {
    for (const { indexed, tree } of everyIndexedTree(model, 5)) {
      const { levels } = measuresOf(tree);
      const listing = (level, beat) =>
        (model === 'strong' ? strongLines : weakLines)(shownAt(indexed, level, beat, { byNode: true }));
      for (const level of range(1, levels)) {
        expect(narrate(shownAt(indexed, level, 'merge', { byNode: true })).sentence).toContain(`on level ${level}`);
        expect(listing(level, 'merge')).toEqual(listing(level, 'grow'));
      }
      if (levels > 1) expect(listing(levels + 1, 'merge').lit).toBe(-1);
    }
  },
);

test('a clade says when it will first split, and which steps happen outside it', () => {
  const indexed = indexTree('strong', treeOfWord([2, 1, 1, 3, 3, 4, 3]));
  const sentence = (step, clade, beat) => narrate(shownAt(indexed, step, beat, { clade })).sentence;
  const [late, early] = [
    { firstLeaf: 3, lastLeaf: 7 },
    { firstLeaf: 0, lastLeaf: 1 },
  ];
  expect(sentence(2, late)).toContain('This clade is one line until level 3.');
  expect(sentence(3, late, 'ask')).not.toContain('step 4');
  expect(sentence(5, late)).not.toContain('clade');
  expect(sentence(5, early)).toContain('outside this clade');
});

test('a weak step’s chance is the share of trees that split the leaves as its sentence says', () => {
  const trees = [...everyIndexedTree('weak')].filter(({ tree }) => sizeOf(tree) === 5);
  const stagesOf = ({ tree }) => stagesByLevel(tree).map((stage) => JSON.stringify(stage));
  const all = trees.map(stagesOf);
  for (const { indexed, tree } of trees) {
    const stages = stagesByLevel(tree);
    for (let step = 1; step < stages.length; step++) {
      const { sentence } = tell(at(indexed, step, false, 1), 'choose');
      const [, leaves, sizes, percent] = /under (.*)\. On.* into (.*) had chance (.*)%/.exec(sentence);
      expect(tell(at(indexed, step, false, 1)).sentence).toContain(`That splitting had chance ${percent}%.`);
      const splits = numbersIn(leaves).map((leaf, i) => [String(leaf), numbersIn(sizes)[i]]);
      const reached = all.filter((other) => other[step - 1] === JSON.stringify(stages[step - 1]));
      const agreeing = reached.filter((other) => other[step] === JSON.stringify(obey(stages[step - 1], splits)));
      expect(Math.abs(Number(percent) - (100 * agreeing.length) / reached.length)).toBeLessThanOrEqual(0.5);
    }
  }
});

test.each(['strong', 'weak'])('Ask says that an answer changes a %s tree, just when steps would be lost', (model) => {
  const { indexed } = [...everyIndexedTree(model)].at(-1);
  const { steps } = timelineOf(indexed);
  expect(tell(at(indexed, steps - 1), 'ask').sentence).toContain('change the tree');
  expect(tell(at(indexed, steps), 'ask').sentence).not.toContain('change the tree');
});
