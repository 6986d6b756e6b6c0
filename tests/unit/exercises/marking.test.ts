// What is right is worked out here from the words of each question, on trees grown by brute force.
import { expect, test } from 'vitest';
import { excessOf, readFraction } from '../../../src/exercises/input.ts';
import { inputOf, mistakeIn, questionOf, rightAnswer } from '../../../src/exercises/kind.ts';
import { claim } from '../../../src/exercises/kinds/claim.ts';
import { counting } from '../../../src/exercises/kinds/count.ts';
import { design } from '../../../src/exercises/kinds/design.ts';
import { wrongStep } from '../../../src/exercises/kinds/error.ts';
import { exercisesOf, kindOf } from '../../../src/exercises/set.ts';
import { matchingText } from '../../../src/text/matchingText.ts';
import {
  allDraws,
  allTrees,
  childrenOf,
  gapWord,
  growByDraws,
  measuresOf,
  nestedOf,
  range,
  ranked,
  upToLevel,
} from '../support/evolution.ts';
import { refusal } from '../support/refusal.ts';

const CASES = ['strong', 'weak'].flatMap((model) => [5, 6, 7].map((n) => [model, n]));
const many = (model, task, n, sets) =>
  range(1, sets).flatMap((seed) => exercisesOf({ model, task, n, count: 24, seed }));
const NOUNS = {
  level: 'levels',
  internal: 'internalNodes',
  child: 'rootArity',
  lea: 'rootLeaves',
  binary: 'binaryNodes',
};

/** Each property that the words name, as a test of a tree's measures. */
function propertiesIn(words) {
  const pattern = /(at most |at least |\d+ (?:to|or) )?(\d+|no) (level|internal|child|binary|lea(?=\w+ on the root))/g;
  return [...words.matchAll(pattern)].map(([, lead = '', number, noun]) => {
    const k = Number(number) || 0;
    const [least, most] = lead === 'at most ' ? [0, k] : lead === 'at least ' ? [k, 99] : [parseInt(lead) || k, k];
    return (measures) => least <= measures[NOUNS[noun]] && measures[NOUNS[noun]] <= most;
  });
}

test.each(CASES)('%s designs and claims of %i leaves accept just the trees that fit', (model, n) => {
  const trees = allTrees(model, n).map((tree) => ({
    measures: measuresOf(tree),
    text: matchingText(model, ranked(tree)),
  }));
  for (const [task, none] of [
    ['design', 'None'],
    ['claim', 'true'],
  ]) {
    const exercises = many(model, task, n, 12);
    let impossible = 0;
    for (const [i, exercise] of exercises.entries()) {
      const properties = propertiesIn(questionOf(exercise).ask);
      const claimed = task === 'claim' ? properties.pop() : () => false;
      const fits = ({ measures }) => properties.every((has) => has(measures)) && !claimed(measures);
      const possible = trees.some(fits);
      impossible += Number(!possible);
      expect(mistakeIn(exercise, none) !== undefined).toBe(possible);
      expect(exercise.kind.working(exercise).at(-1)).toMatch(possible ? 'is right too' : 'no such tree');
      if (i < 8) expect(trees.filter((tree) => !mistakeIn(exercise, tree.text))).toEqual(trees.filter(fits));
    }
    expect(Math.abs(impossible / exercises.length - 1 / 3)).toBeLessThan(0.1);
  }
});

test.each(CASES)('%s counts and chances of %i leaves are exact', (model, n) => {
  const all = allTrees(model, n).map(measuresOf);
  for (const exercise of many(model, 'count', n, 3)) {
    const { ask } = questionOf(exercise);
    const right = all.filter(propertiesIn(ask)[0]).length;
    const written = (trees) => (ask.includes('chance') ? `${3 * trees} / ${3 * all.length}` : String(trees));
    expect([-1, 0, 1].map((by) => !mistakeIn(exercise, written(right + by)))).toEqual([false, true, false]);
    for (const [, sum, total] of exercise.kind
      .working(exercise)
      .join(' ')
      .replaceAll(',', '')
      .matchAll(/(\d+(?: [+×] \d+)+) = (\d+)/g)) {
      expect(
        sum
          .split(/[+×]/)
          .map(Number)
          .reduce((a, b) => (sum.includes('+') ? a + b : a * b)),
      ).toBe(Number(total));
    }
  }
});

test.each(CASES)('a %s conversion of %i leaves first goes wrong at the accepted step', (model, n) => {
  const drawsOfWord = new Map(allDraws(n).map((draws) => [gapWord(growByDraws(draws)).join(), draws]));
  const bottom = (tree) => (tree ? childrenOf(tree).flatMap(bottom) : [tree]);
  /** Each node of a level, as the leaf that it was and its number of children. */
  const splits = (tree, level) => {
    const row = (node) => (node && node[0] < level ? childrenOf(node).flatMap(row) : [node]);
    return row(upToLevel(tree, level)).flatMap((node, i) =>
      node ? [level > 1 ? `leaf ${i + 1} into ${bottom(node).length}` : `${bottom(node).length} children`] : [],
    );
  };
  const steps = new Set();
  for (const exercise of many(model, 'error', n, 3)) {
    const { lines } = questionOf(exercise);
    const word = [...exercise.tree.gaps];
    const right =
      model === 'strong'
        ? drawsOfWord
            .get(word.join())
            .slice(2)
            .map((k, i) => (k === i + 3 ? 'widens' : `Leaf ${k} splits`))
        : range(1, n).flatMap((level) => splits(nestedOf(word), level));
    expect(lines).toHaveLength(right.length);
    const first = lines.findIndex((line, i) => !line.includes(right[i])) + 1;
    expect(range(1, lines.length).filter((step) => !mistakeIn(exercise, `${step}`))).toEqual([first]);
    expect(exercise.kind.working(exercise).at(-1)).toContain(right[first - 1]);
    steps.add(first);
  }
  expect(steps.size).toBeGreaterThan(2);
});

const tree = ranked(growByDraws([1, 2, 3, 1, 1]));
const condition = { parameter: 'rootArity', least: 3, most: 3 };
const chance = { kind: counting, model: 'strong', tree, condition, chance: true };
const designed = { kind: design, model: 'strong', tree, conditions: [condition] };
const claimed = { ...designed, kind: claim, conditions: [{ ...condition, most: Infinity }] };
const slip = { kind: wrongStep, model: 'strong', tree, step: 2, stated: 2 };

test.each(['1/4', '15/60', '0.25', '.25', '25%'])('%s is a quarter', (text) =>
  expect(mistakeIn(chance, text)).toBeUndefined(),
);

test.each([
  ['15', chance, 'Divide it'],
  ['3/4', chance, 'lack the property'],
  ['18/75', chance, 'for weak trees'],
  ['4/60', chance, 'moved by one'],
  ['0.251', chance, 'not exact'],
  ['1/2', chance, 'too large'],
  ['none', designed, 'There is such a tree'],
  ['1 2 3', designed, 'has 3 leaves'],
  ['1 2 3 4 5', designed, 'has 5 children on the root, but needs exactly 3'],
  ['true', claimed, 'not for all'],
  ['5 4 3 1 2', claimed, 'just as the claim allows'],
  ['1', slip, 'Line 1 is right'],
  ['Step 3', slip, 'before line 3'],
])('“%s” gets its own hint', (text, exercise, hint) => expect(mistakeIn(exercise, text).hint).toContain(hint));

test.each([
  ['1/0', chance, 'cannot have 0'],
  ['half', chance, 'must be a fraction'],
  ['', designed, 'Give an answer first'],
  ['2 1 3', designed, '2 comes before 1'],
  ['4', slip, 'lines are 1 to 3'],
])('“%s” is refused as no answer', (text, exercise, cause) =>
  expect(refusal(() => mistakeIn(exercise, text)).message).toContain(cause),
);

test('a seed gives the same designs, errors, counts and claims in every release', () => {
  const set = ['design', 'error', 'count', 'claim'].flatMap((task) =>
    exercisesOf({ model: 'both', task, n: 7, count: 4, seed: 2024 }),
  );
  const stated = ({ conditions, condition, stated }) =>
    stated ?? (conditions ?? [condition]).map((own) => Object.values(own).join(' ')).join(', ');
  expect(set.map((exercise) => `${exercise.tree.gaps.join('')}; ${stated(exercise)}; ${rightAnswer(exercise)}`))
    .toMatchInlineSnapshot(`
    [
      "432155; rootArity 2 2, rootLeaves 0 0, internalNodes 5 5; 5 4 3 1 6 2 7",
      "111112; rootArity 6 6, rootLeaves 5 5, levels 2 2; 1 2 3 4 5 | 6",
      "432111; rootLeaves 3 3, binaryNodes 3 3, rootArity 4 4; 7 6 5 1 2 3 4",
      "212323; internalNodes 5 5, rootArity 2 2, levels 3 3; 2 | 1 3 5 | 4 6",
      "114231; 2; 1",
      "413213; 1; 3",
      "142523; 1; 1",
      "241132; 3; 4",
      "132144; internalNodes 0 5; 1,800",
      "241323; levels 3 5; 3,900",
      "523241; rootArity 3 4; 798",
      "112431; rootArity 0 5; 668/669",
      "444321; internalNodes 4 4, rootArity 2 2, binaryNodes 3 Infinity; 5 4 3 1 2 6 7",
      "122213; internalNodes 3 3, rootLeaves 1 1, rootArity 3 Infinity; 1 5 | 2 3 4 | 6",
      "213311; rootLeaves 2 2, binaryNodes 1 1, rootArity 4 Infinity; 5 1 6 2 3 4 7",
      "111213; levels 3 3, rootArity 5 5, rootLeaves 0 3; 1 2 3 5 | 4 | 6",
    ]
  `);
});

test.each([
  ['read', 'weak', '4 5|2', true],
  ['read', 'weak', '4 5|2|1 3', false],
  ['read', 'strong', '1 2 3 4 5', true],
  ['read', 'strong', '6 5 4 3 2 1', false],
  ['build', 'strong', '1 2 3', true],
  ['build', 'strong', '1 2 3 4 5 6', false],
  ['rank', 'strong', '3', false],
])('whether %s (%s) is unfinished at %j does not depend on its being right', (kind, model, text, unfinished) => {
  expect(
    excessOf(inputOf({ kind: kindOf(kind), model, tree: { gaps: Uint32Array.of(2, 1, 3, 5, 4) } }), text) < 0,
  ).toBe(unfinished);
});

test.each(['375/', '/8'])('the half fraction %j is not said to be an empty field', (text) => {
  expect(() => readFraction(text)).toThrow(/a number on each side/);
});

test.each([
  ['build', 'strong', '1 2 3 4 5 6 7 8', 2],
  ['design', 'weak', '1 2 | 3 4 5 6', 1],
  ['read', 'weak', '1 2 | 3 4 5 6', 1],
  ['claim', 'weak', 'true\n1 2 | 3 4 5 6', 0],
])('%s (%s) at %j has %i leaves too many', (kind, model, text, excess) => {
  expect(excessOf(inputOf({ kind: kindOf(kind), model, tree: { gaps: Uint32Array.of(2, 1, 3, 5, 4) } }), text)).toBe(
    excess,
  );
});

test.each([
  ['0', 'Counted too few trees'],
  ['0.005', 'Counted too many trees'],
  ['0.0024', 'Gave a chance that is close, but not exact'],
])('for a chance of 1/420, %s is %s', (text, kind) => {
  const exercises = exercisesOf({ model: 'strong', task: 'count', n: 7, seed: 8, count: 6 });
  const exercise = exercises.find((one) => rightAnswer(one) === '1/420');
  expect(mistakeIn(exercise, text).name).toBe(kind);
});
