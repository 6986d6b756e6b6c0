import { expect, test } from 'vitest';
import { indexTree } from '../../../src/core/indexed/indexedTree.ts';
import { captionOf } from '../../../src/text/caption.ts';
import { gapWord, measuresOf, partitionOf, range, sizeOf, treeOfWord } from '../support/evolution.ts';
import { everyIndexedTree, familyOf, stagesByDraw, stagesByLevel } from '../support/indexedTrees.ts';

const numbersTold = (indexed, part) => captionOf(indexed, part).match(/\d+/g).map(Number);

/** A node's number of children, and that of its leaves where it is larger. */
const sizesOf = ({ children, firstLeaf, lastLeaf }) => [...new Set([children.length, lastLeaf - firstLeaf + 1])];

test('the captions of a weak tree give the numbers of its nodes, leaves, levels and gaps', () => {
  for (const { indexed, tree } of everyIndexedTree('weak')) {
    const family = familyOf(tree);
    for (const { part, level, gaps, children, parent, ...clade } of family) {
      expect(numbersTold(indexed, part)).toEqual(
        gaps
          ? [level, ...sizesOf({ children, ...clade }), ...gaps.map((gap) => gap + 1), level]
          : [part.index + 1, sizeOf(tree), ...(parent ? [parent.level] : [])],
      );
    }
    partitionOf(tree).forEach((block, i) => {
      const nodes = family.filter(({ level }) => level === i + 1).length;
      expect(numbersTold(indexed, { kind: 'level', index: i + 1 })).toEqual([
        i + 1,
        ...block,
        ...(nodes > 1 ? [nodes] : []),
      ]);
    });
    gapWord(tree).forEach((level, index) => {
      expect(numbersTold(indexed, { kind: 'gap', index })).toEqual([index + 1, index + 1, index + 2, level, level]);
    });
  }
});

test('the captions of a strong tree name the values that made and widened each node', () => {
  for (const { indexed, tree, draws } of everyIndexedTree('strong')) {
    const levelOfValue = stagesByDraw(draws).map((stage) => measuresOf(stage).levels);
    for (const { part, level, ...node } of familyOf(tree).filter(({ gaps }) => gaps)) {
      const [maker, ...rest] = range(2, draws.length).filter((value) => levelOfValue[value - 1] === level);
      const story = [
        ...(level === 1 ? [1, 2] : [maker, draws[maker - 1]]),
        ...(rest.length > 2 ? [rest[0], rest.at(-1)] : rest),
      ];
      expect(numbersTold(indexed, part)).toEqual([level, ...sizesOf(node), ...story]);
      expect(numbersTold(indexed, { kind: 'level', index: level })).toEqual([level, ...story]);
    }
    for (const index of range(3, draws.length)) {
      const k = draws[index - 1];
      expect(numbersTold(indexed, { kind: 'value', index })).toEqual([
        index,
        levelOfValue[index - 1],
        index,
        ...(k === index ? [] : [k, k]),
      ]);
    }
  }
});

test('while a tree grows, a leaf is told as it stands, and a node as it will be', () => {
  for (const { indexed, tree } of everyIndexedTree('weak', 5)) {
    const word = gapWord(tree);
    stagesByLevel(tree)
      .slice(0, -1)
      .forEach((stage, step) => {
        const firstLeaves = range(0, word.length).filter((leaf) => leaf === 0 || word[leaf - 1] <= step);
        for (const { part, parent } of familyOf(stage).filter(({ gaps }) => !gaps)) {
          const caption = captionOf(indexed, { kind: 'leaf', index: firstLeaves[part.index] }, sizeOf(stage));
          expect(caption.match(/\d+/g).map(Number)).toEqual([
            part.index + 1,
            sizeOf(stage),
            ...(parent ? [parent.level] : []),
          ]);
        }
        expect(captionOf(indexed, familyOf(tree)[0].part, sizeOf(stage))).toMatch(/^In the finished tree/);
      });
  }
});

test('large numbers outside a set are grouped', () => {
  const tree = treeOfWord([...Array(1500).fill(1), 2, 2, 1, 3]);
  expect(captionOf(indexTree('strong', tree), { kind: 'node', index: 1500 })).toContain(
    'value 1,503 made it by going to place 1,501, and 1,504 widened',
  );
  expect(captionOf(indexTree('weak', tree), { kind: 'node', index: 1503 })).toContain('gap 1,504,');
});
