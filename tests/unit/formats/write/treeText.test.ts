import { expect, test } from 'vitest';
import { packNames } from '../../../../src/core/tree/names.ts';
import { treeText } from '../../../../src/formats/write/treeText.ts';
import { read } from '../../../../src/index.ts';
import { matchingText } from '../../../../src/text/matchingText.ts';
import { ranked, sizeOf, treeOfWord } from '../../support/evolution.ts';
import { everyIndexedTree, stagesByDraw, stagesByLevel } from '../../support/indexedTrees.ts';

const written = (request) => [...treeText({ leaves: request.tree.gaps.length + 1, ...request })].join('').trimEnd();

test.each([
  ['plain', '3 1 4 2', '2 | 1 3'],
  ['latex', '$(3, 1, 4, 2)$', '$[\\{2\\}, \\{1, 3\\}]$'],
  ['sage', 'Permutation([3, 1, 4, 2])', 'OrderedSetPartition([[2], [1, 3]])'],
])('%s is spelt as documented', (format, permutation, partition) => {
  expect(written({ format, model: 'strong', tree: read('3 1 4 2')[0].tree })).toBe(permutation);
  expect(written({ format, model: 'weak', tree: treeOfWord([2, 1, 2]) })).toBe(partition);
});

test.each(['strong', 'weak'])('every step of every small %s tree reads back, in every format', (model) => {
  for (const { tree, draws, indexed } of everyIndexedTree(model, 5)) {
    expect(written({ format: 'plain', model, tree: indexed.tree })).toBe(matchingText(model, indexed.tree));
    for (const stage of draws ? stagesByDraw(draws) : stagesByLevel(tree)) {
      for (const format of ['plain', 'latex', 'sage', 'newick']) {
        const text = written({ format, model, tree: indexed.tree, leaves: sizeOf(stage), numbered: true });
        expect(read(text)[0].tree, text).toEqual(ranked(stage));
      }
    }
  }
});

test('a leaf has its name once it will split no more', () => {
  const request = {
    format: 'newick',
    model: 'weak',
    tree: treeOfWord([2, 1, 1, 2]),
    names: packNames(['a', 'b', 'c d', 'e', 'f']),
  };
  expect(written({ ...request, leaves: 3 })).toBe("(:1,'c d':1,:1)1;");
  expect(written({ ...request, bare: true })).toBe('((a:1,b:1)2:1,c_d:2,(e:1,f:1)2:1)1;');
});
