import { expect, test } from 'vitest';
import { read } from '../../../../src/formats/read/read.ts';
import { refusal } from '../../support/refusal.ts';

// Of four leaves, the first and third merge at 0.5, the second joins them at 2, and the fourth at 3.5.
function expectClustering(text, names, dated = true) {
  const [{ tree, times, ...reading }] = read(text);
  expect([[...tree.gaps], reading.names]).toEqual([[1, 2, 3], names]);
  expect(times && [[...times.levels], [...times.leaves]]).toEqual(
    dated ? [[0, 1.5, 3], Array(4).fill(3.5)] : undefined,
  );
  expect(reading.notes).toEqual([expect.stringContaining('This was read as')]);
}

const LINKAGE = [
  [0, 2, 0.5, 2],
  [1, 4, 2, 3],
  [3, 5, 3.5, 4],
];
const lines = (write) => LINKAGE.map(write).join('\n');
const MERGE = '     [,1] [,2]\n[1,]   -1   -3\n[2,]   -2    1\n[3,]   -4    2\n';

test.each([
  '[[0.  2.  0.5 2. ]\n [1.  4.  2.  3. ]\n [3.  5.  3.5 4. ]]',
  `>>> Z\narray([${lines((row) => `[${row.join(', ')}],`)}])`,
  JSON.stringify(LINKAGE, null, 1),
  `# saved\n${lines((row) => row.map((cell) => cell.toExponential(18)).join(' '))}`,
  `,0,1,2,3\n${lines((row, i) => [i, ...row])}`,
  `0,1,2,3\n${lines(String)}`,
  `size,distance,right,left\n${lines((row) => row.toReversed())}`,
  `a;b;height\n${lines((row) => row.slice(0, 3).join(';').replace('.', ','))}`,
])('%j is a linkage matrix', (text) => expectClustering(text, ['3', '1', '0', '2']));

test.each([
  [MERGE, false],
  ['"","V1","V2"\n"1",-1,-3\n"2",-2,1\n"3",-4,2', false],
  ['structure(c(-1L, -2L, -4L, -3L, 1L, 2L), dim = 3:2)', false],
  ['> cbind(hc$merge, hc$height)\n     [,1] [,2] [,3]\n[1,] -1 -3 0.5\n[2,] -2 1 2.0\n[3,] -4 2 3.5', true],
  ['V3,V2,V1,row\n0.5,-3,-1,1\n2,1,-2,2\n3.5,2,-4,3', true],
  [`> hc$merge\n${MERGE}> hc$height\n[1] 0.5 2.0\n[3] 3.5`, true],
  ['structure(list(X1 = c(-1L, -2L, -4L), X2 = c(-3L, 1L, 2L), h = c(0.5, 2, 3.5)), class = "data.frame")', true],
])('%j is a merge matrix', (text, dated) => expectClustering(text, ['4', '2', '1', '3'], dated));

test.each([
  `$merge\n${MERGE}\n$height\n[1] 0.5 2.0 3.5\n\n$labels\n[1] "Elm" "Oak's"\n[3] "Ash (old)" "Yew"`.replace(
    /^/gm,
    '## ',
  ),
  'structure(list(merge = structure(c(-1L, -2L, -4L, -3L, 1L, \n2L), .Dim = c(3L, 2L)), height = c(0.5, 2, 3.5), order = 1:4, labels = c("Elm", \n"Oak\'s", "Ash (old)", "Yew")), class = "hclust")',
  `Z = ${JSON.stringify(LINKAGE)}\nlabels = ['Elm', "Oak's", 'Ash (old)', 'Yew']`,
])('%j has labels', (text) => expectClustering(text, ['Yew', "Oak's", 'Elm', 'Ash (old)']));

test('equal heights share a level, and a merger below its child takes it in', () => {
  expect([...read('0 1 1 2\n2 3 1 2\n4 5 3 4')[0].tree.gaps]).toEqual([2, 1, 2]);
  expect([...read('0 1 1.5 2\n2 3 1.25 3')[0].tree.gaps]).toEqual([1, 1]);
});

test.each(['0. 1. 3. 2.', '[[0,1,3,2]]', '0,1,2,3\n0.0,1.0,3.0,2.0'])('%j stays a permutation or a partition', (text) =>
  expect(read(text)[0].notes.join()).toContain('raised by 1'),
);

test.each([
  ['0 1 0.5 2\n0 3 1.5 3', 'Row 2 of the clustering merges 0 a second time (line 2'],
  ['0 1 0.5 2\n2 3 1.5 4', 'gives the size 4 to 3 leaves'],
  ['0 1 0.5 2\n2 3 nan 3', 'empty cell'],
  ['-1 -2\n-5 1', 'merges -5, which is neither'],
  ['[[0. 1. 1. 2.]\n ...\n [8. 9. 3. 6.]]', 'left out when it was printed'],
  [`${MERGE}$labels\n[1] "Elm"`, 'needs 4 under “labels”'],
  ['Call:\nhclust(d = d)\n\nCluster method   : complete', 'dput(hc)'],
  ['1 0 2 2', 'more than once'],
])('%j is refused: %s', (text, words) => expect(refusal(() => read(text)).message).toContain(words));
