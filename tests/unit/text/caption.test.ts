import { expect, test } from 'vitest';
import { indexTree } from '../../../src/core/indexed/indexedTree.ts';
import { shownItems, shownLevels } from '../../../src/core/indexed/partLists.ts';
import { isShown, relativeOf, rootOf } from '../../../src/core/indexed/treePart.ts';
import { captionOf } from '../../../src/text/caption.ts';
import { gapWord, measuresOf, partitionOf, range, sizeOf, treeOfWord } from '../support/evolution.ts';
import { everyIndexedTree, familyOf, shownAt, stagesByDraw, stagesByLevel } from '../support/indexedTrees.ts';

const numbersTold = (indexed, part) => captionOf(shownAt(indexed), part).match(/\d+/g).map(Number);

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
        ...(k === index ? [] : [k, k]),
        levelOfValue[index - 1],
      ]);
    }
  }
});

test.each(['strong', 'weak'])(
  'while a %s tree grows, the keys walk it as it stands, and tell nothing of its future',
  (model) => {
    for (const { indexed, tree, draws } of everyIndexedTree(model)) {
      (draws ? stagesByDraw(draws) : stagesByLevel(tree)).forEach((stage, step) => {
        const shown = shownAt(indexed, step);
        const alone = shownAt(indexTree(model, treeOfWord(gapWord(stage))));
        // A weak tree's gaps keep the numbers that they have in the finished tree.
        const told = (of, part) => captionOf(of, part).split('Its children part')[0];
        const walk = (part, member) => {
          expect(isShown(shown, part)).toBe(true);
          expect(told(shown, part)).toBe(told(alone, member.part));
          let child = relativeOf(shown, part, 'firstChild');
          for (const other of member.children) {
            walk(child, other);
            expect(relativeOf(shown, child, 'parent')).toEqual(part);
            const next = relativeOf(shown, child, 'next');
            if (next) expect(relativeOf(shown, next, 'previous')).toEqual(child);
            child = next;
          }
          expect(child).toBeUndefined();
        };
        walk(rootOf(shown), familyOf(stage)[0]);
        const leaves = range(0, sizeOf(tree) - 1).filter((index) => isShown(shown, { kind: 'leaf', index }));
        expect([leaves.length, shownItems(shown).length, shownLevels(shown).length]).toEqual([
          sizeOf(stage),
          sizeOf(stage) - Number(!draws),
          measuresOf(stage).levels,
        ]);
      });
    }
  },
);

test('large numbers outside a set are grouped', () => {
  const tree = treeOfWord([...Array(1500).fill(1), 2, 2, 1, 3]);
  expect(captionOf(shownAt(indexTree('strong', tree)), { kind: 'node', index: 1500 })).toContain(
    'value 1,503 made it by going to place 1,501, and 1,504 widened',
  );
  expect(captionOf(shownAt(indexTree('weak', tree)), { kind: 'node', index: 1503 })).toContain('gap 1,504,');
});
