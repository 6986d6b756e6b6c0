import { expect, test } from 'vitest';
import { toPermutation, TwoBeforeOneError } from '../../../../src/core/strong/mapM.ts';
import { toPartition } from '../../../../src/core/weak/mapMPrime.ts';
import { openTrees } from '../../../../src/formats/read/read.ts';
import { matchingText } from '../../../../src/text/matchingText.ts';
import { everyIndexedTree } from '../../support/indexedTrees.ts';
import { refusal } from '../../support/refusal.ts';

const typed = (text, oneBlock = false) => openTrees(text, { oneBlock }).read(0);
const raw = String.raw;

/** What was understood, as `3 1 2` or `1 3|2`. */
function meaning(text, oneBlock = false) {
  const { model, tree } = typed(text, oneBlock);
  if (model === 'strong') return toPermutation(tree).join(' ');
  return `${toPartition(tree)
    .map((block) => `${block.join(' ')}|`)
    .join('')}`;
}

test.each(['strong', 'weak'])('the text of every small %s tree reads back as that tree', (model) => {
  for (const { indexed } of everyIndexedTree(model)) {
    expect(typed(matchingText(model, indexed.tree))).toEqual({ model, tree: indexed.tree, notes: [] });
  }
});

test.each([
  '3142',
  '(3, 1, 4, 2).',
  '(3,1,4,2);',
  '3\r1\r4\r2\r',
  '"3","1","4","2"',
  '"3,1,4,2"',
  '3;1;4;2;;;',
  '3.0\t1.0\t4.0\t2.0',
  'value\r\n3\r\n1\r\n4\r\n2',
  'Example 2 (from the notes)\n3 1 4 2',
  '（３，１，４，２）',
  '⟨3, 1, 4, 2⟩',
  '<3,1,4,2>',
  '2031',
  '# saved by NumPy\n# values\n3.0e+00\n1.0e+00\n4.0e+00\n2.0e+00\n',
  'π₁ = [3 1 4 2]',
  raw`\(\sigma_{1} = (3,1,4,2)\)`,
  raw`$\sigma=\left( 3\,1\;\mathbf{4}~2 \right)$`,
  raw`\[ \begin{pmatrix} 1 & 2 & 3 & 4 \\ 3 & 1 & 4 & 2 \end{pmatrix} \]`,
  raw`\left(\begin{array}{cccc}1&2&3&4\\` + '\n' + raw`3&1&4&2\end{array}\right)`,
  raw`\binom{1\,2\,3\,4}{3\,1\,4\,2}`,
  '1\t2\t3\t4\n3\t1\t4\t2',
  'i,image\n1,3\n2,1\n3,4\n4,2',
  '[1 2 3 4; 3 1 4 2]',
  'sage: p = Permutation([3, 1, 4, 2])',
  'Permutations(4)([3,1,4,2])',
  "Permutation('(1,3,4,2)')",
  'Permutation((1,3,4,2))',
  'Permutation([(1,3,4,2)])',
  '>>> Permutation(0, 2, 3, 1)',
  'Permutation([[0, 2, 3, 1]])',
  'gap> p := PermList([ 3, 1, 4, 2 ]);;',
  'Out[7]= Cycles[{{1, 3, 4, 2}}]',
  'np.array([2., 0., 3., 1.])',
  '(np.int32(2), np.int32(0), np.int32(3), np.int32(1))',
  'array([2, 0, 3, 1], dtype=uint8)',
  '4-element Vector{Int32}:\n 3\n 1\n 4\n 2',
  'Week two;;\r\n;;\r\ni;image;\r\n1;3;\r\n2;1;\r\n3;4;\r\n4;2;\r\n',
  'sep=|\ni|image\n1|3\n2|1\n3|4\n4|2',
  'image,remark\n3,\n1,\n4,\n2,',
  '3,\n1,\n4,\n2,\n',
  'p <- c(3, 1, 4, 2)',
  '[1] 3 1\n[3] 4 2',
  'gap> (1,3,4,2);',
  'gap> p := (1,3,4,2);;',
  'gap> [3,1,4,2];',
  'value,position\n4,3\n3,1\n2,4\n1,2',
  '"","Position","remark","Value"\n"1",1,"a, (b,\nc)",3\n"2",2,NA,1\n"3",3,,4\n"4",4,x,2',
  '   value  position\n0      3         1\n1      1         2\n2      4         3\n3      2         4',
  '| σ(i) | i |\n|---|--:|\n| 3 | 1 |\n| 1 | 2 |\n| 4 | 3 |\n| 2 | 4 |',
  'Values,,\nimage,value,weight\n3,1,0.5\n1,2,0.5\n4,3,1\n2,4,1',
  'value,goes to\n1,3\n2,1\n3,4\n4,2',
  '```csv\nname;value\na;3\nb;1\nc;4\nd;2\n```',
  "position,value\n1,'3\n2,'1'\n3,4\n4,2",
  'Homework, permutation\n3,1,4,2',
])('%j is the permutation 3 1 4 2', (text) => expect(meaning(text)).toBe('3 1 4 2'));

test.each([
  ['(2 4)(3 5)', '1 4 5 2 3'],
  ['(24)(35)', '1 4 5 2 3'],
  ['(2,4)*(3,5);', '1 4 5 2 3'],
  [raw`(2\;4)\circ(3\;5)`, '1 4 5 2 3'],
  ['(4)(1 2)(0)', '1 3 2 4 5'],
  ['Permutation(4)(1, 2)', '1 3 2 4 5'],
  ['Permutation(1, 2, size=5)', '1 3 2 4 5'],
  ['Permutation([0, 2, 1], size=5)', '1 3 2 4 5'],
  ['SymmetricGroup(5)((2,3))', '1 3 2 4 5'],
  ['Permutation([(2,3),(5,)])', '1 3 2 4 5'],
  ['(1)(3 10)', '1 2 10 4 5 6 7 8 9 3'],
  ['01', '1 2'],
  ['Permutation([], size=3)', '1 2 3'],
  ['gap> (2,4);', '1 4 3 2'],
  ['[1,2,3,4,5,6,7,8,1\\\r\n0,\\\n9]', '1 2 3 4 5 6 7 8 10 9'],
  ['1', '1'],
])('%j is the permutation %s', (text, values) => expect(meaning(text)).toBe(values));

test.each([
  '25|1|34',
  'block,element\n2,1\n1,2\n3,3\n3,4\n1,5',
  '14/0/23',
  '{25}{1}{34}',
  '{{2, 5}, {1}, {3, 4}}',
  '((2,5),(1,),(3,4))',
  '[(2,5),(1),(3,4)]',
  '([2,5],[1],[3,4])',
  '(2 5 | 1 | 3 4)',
  '2,5; 1; 3,4',
  '5=2 < 1 < 3=4',
  '2 ∼ 5 ≺ 1 ≺ 3 ∼ 4',
  'OrderedSetPartition([[2,5],[1],[3,4]])',
  'OrderedSetPartitions(5)([(2,5),(1,),(3,4)])',
  '[frozenset({2, 5}), frozenset({1}), frozenset({3, 4})]',
  raw`\left(\left\{2, 5\right\}, \left\{1\right\}, \left\{3, 4\right\}\right)`,
  raw`(\{2,5\},\{1\},\{3,4\})`,
])('%j is the partition 2 5 | 1 | 3 4', (text) => expect(meaning(text)).toBe('2 5|1|3 4|'));

test('the partition’s field reads an increasing list as one block, and lines as blocks', () => {
  expect(['1 2 3', '1 3 2', '2 3\n1', 'PermList([1,2])'].map((text) => meaning(text, true))).toEqual([
    '1 2 3|',
    '1 3 2',
    '2 3|1|',
    '1 2',
  ]);
});

test.each([
  ['2 0 1', 'raised by 1'],
  ['312', 'Each digit'],
  ['(1 3 2)', "not as a cycle. For a cycle, write Permutation('"],
  ['(2 4)(3 5)', 'SymPy counts from 0'],
  ['value,pos\n1,1\n2,2', 'column “value”, with the positions in “pos”'],
  ['(1)(2 3)', 'cycles'],
  ['3 1\n4 2', 'one list'],
  ['value\n1\n2', '“value” was skipped'],
  ['((1,2),(3,4))', 'Newick ends with'],
])('the choice made for %j is noted', (text, words) => expect(typed(text).notes.join()).toContain(words));

test.each([
  ['[{1,2},3]', 'element 3 is in no block'],
  ['[{1},{2', 'A “{” still needs its “}”.'],
  ['(3, 1,', 'A “(” still needs its “)”.'],
  ['[1 2)', 'closed by “)”'],
  ['3 1 2)', 'closes nothing'],
  ['1 2 |', 'Block 2 is empty'],
  ['(1, 2.5, 3)', '“2.5” is not a whole number'],
  ['(1, −2, 3)', '“-2” has a minus sign'],
  ['(1², 3)', '“²” is not part'],
  ['(1, x, 2)', '“x” is not part'],
  ['1 23', '23 is too large'],
  ['1224', '2 appears more than once'],
  ['[1 .. 5]', 'every number'],
  ['tensor([[1., 3., 2.]])', '“tensor” is not part'],
  ['inverse([1,3,2])', '“inverse” is not part'],
  ['Permutation([1,3,2]).inverse()', 'is not part'],
  ['OrderedSetPartition([1,2])', 'list of blocks'],
  ['(2 3)(3 4)', 'must not share'],
  ['(2 3)', 'Cycles need two groups'],
  ['(1)(2 10000001)', 'limit'],
  ['1|2<3', 'Use one of them'],
  ['1\n2\n3?', 'line 3, column 2'],
  [' \n', 'text is empty'],
  ['value,position\n1,1\nNA,2\n2,3', 'empty (line 3, column 1)'],
  ['value,position\n1,1\n3,1\n2,3', 'Position 1 appears more than once (line 3'],
  ['value,position\n1,1\n3,4\n2,3', 'Position 2 is missing'],
  ['value,position\n1,1\n2,2,3', 'more cells than the header (line 3'],
  ['i;image\r\n1;3\r\n2;1\r\n3;', 'cell of the table is empty (line 4, column 3)'],
  ['1\t4\n2\t\n3\t', 'cell of the table is empty (line 2'],
  ['i,image\n1,3\n,1\n3,2', 'cell of the table is empty (line 3, column 1)'],
  ['i,image\n,3\n2,1\n3,2', 'cell of the table is empty (line 2, column 1)'],
  ['image\nNA\n1\n3\n2', 'empty (line 2, column 1)'],
  ['image\n#REF!\n1\n3\n2', 'line 2, column 1'],
  ['i,image\n1,\n2,\n3,', 'column of values is empty'],
])('%j is refused: %s', (text, words) => expect(refusal(() => typed(text)).message).toContain(words));

test.each(['2 3 1', '231', '1 2 0', '(1 2 3)(4)'])('%j offers the swap', (text) => {
  const error = refusal(() => typed(text));
  expect(error).toBeInstanceOf(TwoBeforeOneError);
  expect([...error.swapped].slice(0, 3)).toEqual([1, 3, 2]);
});
