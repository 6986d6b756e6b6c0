import { describe, expect, test } from 'vitest';
import { unrank } from '../../../src/core/models/model.ts';
import { statisticsOf } from '../../../src/statistics/all.ts';
import { guessText, qualified, verdictText } from '../../../src/statistics/shared/findingsText.ts';
import { rowOf, truthOf } from '../../../src/statistics/shared/guess.ts';
import { correlationOf, verdictOf } from '../../../src/statistics/shared/relation.ts';
import { survey, treesWith } from '../../../src/statistics/shared/survey.ts';
import { allDraws, allTrees, gapWord, growByDraws, insertByDraws, range } from '../support/evolution.ts';
import { ofPartition, ofPermutation, ofTree } from '../support/statistics.ts';

const SIZES = range(2, 6);
const described = (word, ofObject) => ({ word: word.join(), n: word.length + 1, ...ofTree(word), ...ofObject });
const TREES = {
  strong: SIZES.map((n) =>
    allDraws(n).map((draws) => described(gapWord(growByDraws(draws)), ofPermutation(insertByDraws(draws)))),
  ),
  weak: SIZES.map((n) =>
    allTrees('weak', n)
      .map(gapWord)
      .map((word) => described(word, ofPartition(word))),
  ),
};

/** Surveys only the sizes that brute force can follow. */
function small(model, parameter, against) {
  let earlier = { upTo: 1, pairs: against.map((one) => ({ against: one, sizes: [] })) };
  while (earlier.upTo < SIZES.at(-1)) earlier = survey({ question: { model, parameter, against }, earlier });
  return earlier.pairs;
}

const sorted = (values) => values.sort((a, b) => a - b).join();
const SHIFTS = [1, -1].flatMap((sign) => range(-3, 3).flatMap((a) => range(-6, 6).map((b) => ({ sign, a, b }))));

describe.each(['strong', 'weak'])('in %s trees', (model) => {
  const [names, sizes] = [statisticsOf(model), TREES[model]];

  test.each(names)('every verdict on %s is that of trying all shifts on nested arrays', (x) => {
    for (const { against: y, sizes: joints } of small(model, x, names)) {
      const moved = ({ sign, a, b }, tree) => sign * tree[y] + a * tree.n + b;
      const fits = (shift) => (trees) => sorted(trees.map((t) => t[x])) === sorted(trees.map((t) => moved(shift, t)));
      const alike = SHIFTS.filter((shift) => sizes.every(fits(shift)));
      const equal = alike.find((shift) => sizes.flat().every((tree) => tree[x] === moved(shift, tree)));
      const verdict = verdictOf(joints);
      expect([y, verdict.relation]).toEqual([y, equal ? 'equal' : alike[0] ? 'same-law' : 'neither']);
      if (verdict.relation === 'neither') {
        const trees = sizes.find((some) => !fits({ sign: 1, a: 0, b: 0 })(some));
        const counts = (k) => [x, y].map((name) => trees.filter((tree) => tree[name] === k).length);
        const value = range(0, 30).find((k) => counts(k)[0] !== counts(k)[1]);
        expect(verdict).toMatchObject({ n: trees[0].n, value: String(value), counts: counts(value) });
        const shown = trees.find(({ word }) => word === verdict.cell.tree.gaps.join());
        expect([shown[x], shown[y]].filter((k) => k === value)).toHaveLength(1);
        const survives = (last) => SHIFTS.some((shift) => sizes.slice(0, last - 1).every(fits(shift)));
        expect(verdict.ruledOutAt).toBe(SIZES.find((last) => !survives(last)));
        continue;
      }
      const shift = equal ?? alike[0];
      expect({ ...verdict.shift, a: Number(verdict.shift.a), b: Number(verdict.shift.b) }).toEqual(shift);
      if (verdict.relation === 'equal') continue;
      const differing = sizes.flat().filter((tree) => tree[x] !== moved(shift, tree));
      const witness = differing.find(({ word }) => word === verdict.cell.tree.gaps.join());
      expect([verdict.n, witness.n]).toEqual([differing[0].n, differing[0].n]);
      expect([verdict.cell.x, verdict.cell.y]).toEqual([String(witness[x]), String(witness[y])]);
    }
  });

  test('each cell of a formula’s joint table counts and lists its own trees', () => {
    const quantities = ['cherries − height', 'rootArity/2'];
    const { cells } = small(model, quantities[0], [quantities[1]])[0].sizes[3];
    const half = (k) => (k % 2 ? `${k}/2` : `${k / 2}`);
    const cellOf = (tree) => `${tree.cherries - tree.height},${half(tree.rootArity)}`;
    expect(cells).toHaveLength(new Set(sizes[3].map(cellOf)).size);
    for (const { x, y, count } of cells) {
      const words = sizes[3].filter((tree) => cellOf(tree) === `${x},${y}`).map(({ word }) => word);
      const listed = treesWith({ model, n: 5, quantities, values: [x, y] }).map((rank) => unrank(model, 5, rank));
      expect([count, listed.map(({ gaps }) => gaps.join()).sort()]).toEqual([words.length, words.sort()]);
    }
  });
});

test.each([
  ['internalNodes', 'rightMinima', 'Equal on every tree: Internal nodes = n + 1 − Right-to-left minima.'],
  ['rightMinima', 'levels + 2n', '= 3n + 1 − (Levels + 2n).'],
  ['-levels', 'levels', '= −Levels.'],
  ['rightDepth', 'rightMinima', 'not equal, so the second is taken as Right-to-left minima − 1. At each size'],
  ['rightDepth', 'rightMinima', '= 1, but Right-to-left minima = 3, so Right-to-left minima − 1 = 2.'],
  ['cherries', 'descents', 'at 2 leaves: Cherries = 0 on no tree, but Descents = 0 on 1 tree.'],
  ['levels', 'levels + 1/2', 'Neither'],
  ['levels', 'levels + 1/2', 'every way fails at 2 leaves.'],
  ['levels', 'levels + n/2', 'Neither'],
  ['levels', 'levels + n^2', 'every way fails at 4 leaves or sooner.'],
  ['levels', 'levels + floor(2/n)', 'From 3 leaves on, though, it matches'],
])('%s against %s says “%s”', (parameter, against, words) => {
  const [{ sizes }] = small('strong', parameter, [against]);
  const { headline, detail } = verdictText(verdictOf(sizes), parameter, against, sizes);
  expect(`${headline} ${detail}`).toContain(words);
});

test('the first findings reach 8 leaves, and keep only the matches if asked', () => {
  const against = [...statisticsOf('strong'), 'leftMinima + binomial(n, 8)'];
  const { upTo, pairs } = survey({ question: { model: 'strong', parameter: 'leftDepth', against, onlyMatches: true } });
  expect(upTo).toBe(8);
  expect(Object.fromEntries(pairs.map(({ against, sizes }) => [against, verdictOf(sizes).relation]))).toEqual({
    levels: 'same-law',
    internalNodes: 'same-law',
    leftDepth: 'equal',
    rightDepth: 'same-law',
    leftMinima: 'equal',
    rightMinima: 'same-law',
  });
});

test('a formula with no value on some tree, or with too many values, is refused', () => {
  expect(() => small('strong', 'height/cherries', ['0'])).toThrow(/n = 3.*divides by 0/);
  const question = { model: 'strong', parameter: '100 sackin + inversions', against: ['0'] };
  expect(() => survey({ question })).toThrow(/over 300 values/);
});

describe('a guess', () => {
  const rowsOf = (parameter) =>
    survey({ question: { model: 'strong', parameter, against: ['0'] } }).pairs[0].sizes.map(rowOf);
  const [cherries, height] = ['cherries', 'height'].map(rowsOf);

  test('aims at the mean that brute force gives', () => {
    TREES.strong.forEach((trees, i) => {
      const [top, bottom = 1] = truthOf(cherries[i]).split('/').map(Number);
      expect(top * trees.length).toBe(bottom * trees.reduce((sum, tree) => sum + tree.cherries, 0));
    });
  });

  test('that fits holds so far, while a refutation is certain', () => {
    const [fit, refuted] = ['(n^2-2n+3)/3n', 'n/3'].map((guess) => guessText(cherries, guess));
    expect(qualified(fit, 8, false).headline).toBe('(n^2-2n+3)/3n is right except at n = 2 (so far, up to 8 leaves).');
    expect(qualified(fit, 8, true)).toMatchObject({
      headline: fit.headline,
      detail: expect.stringMatching(/not proved/),
    });
    expect(qualified(refuted, 8, false)).toEqual({ ...refuted, holds: false });
  });

  test('that fits only the last few sizes is neither accepted nor refused', () => {
    expect(guessText(cherries, '17/8').headline).toContain('too few sizes to tell');
    expect(guessText(cherries, '3/2').headline).toContain('is not the formula');
  });

  test.each([
    ['(n-2)/3 + 1/n', cherries, undefined, true, 'n = 3 to 8. At n = 2 it gives 1/2 but the mean is 1.'],
    ['n/3', cherries, undefined, false, 'none of these sizes. It first fails at n = 2, where it gives 2/3'],
    ['17/8', cherries, undefined, false, 'exactly right for n = 8.'],
    ['1/(n-2)', cherries, undefined, false, 'where it gives no value'],
    ['2^(n-2)', height, 'n-1', true, 'n = 2 to 8.'],
    ['n-1', height, 'n-1', false, 'n = 2 and 3. It first fails at n = 4, where it gives 3 but the count is 4.'],
    ['n!/2', height, 'all', true, 'n = 2 to 8.'],
  ])('%s is judged at every size', (guess, rows, column, holds, words) => {
    const judged = guessText(rows, guess, column);
    expect([judged.holds === true, judged.detail]).toEqual([holds, expect.stringContaining(words)]);
  });
});

describe.each(['strong', 'weak'])('the correlation in %s trees', (model) => {
  const of = (parameter, against) => small(model, parameter, [against])[0].sizes.map(correlationOf);

  test('is that of brute force, and has no value where a statistic is constant', () => {
    const [lone, ...found] = of('cherries', 'sackin');
    expect(lone).toBeNaN();
    TREES[model].slice(1).forEach((trees, i) => {
      const mean = (value) => trees.reduce((sum, tree) => sum + value(tree), 0) / trees.length;
      const covariance = (x, y) => mean((t) => t[x] * t[y]) - mean((t) => t[x]) * mean((t) => t[y]);
      const spread = Math.sqrt(covariance('cherries', 'cherries') * covariance('sackin', 'sackin'));
      expect(found[i]).toBeCloseTo(covariance('cherries', 'sackin') / spread, 10);
    });
  });

  test('holds for values that a float cannot tell apart, or hold', () => {
    expect(of('height', '10^30 - height').at(-1)).toBeCloseTo(-1, 10);
    expect(of('height', '10^400 * height').at(-1)).toBeCloseTo(1, 10);
  });
});
