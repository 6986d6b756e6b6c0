import { expect, test } from 'vitest';
import { mistakeIn, rightAnswer } from '../../../src/exercises/kind.ts';
import { parameterReading } from '../../../src/exercises/kinds/parameter.ts';
import { ranking } from '../../../src/exercises/kinds/rank.ts';
import { kindOf } from '../../../src/exercises/set.ts';
import { PARAMETERS } from '../../../src/exercises/shared/parameters.ts';
import {
  allDraws,
  allTrees,
  expand,
  growByDraws,
  insertByDraws,
  LEAF,
  measuresOf,
  partitionOf,
  range,
  ranked,
  shapeOf,
  sizeOf,
  treeOfWord,
} from '../support/evolution.ts';

const MODELS = ['strong', 'weak'] as const;
const numbersIn = (text) => text.match(/\d+/g).map(Number);
const working = (task, model, tree) => kindOf(task).working({ model, tree: ranked(tree) });

/** The compositions in the order that students are told: the largest last part first. */
const compositions = (n, k) =>
  k === 1
    ? [[n]]
    : range(1, n - k + 1)
        .reverse()
        .flatMap((last) => compositions(n - last, k - 1).map((rest) => [...rest, last]));

const weakInOrder = (n) =>
  n === 1
    ? [LEAF]
    : range(1, n - 1)
        .reverse()
        .flatMap((k) => compositions(n, k).flatMap((parts) => weakInOrder(k).map((tree) => expand(tree, parts))));

test.each(MODELS)('a %s rank is the place in the list, and every sum on the way holds', (model) => {
  const trees = model === 'strong' ? allDraws(6).map(growByDraws) : weakInOrder(6);
  trees.forEach((nested, place) => {
    const exercise = { kind: ranking, model, tree: ranked(nested) } as const;
    const text = exercise.kind.working(exercise).join(' ');
    expect(rightAnswer(exercise)).toBe(String(place));
    expect(numbersIn(text).at(-1)).toBe(place);
    for (const [, sum, result] of text.matchAll(/(\d[\d +×]*) = (\d+)/g)) {
      const terms = sum.split('+').map((term) => numbersIn(term).reduce((a, b) => a * b));
      expect(terms.reduce((a, b) => a + b)).toBe(Number(result));
    }
    for (const given of [place, 0, place + 1, (place * 7) % trees.length, 9999]) {
      expect(mistakeIn(exercise, String(given)) === undefined).toBe(given === place);
    }
  });
});

test.each(MODELS)('a parameter of a %s tree is worked out and checked', (model) => {
  for (const nested of allTrees(model, 6)) {
    for (const parameter of PARAMETERS) {
      const exercise = { kind: parameterReading, parameter, model, tree: ranked(nested) };
      const right = measuresOf(nested)[parameter];
      expect(rightAnswer(exercise)).toBe(String(right));
      expect(numbersIn(exercise.kind.working(exercise).at(-1)).at(-1)).toBe(right);
      expect(range(0, 7).filter((given) => !mistakeIn(exercise, String(given)))).toEqual([right]);
    }
  }
});

test.each(MODELS)('the working lists each %s history once', (model) => {
  const trees = allTrees(model, 6);
  const shapes = trees.map(shapeOf);
  for (const shape of new Set(shapes)) {
    const count = shapes.filter((other) => other === shape).length;
    const lines = working('histories', model, trees[shapes.indexOf(shape)]);
    const orders = lines.flatMap((line) => /^With.*: (.*)\.$/.exec(line)?.[1].split(', ') ?? []);
    if (count === 1) expect(lines[0]).toContain('fixed');
    else expect([orders.length, new Set(orders).size, numbersIn(lines.at(-1)).at(-1)]).toEqual([count, count, count]);
  }
});

test('the working of a permutation follows its draws, both ways', () => {
  for (const draws of allDraws(6)) {
    const tree = growByDraws(draws);
    const moves = working('build', 'strong', tree).slice(1);
    expect(moves.map((line, i) => (line.includes('widen') ? i + 3 : numbersIn(line).at(-1)))).toEqual(draws.slice(2));
    expect(working('step', 'strong', tree)).toEqual(moves.slice(-1));
    expect(working('read', 'strong', tree).at(-1)).toContain(`: ${insertByDraws(draws).join(' ')}.`);
  }
});

test('the working of a partition gives its blocks, and grows its tree', () => {
  for (const tree of allTrees('weak', 6)) {
    const blocks = working('read', 'weak', tree).slice(1);
    expect(blocks.map((line) => numbersIn(line).slice(1, -1))).toEqual(partitionOf(tree));
    const [root, ...levels] = working('build', 'weak', tree);
    let grown = expand(LEAF, numbersIn(root).slice(-1));
    for (const line of levels) {
      const parts = Array(sizeOf(grown)).fill(1);
      for (const [, leaf, part] of line.matchAll(/split leaf (\d) into (\d)/g)) parts[Number(leaf) - 1] = Number(part);
      grown = expand(grown, parts);
    }
    expect(grown).toEqual(tree);
  }
});

// Trees go by their gap words. The strong 2113 is 4 1 2 5 3, with the digits 2, 0, 3 and the rank 43. The weak rank is 52 + 2 × 3 + 2.
test.each([
  ['rank', 'strong', '2113', 44, 'one too many'],
  ['rank', 'strong', '2113', 69, 'digits is one too large'],
  ['rank', 'strong', '2113', 5, 'sum of the digits'],
  ['rank', 'strong', '2113', 8, 'before its last move'],
  ['rank', 'strong', '2113', 48, 'from 3 leaves to 4'],
  ['rank', 'strong', '2113', 60, 'There are 60 strong trees'],
  ['rank', 'weak', '2112', 8, 'within its group'],
  ['rank', 'weak', '2112', 30, 'another group'],
  ['rank', 'weak', '2112', 52, 'not the composition'],
  ['rank', 'weak', '2112', 59, 'last level is right'],
  ['internalNodes', 'strong', '21134', 3, 'right-to-left minima'],
  ['rootArity', 'weak', '2112', 2, 'gaps of the first block'],
  ['internalNodes', 'weak', '2112', 2, 'counts the blocks'],
  ['internalNodes', 'weak', '1212', 5, 'There are fewer'],
  ['internalNodes', 'weak', '1213', 4, 'need not be consecutive'],
] as const)('%s of the %s tree %s given as %i: %s', (asked, model, word, given, hint) => {
  const exercise = {
    kind: kindOf(asked) ?? parameterReading,
    parameter: asked,
    model,
    tree: treeOfWord([...word].map(Number)),
  };
  expect(mistakeIn(exercise, String(given)).hint).toContain(hint);
});
