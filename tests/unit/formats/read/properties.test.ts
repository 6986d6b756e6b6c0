import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../../src/core/inputError.ts';
import { checkTree } from '../../../../src/core/tree/tree.ts';
import { openTrees, read } from '../../../../src/formats/read/read.ts';
import { toNewick } from '../../../../src/formats/write/newick.ts';
import { matchingText } from '../../../../src/text/matchingText.ts';
import { anyGapWord, forAll } from '../../support/arbitraries.ts';

const PIECES = [
  ...'()[]{},:;\'"|=<>\\#&_-. \t\n\r012eé中😀',
  '#NEXUS',
  '\nbegin trees;',
  'end;',
  'tree t=',
  '[&R]',
  '1e999',
];
const anyText = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join(''));
const anyName = fc.oneof(anyText, fc.constantFrom('<img onerror=x>', 'a_b & 50%', "it's", '=1+1', '1', '2'));
const anyTree = anyGapWord(30).map((word) => ({ gaps: Uint32Array.from(word) }));

test('Newick reads back with the same levels and names', () => {
  const named = anyTree
    .filter(({ gaps }) => gaps.length > 0)
    .chain((tree) => {
      const length = tree.gaps.length + 1;
      return fc.tuple(fc.constant(tree), fc.array(anyName, { minLength: length, maxLength: length }));
    });
  forAll(
    named,
    ([tree, names]) => {
      const text = toNewick(tree, names);
      const [{ times, ...reading }, ...others] = read(text);
      expect([reading, ...others]).toEqual([{ tree, names: names.some(Boolean) ? names : undefined, notes: [] }]);
      expect(toNewick(tree, names, times)).toBe(text);
    },
    1000,
  );
});

test.each([undefined, 'A', 'a b', '(1,2)', '3rd'])('a single leaf named %j reads back', (name) => {
  const [tree, names] = [{ gaps: new Uint32Array() }, name && [name]];
  expect(read(toNewick(tree, names))).toEqual([{ tree, names, notes: [] }]);
});

test('a tree reads back from its labels alone, and from its partition', () => {
  forAll(anyTree, (tree) => {
    for (const text of [toNewick(tree).replace(/:\d+/g, ''), matchingText('weak', tree)])
      expect(read(text)).toEqual([{ tree, notes: [] }]);
  });
});

test('mangled text gives valid trees or an InputError', () => {
  const sound = fc.constantFrom(
    "title\n[&R] (('a b':1,B[&x={1,2}]:1)90:1,(C:2)c:0);\n((,)2,)1;",
    "#NEXUS\nbegin taxa; taxlabels a b c; end;\nbegin trees; translate 1 a, 2 'b', 3 c; tree t = ((1:1,2:1):1,3:2); end;",
    'id,tree\n1,"((A,B),C)"',
    '[{3,4},{1,5},{2}]',
    'Permutation(4)(1, 2)',
    '34|15|2',
    '$(3\\,1\\,2)$',
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom('', ...PIECES)), { maxLength: 5 });
  forAll(
    fc.tuple(sound, edits),
    ([text, changes]) => {
      for (const [place, cut, piece] of changes) {
        const at = place % (text.length + 1);
        text = text.slice(0, at) + piece + text.slice(at + cut);
      }
      let readings = [];
      try {
        readings = read(text);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).not.toContain('undefined');
      }
      for (const { tree, names } of readings) {
        checkTree(tree);
        if (names) expect(names.filter((name) => typeof name === 'string')).toHaveLength(tree.gaps.length + 1);
      }
    },
    5000,
  );
});

test('the levels of a row of cherries are the ranks of their times, however those are spread or written', () => {
  const length = fc
    .tuple(fc.integer({ min: 1, max: 999_999 }), fc.nat(9))
    .map(([digits, places]) => digits / 10 ** places);
  forAll(fc.array(length, { minLength: 2, maxLength: 40 }), (lengths) => {
    const times = [0, ...new Set(lengths)].sort((a, b) => a - b);
    const text = `(${lengths.map((time, i) => `(,):${i % 2 ? time : time.toExponential()}`).join(',')});`;
    const { tree, times: read } = openTrees(text).read(0, 0);
    expect([...tree.gaps]).toEqual(lengths.flatMap((time) => [1, times.indexOf(time) + 1]).slice(1));
    expect([...read.levels]).toEqual(times);
  });
});
