// How many trees meet a condition, or the chance that a tree does. The problem's tree gives only their size.
import { count, sample, type Model } from '../../core/models/model.ts';
import { binomial } from '../../core/numbers/binomial.ts';
import type { Random } from '../../core/numbers/random.ts';
import { leafCount } from '../../core/tree/tree.ts';
import { grouped, leaves } from '../../core/words.ts';
import { readFraction, readNumber, type Fraction } from '../input.ts';
import type { Kind, Mistake, Problem } from '../kind.ts';
import { CENSUS_LIMIT, countWith, subjectOfConditions, weakCountsText } from '../shared/census.ts';
import { amountText, conditionText, type Condition, type Parameter } from '../shared/parameters.ts';

interface Counting extends Problem {
  readonly condition: Condition;
  readonly chance: boolean;
}

export const counting: Kind<Counting> = {
  name: 'count',
  title: () => 'Counts and chances',
  sizeLimit: CENSUS_LIMIT,
  draw: (model, n, random) => drawCounting(model, n, random),
  drawLike: (like, random) => drawCounting(like.model, leafCount(like.tree), random, like),
  subject: (problem) => subjectOfConditions(problem, [problem.condition]),
  question({ model, tree, condition, chance }) {
    const n = leafCount(tree);
    const ask = chance
      ? `All ${model} trees with ${leaves(n)} are equally likely. What is the chance, as an exact fraction, that one has ${conditionText(condition)}?`
      : `How many ${model} trees with ${leaves(n)} have ${conditionText(condition)}?`;
    return { ask: model === 'weak' ? `${ask} ${weakCountsText(n)}` : ask };
  },
  input: ({ chance }) =>
    chance
      ? { type: 'fraction', label: 'Chance', placeholder: 'A fraction, a/b' }
      : { type: 'number', label: 'Number of trees', placeholder: 'How many?' },
  check,
  answer,
  working,
  rule: ({ model, condition: { parameter } }) => [countingRule(model, parameter), countingExample(model, parameter)],
  lesson: ({ model }) => (model === 'strong' ? '#/learn/laws' : '#/learn/partitions'),
};

/** Asks about a parameter whose counts follow from a short rule: the levels, or the children of the root. */
function drawCounting(model: Model, n: number, random: Random, like?: Counting): Counting {
  const chance = like?.chance ?? random.below(2) === 0;
  const parameter =
    like?.condition.parameter ??
    (random.below(2) === 0 ? 'rootArity' : model === 'strong' ? 'internalNodes' : 'levels');
  const first = parameter === 'rootArity' ? 2 : 1;
  const last = first + n - 2;
  for (;;) {
    const [least, most] = [first + random.below(n - 1), first + random.below(n - 1)];
    const condition: Condition = { parameter, least, most };
    const trees = countWith(model, n, [condition]);
    if (trees < 2 || trees > Number(count(model, n)) - 2) continue;
    const open = least < most && (least === first ? { least: 0 } : most === last && { most: Infinity });
    const tree = sample(model, n, { seed: random.bits() });
    return { model, tree, condition: { ...condition, ...open }, chance };
  }
}

/** The trees that meet the condition, over all the trees. */
function shareOf({ model, tree, condition }: Counting): Fraction {
  return [BigInt(countWith(model, leafCount(tree), [condition])), count(model, leafCount(tree))];
}

function check(problem: Counting, text: string): Mistake | undefined {
  const { model, condition, chance } = problem;
  const strong = model === 'strong';
  // A count is a fraction over 1.
  const [top, bottom] = chance ? readFraction(text) : [readNumber(text), 1n];
  const excess = ([trees, all]: Fraction): bigint => top * (chance ? all : 1n) - trees * bottom;
  const [trees, all] = shareOf(problem);
  const over = excess([trees, all]);
  if (over === 0n) return undefined;
  if (chance && top === trees * bottom)
    return {
      name: 'Gave the count, not the chance',
      hint: 'That is the number of such trees. Divide it by the number of all trees of this size.',
    };
  if (excess([all - trees, all]) === 0n)
    return {
      name: 'Counted the trees without the property',
      hint: 'That is the answer for the trees that lack the property.',
    };
  const gives = (change: Partial<Counting>): boolean => excess(shareOf({ ...problem, ...change })) === 0n;
  if (gives({ model: strong ? 'weak' : 'strong' }))
    return {
      name: 'Counted in the other model',
      hint: `That is the answer for ${strong ? 'weak trees. In a strong tree each node has a level of its own' : 'strong trees. In a weak tree nodes may share a level'}.`,
    };
  const { parameter, least, most } = condition;
  const ends = [-1, 1].flatMap((by) => [
    [least + by, most],
    [least, most + by],
    [least + by, most + by],
  ]);
  if (top > 0n && ends.some(([least, most]) => gives({ condition: { parameter, least, most } })))
    return {
      name: 'Counted for a value that is one too high or too low',
      hint: 'That is the answer with a bound moved by one. Check which values the question includes.',
    };
  // A rounded chance is off by less than 0.005, and also by less than a tenth of the right one.
  const error = over > 0n ? over : -over;
  if (chance && 200n * error < all * bottom && 10n * error < trees * bottom)
    return {
      name: 'Gave a chance that is close, but not exact',
      hint: 'That is close, but not exact. Give the number of such trees over the number of all trees.',
    };
  const rule = countingRule(model, parameter);
  if (over > 0n) return { name: 'Counted too many trees', hint: `That is too large. ${rule}` };
  return { name: 'Counted too few trees', hint: `That is too small. ${rule}` };
}

/** A count, or a chance in its lowest terms. */
function answer(problem: Counting): string {
  const [trees, all] = shareOf(problem);
  let [divisor, rest] = [all, trees];
  while (rest > 0n) [divisor, rest] = [rest, divisor % rest];
  return problem.chance ? `${trees / divisor}/${all / divisor}` : grouped(trees);
}

const from = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, i) => first + i);

function working(problem: Counting): string[] {
  const { model, tree, condition, chance } = problem;
  const { parameter } = condition;
  const n = leafCount(tree);
  const root = Number(parameter === 'rootArity');
  const values = from(Math.max(condition.least, 1 + root), Math.min(condition.most, n - 1 + root));
  const having = (k: number, size: number = n): string =>
    grouped(countWith(model, size, [{ parameter, least: k, most: k }]));
  const factors = (k: number): string =>
    (model === 'strong'
      ? k < n
        ? [k, ...from(k + 2, n)]
        : [1]
      : [binomial(n - 1, k - 1), count(model, n - k + 1)]
    ).join(' × ');
  const rows = root
    ? values.map(
        (k) => `With ${amountText(parameter, k)}: ${factors(k).includes('×') ? `${factors(k)} = ` : ''}${having(k)}.`,
      )
    : from(2, n).map(
        (size) =>
          `With ${leaves(size)}: ${from(1, size - 1)
            .map((k) => `${having(k, size)}\u00a0for\u00a0k\u00a0=\u00a0${k}`)
            .join(', ')}.`,
      );
  const [trees, all] = shareOf(problem);
  const sum = values.length > 1 ? `${values.map((k) => having(k)).join(' + ')} = ` : '';
  return [
    countingRule(model, parameter),
    ...rows,
    `So ${sum}${grouped(trees)} trees have ${conditionText(condition)}.`,
    ...(chance ? [`There are ${grouped(all)} trees in all, so the chance is ${answer(problem)}.`] : []),
  ];
}

/** How to count the trees by the children of their root, or else by their levels. */
function countingRule(model: Model, parameter: Parameter): string {
  if (model === 'strong') {
    const moves = 'The move that reaches m leaves is one of m − 1 splits, or the widening.';
    return parameter === 'rootArity'
      ? `${moves} The root has k children when it widens up to k leaves, and the next move, if any, is one of k splits. Later moves are free.`
      : `${moves} Only a split makes a node. So if t(m, k) trees have m leaves and k nodes, t(m, k) = t(m − 1, k) + (m − 1) × t(m − 1, k − 1).`;
  }
  return parameter === 'rootArity'
    ? 'A root with k children takes k − 1 of the n − 1 gaps, and the rest form any ordered partition. That makes C(n − 1, k − 1) × g(n − k + 1) trees.'
    : 'The last gap joins one of k blocks, or is a block of its own in one of k places. So if t(m, k) trees have m leaves and k levels, t(m, k) = k × (t(m − 1, k) + t(m − 1, k − 1)).';
}

/** `countingRule` at work on four leaves, which is fewer than any exercise has. */
function countingExample(model: Model, parameter: Parameter): string {
  const start = 'Start from t(2, 1) = 1, which gives t(3, 1) = 1 and t(3, 2) = 2.';
  if (parameter === 'rootArity')
    return `For example, take 4 leaves and 2 children on the root. ${
      model === 'strong'
        ? 'The third leaf comes by one of 2 splits, and the fourth by any of 4 moves: 2 × 4 = 8 trees.'
        : 'The root takes 1 of the 3 gaps: C(3, 1) × g(3) = 3 × 3 = 9 trees.'
    }`;
  return model === 'strong'
    ? `For example, take 4 leaves and 2 nodes. ${start} Then t(4, 2) = 2 + 3 × 1 = 5 trees.`
    : `For example, take 4 leaves and 2 levels. ${start} Then t(4, 2) = 2 × (2 + 1) = 6 trees.`;
}
