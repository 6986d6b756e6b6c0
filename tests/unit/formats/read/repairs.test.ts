import { expect, test } from 'vitest';
import { unpackNames } from '../../../../src/core/tree/names.ts';
import { openTrees, read } from '../../../../src/formats/read/read.ts';
import { refusal } from '../../support/refusal.ts';

const nexus = (...blocks) => `#NEXUS\n${blocks.map((block) => `begin ${block};\nend;\n`).join('')}`;
const NUMBERED = 'tree x = (3:3,(1:1,2:1):2)';

/** Checks the names of a tree that is a leaf and then a cherry, and that it has a note with `words`, or none. */
function expectTree(text, names, words?) {
  const [reading] = read(text);
  expect([[...reading.tree.gaps], reading.names]).toEqual([[1, 2], names]);
  if (words) expect(reading.notes.join()).toContain(words);
  else expect(reading.notes).toEqual([]);
}

test.each([
  [String.raw`'Wych\'s elm'`, "Wych's elm"],
  [String.raw`'Bates\''`, "Bates'"],
  ["'Wych's elm, tall'", "Wych's elm, tall"],
  ['‘Wych’s elm (tall), old’', 'Wych’s elm (tall), old'],
  ['“Elm: tall”', 'Elm: tall'],
])('%s is one name', (written, name) => {
  const names = [name, 'Oak', 'Ash'];
  expectTree(`(${written}:3,('Oak':1,‘Ash’:1):2);`, names, 'repaired');
  expectTree(nexus(`trees; translate 3 ${written}, 1 'Oak', 2 ‘Ash’; ${NUMBERED}`), names, 'repaired');
  expectTree(nexus(`taxa; taxlabels 'Oak' ‘Ash’ ${written}`, `trees; ${NUMBERED}`), names, 'repaired');
});

test.each([
  [String.raw`('a\':3,(‘Apapane:1,‘Gala’:1):2);`, ['a\\', '‘Apapane', '‘Gala’']],
  ['(a#R1:3,(b#R1:1,c#H2:1):2);', ['a#R1', 'b#R1', 'c#H2']],
  ["('#H1':3,('#H1':1,c:1):2);", ['#H1', '#H1', 'c']],
])('the sound names of %s are left alone', (text, names) => expectTree(text, names));

test.each([
  '((#H7:1,Elm:2):1,((Oak:0.5)#H7:0.5,Ash:1):2);',
  '((Elm:2,x#LGT1:::0.3):1,((Oak:0.5)x#LGT1:0.5::0.7,Ash:1):2);',
  '(Elm:3,(#H1:1,#H2:1):1,(Oak#H1:1,(Ash:0.5)#H2:0.5):2);',
])('the network %s keeps one parent for each hybrid', (text) => expectTree(text, ['Elm', 'Oak', 'Ash'], 'network'));

const WOODS = "taxa; title 'Old woods'; taxlabels Oak Ash Elm";
const MOTHS = 'taxa; title moths; taxlabels P Q R';
const data = (rows) => `data; dimensions ntax = 3 nchar=4; matrix ${rows}`;
test.each([
  [[WOODS, MOTHS, `trees; LINK Taxa = old_woods; ${NUMBERED}`]],
  [[MOTHS, WOODS, `trees; ${NUMBERED}`], 'No Link'],
  [[WOODS, data('\nElm ACGT\nOak ACGT\nAsh ACGT'), `trees; ${NUMBERED}`]],
  [[data("\nOak AC\n'Ash' AC\nElm AC\n\nOak GT\nAsh GT\nElm GT\n"), `trees; ${NUMBERED}`]],
  [[data('Oak AC\nGT Ash A{CG}\nTT\nElm\nAAAA'), `trees; ${NUMBERED}`]],
  [[WOODS, 'trees; tree x = (Elm:3,(1:1,Ash:1):2)'], 'mixes'],
  [['trees; translate E Elm, o Oak, a Ash; tree x = (e:3,(O:1,a:1):2)'], 'letter case'],
])('the blocks %j name the leaves', (blocks, words?) => expectTree(nexus(...blocks), ['Elm', 'Oak', 'Ash'], words));

test('Sage’s ordered trees are read, with their labels as levels and names', () => {
  expectTree('OrderedTree([[], [[], []]])', undefined, 'Sage');
  expectTree('1[a[], 2[b[], None[]]]', ['a', 'b', ''], 'Sage');
  expect([...read('1[2[None[], None[]], 2[None[], None[]]]')[0].tree.gaps]).toEqual([2, 1, 2]);
  expect(refusal(() => read('[[], [[], []]')).message).toContain('never closed (line 1, column 1)');
  expect(refusal(() => read('[[], [] []]')).message).toContain('One comma');
});

test('a tree of one leaf counts among others, and a title or an End does not', () => {
  const names = (text) => read(text).map((reading) => reading.names.join(''));
  expect(names('Yew:2;\n(P,Q);\nFir;\n')).toEqual(['Yew', 'PQ', 'Fir']);
  expect(names('Woods;\n(P,Q);\nEnd;\n')).toEqual(['PQ']);
});

const GOOD = "('Elm':3,(Oak:1,'Ash':1):2)";
test('a last tree that is cut off anywhere is left out', () => {
  for (const [lead, last] of [
    [`${GOOD};\n`, GOOD],
    [`#NEXUS\nbegin trees;\ntree a = ${GOOD};\ntree`, ` 'b c' [&lnP=-2] = [&R] ${GOOD}`],
  ]) {
    for (let end = 1; end < last.length; end++) {
      const readings = read(lead + last.slice(0, end));
      expect(readings.map(({ notes }) => notes)).toEqual([['The last tree is cut off, so it was left out.']]);
    }
  }
});

const LAYOUTS = {
  lines: (trees) => trees.map((tree) => `${tree};\n`).join(''),
  'one line': (trees) => `${trees.join(';')};`,
  NEXUS: (trees) => nexus(`trees;${trees.map((tree) => `\ntree t = ${tree}`).join(';')}`),
};
test.each([
  ['((P:1,Q:y):1,R:2)', 'not a number'],
  ['((P,Q),R', '“(” is never closed'],
  ['(P,Q)),R)', 'no “(” to close'],
  ['P,Q),R)', /no “\(” to close|has ended/],
  ['(P,Q)\n,R)', 'has ended'],
  ["((P,'Q),R)", 'quote is never closed'],
  ["(('P,Q),'R')", 'quote is never closed'],
  ['((P,"Q),R)', 'quote is never closed'],
  ['((P[&x,Q),R)', 'comment opens'],
  ['[&R ((P,Q),R)', 'comment opens'],
])('%j is refused by its number, and spares the other trees', (broken, cause) => {
  for (const layout of Object.values(LAYOUTS)) {
    for (const place of [0, 1, 2]) {
      const file = openTrees(layout([GOOD, GOOD, GOOD].with(place, broken)));
      expect(file.count).toBe(3);
      const { message } = refusal(() => file.read(place));
      expect(message).toContain(`Tree ${place + 1} of 3`);
      expect(message).toMatch(cause);
      for (const other of [1, 2])
        expect(unpackNames(file.read((place + other) % 3).names)).toEqual(['Elm', 'Oak', 'Ash']);
    }
  }
});

test.each([
  `((P,Q),R\n${GOOD}\n`,
  `((P:1,Q:\n${GOOD};\n`,
  `1,"((P,Q),R"\n2,"${GOOD}"\n`,
  nexus(`trees;\ntree a = ((P,Q),\ntree b = ${GOOD}`),
  nexus(`trees;\ntree 'a = (P,Q);\ntree 'b' = ${GOOD}`),
])('the second tree of %j is readable', (text) => {
  const file = openTrees(text);
  expect(file.count).toBe(2);
  expect(refusal(() => file.read(0)).message).toContain('Tree 1 of 2');
  expect(unpackNames(file.read(1).names)).toEqual(['Elm', 'Oak', 'Ash']);
});

test.each([
  ['([Ulmus] minor:3,(Oak:1,Ash:1):2);', 'minor', '“[Ulmus]”, was left out'],
  ['(Elm [Ulmus minor]:3,(Oak:1,Ash:1):2);', 'Elm', 'single quotes'],
  ['(Elm[31].2:3,(Oak:1,Ash:1):2);', 'Elm[31].2', 'kept as part'],
  ['(Elm[&rate=1]:3,(Oak:1[90],Ash:1):2);', 'Elm', undefined],
  ['(Elm:{a,1:b,2},(Oak:{a,1},Ash:{b,0.5:a,0.5}):{a,2});', 'Elm', 'SIMMAP'],
  ['(Elm:3,(Oak:-1,Ash:1):2);', 'Elm', '1 leaf has a negative branch'],
  ['>Elm (a,(b\nACGT\n>Oak\nACGA\n(Elm:3,(Oak:1,Ash:1):2);', 'Elm', 'sequences above'],
  ['-12 -14 0.5\n-13 -11 0.5\n(Elm:3,(Oak:1,Ash:1):2);', 'Elm', 'skipped'],
  ['index\tvalue\ttree\n1\t2\t(Elm:3,(Oak:1,Ash:1):2);', 'Elm', 'skipped'],
])('%j has the first leaf %s', (text, name, words) => expectTree(text, [name, 'Oak', 'Ash'], words));

test.each([
  ['(Elm:3,(Oak:1,Ash:1):0.9:2);', 'second colon (line 1, column 25)'],
  ['(Elm:old:3,Oak:3);', 'colon is part of a name'],
  ['(Elm;size=2;:3,Oak:3);', '“;” ends the tree while a “(” is still open (line 1, column 5)'],
  ['[ID: 7]\nGen\tLnL\tr(A<->C)\n0\t-9.5\t0.1\n', 'chain’s log'],
  ['# model\nSample\tposterior\n0\t-9.5\n', 'chain’s log'],
])('%j is refused: %s', (text, words) => expect(refusal(() => read(text)).message).toContain(words));

test('a name is marked as quoted by its table, in every tree, and not by a later block', () => {
  const block = (elm) => `trees; translate 3 ${elm}, 1 'Oak', 2 Ash; ${NUMBERED}; ${NUMBERED}`;
  const file = openTrees(nexus(block('Elm'), block("'Elm'")));
  expect([3, 1, 0].map((index) => file.read(index).names.quoted.join(''))).toEqual(['110', '010', '010']);
});
