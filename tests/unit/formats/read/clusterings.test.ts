import fc from 'fast-check';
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

const PAIRS = '[[0 2]\n [1 4]\n [3 5]]';
const PRINTED = '[[0.  2.  0.5 2. ]\n [1.  4.  2.  3. ]\n [3.  5.  3.5 4. ]]';

test.each([
  [`>>> print(model.children_)\n${PAIRS}`, false],
  ['In [3]: model.children_\nOut[3]: \narray([[0, 2],\n [1, 4],\n [3, 5]])', false],
  ['>>> pd.DataFrame(model.children_)\n   0  1\n0  0  2\n1  1  4\n2  3  5', false],
  [`children_ = ${PAIRS}\n>>> model.distances_\narray([0.5, 2. , 3.5])\n>>> model.labels_\narray([0, 0, 0, 1])`, true],
  ["{'memory': None, 'children_': array([[0, 2], [1, 4], [3, 5]]), 'distances_': array([0.5, 2., 3.5])}", true],
  ['[[0.  2.  0.5]\n [1.  4.  2. ]\n [3.  5.  3.5]]', true],
  [`0,1,2\n${lines((row) => row.slice(0, 3))}`, true],
  [`,0,1,2\n${lines((row, i) => [i, ...row.slice(0, 3)])}`, true],
  [lines(([a, b, height, size]) => `,,,${a},,${b},,${height},,${size},`), true],
  [lines(([a, b, height]) => `${a}\t${b}\t\t${height}`), true],
  [lines((row) => row.join(' ').replace('.', ',')), true],
])('%j counts its leaves from 0', (text, dated) => expectClustering(text, ['3', '1', '0', '2'], dated));

test.each([
  'Z =\n\n    1.0000    3.0000    0.5000\n    2.0000    5.0000    2.0000\n    4.0000    6.0000    3.5000\n',
  'Z = [1 3 0.5;2 5 2;4 6 3.5]',
  'Hclust{Float64}([-1 -3; -2 1; -4 2], [0.5, 2.0, 3.5], [4, 2, 1, 3], :single)',
  '-1,,-3,,0.5\n-2,,1,,2\n-4,,2,,3.5',
  `$merge\n${MERGE}\n$height\n[1] 0.5 2.0 3.5\n\n$labels\nNULL\n\n$call\nhclust(d = dist(c(1:4)))`,
])('%j counts its leaves from 1', (text) => expectClustering(text, ['4', '2', '1', '3']));

test('a first row of 0, 1, 2 is a merger when no later row has a 0', () =>
  expect(read('0,1,2\n2,3,2.5')[0].names).toEqual(['2', '0', '1']));

test('under a numbered header, a row of 0, 1, 2 is a merger', () =>
  expect(read('children_\n   0  1\n0  1  2\n1  0  3')[0].names).toEqual(['0', '1', '2']));

test('three columns of whole numbers are a linkage if their heights rise', () =>
  expect(read('1 2 1\n3 4 2\n5 6 4')[0].names).toEqual(['1', '2', '3', '4']));

test('pairs with no name stay a partition, with a note only if they fit a clustering', () => {
  const [{ tree, notes }] = read(PAIRS);
  expect([[...tree.gaps], notes.at(-1)]).toEqual([[1, 2, 1, 3, 2, 3], expect.stringContaining('children_ =')]);
  expect(read('[[0, 5], [1, 4], [2, 3]]')[0].notes.join()).not.toContain('cluster');
});

const dput = (labels) =>
  `structure(list(merge = structure(c(-1L, -2L, -4L, -3L, 1L, 2L), dim = 3:2), height = c(0.5, 2, 3.5), labels = ${labels}, method = "single"), class = "hclust")`;
const unclass = (labels) => `$merge\n${MERGE}\n$height\n[1] 0.5 2.0 3.5\n\n$labels\n${labels}\n\n$method\n[1] "single"`;

test.each([
  dput('structure(c(2L, 3L, 1L, 4L), levels = c("Ash", "Élm", "Oak\'s", \n"Yew"), class = "factor")'),
  dput('structure(c(a = 2L, b = 3L, c = 1L, d = 4L), class = "factor", .Label = c("Ash", "Élm", "Oak\'s", "Yew"))'),
  dput('c(a = "\\303\\211lm", `b c` = "Oak\'s", `1` = \n"Ash", d = "Yew")'),
  unclass("[1] Élm   Oak's\n[3] Ash   Yew  \nLevels: Ash Élm Oak's Yew"),
  unclass('      a     b c \n  "Élm" "Oak\'s" \n      1       d \n  "Ash"   "Yew" '),
  `${PRINTED}\nlabels = [np.str_('Élm'), np.str_("Oak's"), np.str_('Ash'), np.str_('Yew')]`,
  `${PRINTED}\nlabels = ["\\u00c9lm", "Oak\\u0027s", "Ash", "Yew"]`,
  `${PRINTED}\nlabels = [b'\\xc3\\x89lm', b"Oak's", b'Ash', b'Yew']`,
  `${PRINTED}\n>>> labels\nIndex(['\\xc9lm', 'Oak's', 'Ash', 'Yew'], dtype='str')`,
])('%j names its leaves', (text) => expectClustering(text, ['Yew', "Oak's", 'Élm', 'Ash']));

test.each(['\r', '\r\n'])('printed heights and labels are read with the line end %j', (end) =>
  expectClustering(unclass('a b c d\n"E" "O" "A" "Y"').replaceAll('\n', end), ['Y', 'O', 'E', 'A']),
);

test('any labels come through JSON unchanged', () =>
  fc.assert(
    fc.property(fc.array(fc.string({ unit: 'grapheme', minLength: 1 }), { minLength: 4, maxLength: 4 }), (names) => {
      const json = JSON.stringify(names).replace(/[^ -~]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, 0)}`);
      expect(read(`${PRINTED}\nlabels = ${json}`)[0].names).toEqual([3, 1, 0, 2].map((leaf) => names[leaf]));
    }),
  ));

test.each([
  dput('structure(c(18262, 18263, 18264, 18265), class = "Date")'),
  unclass('[1] Elm     Red oak Ash     Yew    \nLevels: Ash Elm Red oak Yew'),
  `${PRINTED}\nlabels = {0: 'a', 1: 'b', 2: 'c', 3: 'd'}`,
  `${PRINTED}\nlabels = ['a', 'b', ..., 'd']`,
  `${PRINTED}\nspecies = ['a', 'b', 'c', 'd']`,
])('%j has labels that get a note', (text) => expect(read(text)[0].notes.at(-1)).toContain('labels could not be read'));

test('labels that are cut off anywhere get a note', () => {
  const labels = "[np.str_('a'), np.str_('b'), np.str_('c'), np.str_('d')]";
  for (let end = 1; end < labels.length; end++)
    expect(read(`${PRINTED}\nlabels = ${labels.slice(0, end)}`)[0].notes.at(-1)).toContain('labels could not be read');
});

test.each([
  ['0,1,950.5,2\n2,3,"1,200.5",3', 250, false],
  ['0;1;950,5;2\n2;3;1.200,5;3', 250, false],
  ['0;1;950,5;2\n2;3;1\u202f200,5;3', 250, false],
  ["0;1;950.5;2\n2;3;1'200.5;3", 250, false],
  ['0\t1\t950.5\t2\n2\t3\t1,200\t3', 249.5, false],
  ['0;1;0,5;2\n2;3;1,250;3', 0.75, false],
  ['0 1 1.125 2\n2 3 1.250 3', 0.125, false],
  ['0,1,"1,125",2\n2,3,"1,250",3', 125, true],
  ['0;1;950;2\n2;3;1.200;3', 250, true],
  ['0;1;1,125;2\n2;3;1,250;3', 0.125, true],
])('the heights of %j differ by %d', (text, difference, guessed) => {
  const [{ times, notes }] = read(text);
  expect([[...times.levels], notes.length]).toEqual([[0, difference], guessed ? 2 : 1]);
});

test.each(['en', 'de', 'fr', 'de-CH'])('clusters and sizes may have the thousands marks of %s', (locale) => {
  const n = 1200;
  const rows = Array.from({ length: n - 1 }, (_, i) => [n - 2 - i, n - 1 + i, i + 1, i + 2]);
  const { format } = new Intl.NumberFormat(locale);
  expect(read(rows.map((row) => row.map(format).join('\t')).join('\n'))).toEqual(read(rows.join('\n')));
});

test.each([
  ['0,1,0.5,2\n2,3,x,3', '“x”, which is not a number (line 2, column 5)'],
  ['0,1,0.5,2\n2,3,1.5,4', 'the size 4 to 3 leaves (line 2, column 9)'],
  ['[[0. 1. 0.5]\n [2. 7. 1.5]]', 'nor an earlier cluster (line 2, column 6)'],
  ['0.0,1.0,,2\n2.0,3.0,,3', 'has an empty cell (line 1, column 9)'],
  ['0,1,950.5\n2,3,1,200.5', 'more numbers than the first row'],
  ['children_ = [[0, 5], [1, 4], [2, 3]]', 'Row 1 of the clustering merges 5'],
  ['children_ = [[0, 1],\n ...,\n [8, 9]]', 'left out when it was printed'],
  ['   0  1\n0  0  2\n1  1  4\n2  3  5', 'write “children_ =”'],
  ['Z =\n\n   1.0e+03 *\n\n    0.0010    0.0020    1.1527\n', 'common factor'],
  ['a,b,size\n0,2,2\n1,4,3\n3,5,4', 'more than once'],
  ['[[0,1,7],[2,3,4],[4,5,6]]', 'more than once'],
  ['[[1,2,3],[3,4,5]]', 'more than once'],
])('%j is refused at its cause: %s', (text, words) => expect(refusal(() => read(text)).message).toContain(words));
