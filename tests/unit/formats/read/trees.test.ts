import { expect, test } from 'vitest';
import { unpackNames } from '../../../../src/core/tree/names.ts';
import { checkFileSize, MAX_FILE_BYTES } from '../../../../src/formats/read/file.ts';
import { openTrees, read } from '../../../../src/formats/read/read.ts';
import { refusal } from '../../support/refusal.ts';

const unpacked = (reading) => ({ ...reading, names: reading.names && unpackNames(reading.names) });
const first = (input, tolerance?) => unpacked(openTrees(input).read(0, tolerance));
const gapsOf = (input, tolerance?) => [...first(input, tolerance).tree.gaps];
const TREE = '((A:1,B:1):2,(C:2,D:2):1)';

test.each([
  TREE,
  `[&R] ${TREE}:0.0;\r\n`,
  `Darwin's finches (dated; see Table 2, p. 3)\n${TREE};`,
  `1) A title\n  4  1\n\n${TREE};`,
  `tree one = [&R] ${TREE};`,
  `state\ttree\tprior\n0\t${TREE}\t-1.5\n`,
  `"id","tree"\n"1","${TREE}"\n`,
  `id,tree,score\n1,${TREE};,7\n`,
  '( ( A : 1 , B : 1 ) : 2 ,\n( C : 2 , D : 2 )\n: 1 )\nroot : NaN ;',
  '((A[&a={1,2},b="x]"]:[&rate=2]1,B:1[(x;[y])]):2[&&NHX:S=z:B=9],(C:2,D:2)95/100:1[80]);',
  `(('A':1e0,"B":10E-1)'an (old); node':+2.,(C:2 #1,D:2{7}):.1e+001);`,
  '((A:1,B:1):2,(C:2,D:2):0.\n1e1);',
  `#NEXUS\n[tree no = (X,Y);]\nBEGIN DATA; MATRIX A 5'ACG; END;\nBegin Trees;\n UTREE * 'a = b' [&lnP=-1] = ${TREE}\nEnd;`,
  `#nexus\nbegin trees; translate x A, 20 'B' [b], 3 "C",\n4 D,; tree t=((x:1,20:1):2,(3:2,4:2):1)`,
  'begin trees;\ntranslate\n1 A\n2 B\n3 C\n4 D\n;\ntree t = ((1:1,2:1):2,(3:2,4:2):1);',
  '#NEXUS begin taxa; taxlabels D C B A; end; begin trees; tree t = ((4:1,3:1):2,(2:2,1:2):1); end;',
])('%j holds one dated tree', (text) => {
  expect(openTrees(text).count).toBe(1);
  const { tree, names, model, times } = first(text);
  expect([[...tree.gaps], names, model]).toEqual([[3, 1, 2], ['A', 'B', 'C', 'D'], 'strong']);
  expect([[...times.levels], Math.max(...times.leaves)]).toEqual([[0, 1, 2], 3]);
});

test('names keep their spaces, underscores, apostrophes and repeats', () => {
  expect(first("(Pan paniscus,a_b,'it''s',5'end,a_b,);").names).toEqual([
    'Pan paniscus',
    'a_b',
    "it's",
    "5'end",
    'a_b',
    '',
  ]);
  expect(first('(,);').names).toBeUndefined();
  expect(first('((1,2),(3,4));').names).toEqual(['1', '2', '3', '4']);
});

test('each tree has its title and its own block’s table, and a broken one spares the others', () => {
  const file = openTrees(
    '#NEXUS\nbegin trees; translate 1 A, 2 B; tree one = (1,2); tree two = ((1,2);end;\nbegin trees; translate 1 C, 2 D; tree three = (2,1); end;',
  );
  expect(file.count).toBe(3);
  expect(unpacked(file.read(0))).toMatchObject({ title: 'one', names: ['A', 'B'] });
  expect(refusal(() => file.read(1)).message).toContain('never closed (line 2, column 63)');
  expect(unpacked(file.read(2))).toMatchObject({ title: 'three', names: ['D', 'C'] });
  refusal(() => file.read(3));
  expect(read('(A,B)\n(C,D)\nlast(E,F);(G,H);').map(({ names }) => names.join(''))).toEqual(['AB', 'CD', 'EF', 'GH']);
});

test('a level starts at each node later than the first node of the level before', () => {
  const text = '((:9,:9):1,(:8.94,:8.94):1.06,(:8.88,:8.88):1.12);';
  expect(gapsOf(text)).toEqual([2, 1, 3, 1, 4]);
  expect(gapsOf(text, 0.01)).toEqual([2, 1, 2, 1, 3]);
  expect(first(text, 0.01).model).toBe('weak');
  expect(gapsOf('(((:1,:1):0.2,:1.2):0.1,(:1,:1):0.3);', 0)).toEqual([4, 2, 1, 3]);
  refusal(() => first(text, NaN));
});

test.each([
  ['((((A:1,B:1):1):1,C:3):5);', [2, 1], '2 nodes with one child were dropped'],
  ['(((A:1,B:1):1.5,C:1):-2,D:1);', [1, 1, 1], '2 nodes were merged'],
  ['((A:1,B):1,C:2);', [2, 1], '1 missing branch length'],
  ['((A:1,B:1),C:2);', [2, 1], 'lengths were not used'],
  ['((A:1,B:2):1,C:2);', [2, 1], 'do not end together'],
  ['((A:1,B:2):1,C:2,D:1);', [2, 1, 1], 'unrooted'],
  ['[&U] ((A:1,B:1):1,C:2);', [2, 1], 'unrooted'],
  ['((A,B)100,C)1;', [2, 1], 'picked'],
  ['((A,B)1,C)2;', [2, 1], 'picked'],
  ['((A,B)3,C)1;', [2, 1], 'picked'],
])('%s gives %j and says: %s', (text, gaps, words) => {
  expect(gapsOf(text)).toEqual(gaps);
  expect(first(text).notes.join()).toContain(words);
});

test('labels that are levels are used, and a bare shape gets the same strong history each time', () => {
  expect(first('((,)2,(,)2,)1;')).toEqual({
    model: 'weak',
    tree: { gaps: Uint32Array.of(2, 1, 2, 1) },
    notes: [],
    caveats: { picked: false, unrooted: false },
  });
  const shape = '((,),(,),(,),(,),(,));';
  expect(gapsOf(shape).toSorted()).toEqual([1, 1, 1, 1, 2, 3, 4, 5, 6]);
  expect(gapsOf(shape)).toEqual(gapsOf(shape));
});

test('a deep comb is read without recursion', () => {
  const n = 50_000;
  expect(gapsOf(`${'('.repeat(n)}x${',x):1'.repeat(n)};`)).toEqual(Array.from({ length: n }, (_, g) => n - g));
});

test.each([
  ['((A,B),\r\n (C,D;', '“(” is never closed (line 2, column 2)'],
  ['(A,B));', '“)” has no “(” to close (line 1, column 6)'],
  ['A,B),(C,D));', '“)” has no “(” to close (line 1, column 4)'],
  ['(A,B);\nC,D);', '“)” has no “(” to close (line 2, column 4)'],
  ['(A,B)\n,(C,D);', 'The tree has ended, but “,” follows (line 2, column 1)'],
  ['((A,B)(C,D));', 'should come before “(” (line 1, column 7)'],
  ["(A,'B);", 'quote is never closed (line 1, column 4)'],
  ['(A[x,B);', 'never closed (line 1, column 3)'],
  ['[&R (A,B);', 'never closed (line 1, column 1)'],
  ['(A:1 B:2,C:1);', '“1 B” is not a number (line 1, column 4)'],
  ['(A:0x10,B:1);', 'not a number'],
  ['(A:1e999,B:1);', 'not a number'],
  ['(A:,B:1);', 'length is missing'],
  ['((A:0,5,B:0,5):1,C:1,5);', 'decimal comma (line 1, column 6)'],
  ['#NEXUS\nbegin data; matrix A ACGT; end;', 'no tree'],
  ['#NEXUS\nbegin trees; tree t = ;', 'has no tree (line 2'],
  ['#NEXUS\nbegin trees; translate 1 A, 2 B\ntree t = (1,2);', 'lacks its final “;”'],
])('%j is refused: %s', (text, words) => expect(refusal(() => read(text)).message).toContain(words));

test('sizes past the limits are refused', () => {
  checkFileSize(MAX_FILE_BYTES);
  expect(refusal(() => checkFileSize(MAX_FILE_BYTES + 1)).message).toContain('200 MB');
  expect(refusal(() => read(`(${','.repeat(10_000_000)});`)).message).toContain('10,000,000 leaves');
});

const ACCENTED = '(Müller’s:1,é:1);';
test.each([
  ['UTF-8', Buffer.from(ACCENTED)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${ACCENTED}`)],
  ['UTF-16', Buffer.from(ACCENTED, 'utf16le')],
  ['UTF-16 with a mark', Buffer.from(`\ufeff${ACCENTED}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(ACCENTED, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(ACCENTED.replace('’', '\x92'), 'latin1')],
])('%s is decoded', (_, bytes) => expect(first(bytes).names).toEqual(['Müller’s', 'é']));

test.each([
  ['FASTA', '>one (a,b)\nACGTACGT\n'],
  ['PDF', '%PDF-1.7\n(a,b);'],
  ['spreadsheet', 'PK\x03\x04\x14\0'],
  ['compressed', 'BZh91AY&SY'],
  ['image', '\x89PNG\r\n'],
  ['PhyloXML', '<?xml version="1.0"?>\n<phyloxml>'],
  ['JSON', '{ "tree": "(a,b);" }'],
  ['not text', '\x01\x02\0\0\0\0\x03'],
  ['“Dear”', 'Dear all,\nthe tree (as promised) follows.'],
])('%s is told what is accepted', (kind, content) => {
  const { message } = refusal(() => read(Buffer.from(content, 'latin1')));
  expect(message).toContain(kind);
  expect(message).toContain('Newick, NHX or NEXUS');
});

test('trees that share a Translate table each match its spare keys in another letter case', () => {
  const text = '#NEXUS\nbegin trees; translate ab Ash, AB Box, c Elm; tree s = (Ab,ab); tree t = (Ab,AB); end;';
  expect(read(text).map(({ names }) => names)).toEqual([
    ['Box', 'Ash'],
    ['Ash', 'Box'],
  ]);
});
