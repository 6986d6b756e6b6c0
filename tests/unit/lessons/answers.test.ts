// What the lessons claim, against brute force.
import { expect, test } from 'vitest';
import { indexTree } from '../../../src/core/indexed/indexedTree.ts';
import { LESSONS } from '../../../src/lessons/course.ts';
import { plain } from '../../../src/lessons/lesson.ts';
import { reasonOf } from '../../../src/statistics/laws/all.ts';
import { SPECIFICATIONS } from '../../../src/ui/proofs/terms.ts';
import * as brute from '../support/evolution.ts';

const { allDraws, allTrees, gapWord, growByDraws, insertByDraws, partitionOf, range, shapeOf } = brute;

const screen = (name) => LESSONS.flatMap(({ screens }) => screens).find(({ title }) => title === name);
const nested = (tree) => brute.nestedOf([...plain(tree).gaps]);
const right = (name) => screen(name).ask.options.find((option) => option.right).label;
const shown = (name) => nested(screen(name).show.tree);
const answer = (name) => Number(screen(name).ask.answer);
const told = (name) => screen(name).explanation.join(' ');
const historiesOf = (model, tree) =>
  allTrees(model, brute.sizeOf(tree)).filter((other) => shapeOf(other) === shapeOf(tree));
const drawsOf = (tree) =>
  allDraws(brute.sizeOf(tree)).find((draws) => gapWord(growByDraws(draws)).join() === gapWord(tree).join());
const rowOf = (draws) => insertByDraws(draws).join(' ');

/** Exactly the option marked right has the property. */
function expectOnlyRight(name, holds) {
  for (const option of screen(name).ask.options) expect(holds(option.label)).toBe('right' in option);
}

test('histories', () => {
  expect(historiesOf('strong', shown('A family tree with a secret'))).toHaveLength(2);
  expect(historiesOf('strong', shown('Count the pasts'))).toHaveLength(answer('Count the pasts'));
  const wide = 'Wide splits, left and right';
  expectOnlyRight(wide, (tree) => shapeOf(nested(tree)) === shapeOf(shown(wide)));
  expect(historiesOf('strong', shown('Histories pile up'))).toHaveLength(Number(right('Histories pile up')));
  // Two halves of seven nodes each take turns in 14 choose 7 ways.
  expect(told('Histories pile up')).toContain((3432 * Number(right('Histories pile up')) ** 2).toLocaleString('en'));
});

test('growing', () => {
  const start = drawsOf(shown('Count the moves')).join();
  expect(allDraws(6).filter((draws) => draws.slice(0, -1).join() === start)).toHaveLength(answer('Count the moves'));
  const before = drawsOf(shown('Only one way back')).slice(0, -1);
  expectOnlyRight('Only one way back', (tree) => drawsOf(nested(tree)).join() === before.join());
  expect(allTrees('strong', 5)).toHaveLength(answer('Multiply'));
  expect(allTrees('strong', 2)).toHaveLength(1);
});

test('permutations', () => {
  const first = 'A whole tree in a row of numbers';
  expect(screen(first).text[0]).toContain(rowOf(drawsOf(shown(first))));
  expect(answer(first)).toBe(allDraws(4).length / allDraws(3).length);
  expectOnlyRight('The rule', (row) => row === rowOf([...drawsOf(shown('The rule')), 2]));

  const written = drawsOf(nested(screen('From tree to permutation').ask.spec));
  const [three, four, five] = [3, 4, 5].map((n) => rowOf(written.slice(0, n)));
  expect(told('From tree to permutation')).toContain(
    `${three}. Then leaf ${written[3]} splits: ${four}. Then leaf ${written[4]} splits: ${five}.`,
  );

  const read = drawsOf(shown('Reading a move back'));
  expect(screen('Reading a move back').ask.question).toContain(rowOf(read));
  expectOnlyRight('Reading a move back', (move) => move === `Split leaf ${read[2]}`);
  expect(told('Reading a move back')).toContain(`splits leaf ${read[3]}. And 5 splits leaf ${read[4]}`);

  const built = drawsOf(nested(screen('From permutation to tree').ask.spec));
  expect(told('From permutation to tree')).toMatch(
    new RegExp(`leaf ${built[2]} splits. 4 is last in ${rowOf(built.slice(0, 4))},.* leaf ${built[4]} splits`),
  );
  expectOnlyRight('Half of all permutations', (row) => !allDraws(4).map(rowOf).includes(row));
});

test('partitions', () => {
  expect(historiesOf('weak', shown('A dead heat'))).toHaveLength(answer('A dead heat'));
  expect(gapWord(shown('Look between the leaves'))[3]).toBe(answer('Look between the leaves'));
  const [[a], [b, c], [d]] = partitionOf(shown('Look between the leaves'));
  expect(told('Look between the leaves')).toContain(
    `gap ${a}, level 2 has gaps ${b} and ${c}, and level 3 has gap ${d}`,
  );
  const [root, [second], [third]] = partitionOf(nested(screen('From tree to partition').ask.spec));
  expect(told('From tree to partition')).toContain(
    `Gaps ${root.join(' and ')} reach up to the root. Gap ${second} is on level 2, and gap ${third} is on level 3`,
  );
  const code = (tree) => partitionOf(nested(tree)).map((block) => block.join(' '));
  expectOnlyRight('Cut along the gaps', (tree) =>
    screen('Cut along the gaps').ask.question.includes(code(tree).join(' | ')),
  );
  const cuts = partitionOf(nested(screen('From partition to tree').ask.spec)).map((block) => block.join(' and '));
  expect(told('From partition to tree')).toMatch(new RegExp(`Gap ${cuts[0]} .* Gaps ${cuts[1]} .* Gap ${cuts[2]} `));
  expect(allTrees('weak', 4)).toHaveLength(answer('Back to the race'));
  expect(told('Back to the race')).toContain(
    range(2, 5)
      .map((n) => allTrees('weak', n).length)
      .join(', '),
  );
});

test('sampling and ranks', () => {
  // Each toss is a half, and tails is followed by a pick among two leaves, or among three.
  expect(told('A fair coin')).toMatch(new RegExp(`1 time in ${2 * 2}\\..*1 time in ${2 * 2 * 2 * 3}\\.`));
  expect(right('Mend the draw')).toBe(`1 in ${allDraws(4).length / allDraws(3).length}`);
  expect(allDraws(5)[answer('Give every tree a number')]).toEqual([...allDraws(4)[7], 1]);
  expect(allDraws(5)[23]).toEqual([...allDraws(4)[4], 4]);
  expectOnlyRight('From number to tree', (move) => move === `Split leaf ${allDraws(5)[23][4]}`);
});

test('huge trees, and that the ones shown are typical', () => {
  const revealed = (name) => indexTree('weak', plain(screen(name).thenShow.tree));
  const added = range(3, 100_000).reduce((sum, i) => sum + 1 / i, 0);
  expect(right('The move that dies out')).toBe(`About ${Math.round(added)}`);
  expect(Math.abs(99_999 - revealed('The move that dies out').measures.levels - added)).toBeLessThan(3);

  const trees = allTrees('strong', 6);
  expect(3 * trees.filter((tree) => brute.childrenOf(tree).length === 2).length).toBe(2 * trees.length);
  expect(String(revealed('The root never catches up').measures.rootArity)).toBe(right('The root never catches up'));

  const climbs = (tree) =>
    tree === brute.LEAF
      ? [0]
      : brute
          .childrenOf(tree)
          .flatMap(climbs)
          .map((n) => n + 1);
  const { text, show } = screen('A long history, a short climb');
  expect(text[0]).toContain(`only ${climbs(nested(show.tree))[show.ringed[0] - 1]} nodes`);
  expect(Math.round(revealed('A long history, a short climb').height / 12)).toBeOneOf([3, 4]);

  const thousands = Math.round(100 / (2 * Math.LN2));
  expect(right('And with ties?')).toBe(`About ${thousands},000`);
  expect(Math.round(revealed('And with ties?').measures.levels / 1000)).toBe(thousands);
});

test('equations', () => {
  const oneLevelOn = (name, model, n) => {
    const start = shown(name);
    const levels = brute.measuresOf(start).levels;
    const isOn = (tree) =>
      brute.measuresOf(tree).levels === levels + 1 &&
      gapWord(brute.upToLevel(tree, levels)).join() === gapWord(start).join();
    expect(allTrees(model, n).filter(isOn)).toHaveLength(answer(name));
  };
  oneLevelOn('One more level', 'strong', 5);
  oneLevelOn('Every leaf may split', 'weak', 4);
  expect(allTrees('strong', 5)).toHaveLength(answer('Add up the ways in'));
  expect(allTrees('weak', 5)).toHaveLength(answer('The ordered Bell numbers'));
});

test('unranking', () => {
  expect(allDraws(5)[answer('A rank is a path')]).toEqual([...allDraws(4)[8], 4]);
  const before = (tree) => brute.sizeOf(brute.upToLevel(tree, brute.measuresOf(tree).levels - 1));
  const sizes = allTrees('weak', 5).map(before).sort().reverse();
  expect([20, 60].map((rank) => sizes[rank])).toEqual([4, answer('Which group?')]);
  expect(right('Stars and bars')).toBe('2 + 1 + 2, on the tree of rank 2');
});

test('why the laws hold', () => {
  for (const name of ['Spot the widenings', 'Runs are nodes'])
    expect(brute.nodesOf(shown(name))).toHaveLength(answer(name));
  const trees = allTrees('strong', 5);
  expect(trees.length / trees.filter((tree) => brute.childrenOf(tree).length >= 4).length).toBe(
    answer('A row of coins'),
  );
});

test('the Stirling cycle numbers are told apart from the counts of trees', () => {
  const nodes = allTrees('strong', 4).map((tree) => brute.nodesOf(tree).length);
  const [a, b, c] = [1, 2, 3].map((k) => nodes.filter((count) => count === k).length);
  expect(told('Spot the widenings')).toContain(`${a}, ${b} and ${c} trees`);
  expect(told('Spot the widenings')).toContain('Stirling cycle numbers 1, 6, 11 and 6');
  expect(reasonOf('strong', 'internalNodes').picture).toContain(
    `${a}, ${b}, ${c} gives ${a}, ${a + b}, ${b + c}, ${c}`,
  );
});

test('no hint for counting nodes leaves out the root', () => {
  const { hints, otherwise } = screen('Spot the widenings').ask;
  for (const hint of [...Object.values(hints), otherwise]) expect(hint).toContain('root');
});

test('the terms that a lesson points at are in its picture', () => {
  const flat = (tex) => tex.replace(/\\frac\{(.*?)\}\{(.*?)\}/, '$1/($2)').replace(/\\text|\\,|[{} ]/g, '');
  const text = told('One more level').replaceAll('−', '-').replaceAll(' ', '');
  for (const { equation } of SPECIFICATIONS.strong.rows
    .flat()
    .slice(3)
    .filter(({ outcomes }) => outcomes))
    expect(text).toContain(flat(equation));
});

test('the biologist’s trees', () => {
  expect(['Four species', 'Run time backwards', 'Where the models part'].map(answer)).toEqual([15, 18, 4]);
  expect(right('Balance is favoured')).toBe('1 time in 3');
});
