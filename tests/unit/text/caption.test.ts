import { expect, test } from 'vitest';
import { indexTree } from '../../../src/core/indexed/indexedTree.ts';
import { captionOf } from '../../../src/text/caption.ts';
import { gapWord, measuresOf, partitionOf, range, sizeOf, treeOfWord } from '../support/evolution.ts';
import { everyIndexedTree, familyOf, stagesByDraw } from '../support/indexedTrees.ts';

const numbersTold = (indexed, part) => captionOf(indexed, part).match(/\d+/g).map(Number);

test('the captions of a weak tree give the numbers of its nodes, leaves, levels and gaps', () => {
  for (const { indexed, tree } of everyIndexedTree('weak')) {
    const family = familyOf(tree);
    for (const { part, level, gaps, children, parent } of family) {
      expect(numbersTold(indexed, part)).toEqual(
        gaps
          ? [level, children.length, ...gaps.map((gap) => gap + 1), level]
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
    for (const { part, level, children } of familyOf(tree).filter(({ gaps }) => gaps)) {
      const [maker, ...rest] = range(2, draws.length).filter((value) => levelOfValue[value - 1] === level);
      const story = [
        ...(level === 1 ? [1, 2] : [maker, draws[maker - 1]]),
        ...(rest.length > 2 ? [rest[0], rest.at(-1)] : rest),
      ];
      expect(numbersTold(indexed, part)).toEqual([level, children.length, ...story]);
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

test('large numbers outside a set are grouped', () => {
  const tree = treeOfWord([...Array(1500).fill(1), 2, 2, 1, 3]);
  expect(captionOf(indexTree('strong', tree), { kind: 'node', index: 1500 })).toContain(
    'value 1,503 made it by splitting leaf 1,501, and 1,504 widened',
  );
  expect(captionOf(indexTree('weak', tree), { kind: 'node', index: 1503 })).toContain('gap 1,504,');
});
