// The rank of a tree. Where no well-known mistake gives a wrong rank, it is unranked to see where it parts from the tree.
import { count, rank, type Model } from '../../core/models/model.ts';
import { binomial } from '../../core/numbers/binomial.ts';
import { drawsOf } from '../../core/strong/algorithm1.ts';
import { unrankStrong } from '../../core/strong/rank.ts';
import { leafCount, type RankedTree } from '../../core/tree/tree.ts';
import { callOf } from '../../core/weak/algorithm2.ts';
import { partsOf, unrankComposition } from '../../core/weak/composition.ts';
import { ranksByLevel } from '../../core/weak/rank.ts';
import { grouped, leaves, listed } from '../../core/words.ts';
import { readNumber } from '../input.ts';
import { playTree, type Kind, type Mistake, type Problem } from '../kind.ts';
import { weakCountsText } from '../shared/census.ts';
import { movesOf } from '../shared/conversion.ts';
import { instructiveTree, similarTree } from '../shared/instructiveTree.ts';

export const ranking: Kind = {
  name: 'rank',
  title: () => 'The rank of a tree',
  sizeLimit: {
    strong: 8,
    weak: 6,
    note: 'To be ranked by hand, a strong tree has at most 8 leaves, and a weak one 6.',
  },
  draw: (model, n, random) => instructiveTree(model, n, random),
  drawLike: similarTree,
  question: ({ model, tree }) => ({
    ask: `What is the rank of this ${model} tree?${model === 'weak' ? ` ${weakCountsText(tree.gaps.length)}` : ''}`,
    drawn: { model, tree, rewind: true },
  }),
  input: () => ({ type: 'number', label: 'Rank', placeholder: 'Its rank' }),
  check,
  answer: ({ model, tree }) => grouped(rank(model, tree)),
  working: ({ model, tree }) => (model === 'strong' ? strongRankWorking(tree) : weakRankWorking(tree)),
  solution: playTree,
  rule: ({ model }) => RANK_RULES[model],
  lesson: ({ model }) => (model === 'strong' ? '#/learn/sampling?screen=3' : '#/learn/unranking'),
};

export const COMPOSITION_ORDER =
  'Compositions are numbered from 0, with the largest last part first. A tie goes by the part before it, in the same way.';

const RANK_RULES: Record<Model, string[]> = {
  strong: [
    'The root with two leaves has rank 0. Each move gives a digit: splitting leaf 1 gives 0, leaf 2 gives 1, and so on. Widening comes after all the splits.',
    'At each move, multiply the rank so far by the new number of leaves, and add the digit.',
  ],
  weak: [
    'A single leaf has rank 0. A level turns k leaves into n, and its composition lists how many leaves each one becomes.',
    'Trees with n leaves come in groups, from k = n − 1 down. A group has C(n − 1, k − 1) compositions, each with g(k) smaller trees.',
    COMPOSITION_ORDER,
    'The new rank is the trees of the earlier groups, plus the composition’s number times g(k), plus the rank so far.',
  ],
};

function check({ model, tree }: Problem, text: string): Mistake | undefined {
  const [given, right] = [readNumber(text), rank(model, tree)];
  const strong = model === 'strong';
  if (given === right) return undefined;
  if (given === right + 1n)
    return {
      name: 'Counted ranks from 1',
      hint: `That is one too many. Ranks are counted from 0, and so are ${strong ? 'the digits of the moves' : 'compositions'}.`,
    };
  if (strong && given === movesOf(tree).reduce((sum, { value, draw }) => sum * BigInt(value) + BigInt(draw), 0n))
    return {
      name: 'Counted the digits from 1',
      hint: 'Each of your digits is one too large. Splitting leaf 1 gives 0, leaf 2 gives 1, and so on.',
    };
  const n = leafCount(tree);
  if (given >= count(model, n))
    return {
      name: 'Gave a rank beyond the last tree',
      hint: `That is too large. There are ${grouped(count(model, n))} ${model} trees with ${leaves(n)}, and their ranks start at 0.`,
    };
  return strong ? strongMistake(tree, given, right) : weakMistake(tree, given, right);
}

function stepLeftOut(step: string): Mistake {
  return {
    name: 'Left out the last step',
    hint: `That is the rank of the tree before its last ${step}. There is one more step to take.`,
  };
}

function strongMistake(tree: RankedTree, given: bigint, right: bigint): Mistake {
  const n = leafCount(tree);
  const draws = drawsOf(tree);
  if (given === right / BigInt(n)) return stepLeftOut('move');
  if (given === movesOf(tree).reduce((sum, { draw }) => sum + BigInt(draw - 1), 0n))
    return {
      name: 'Added the digits without multiplying',
      hint: 'That is the sum of the digits. Before adding each one, multiply the rank so far by the new number of leaves.',
    };
  const size = drawsOf(unrankStrong(n, given)).findIndex((draw, i) => draw !== draws[i]) + 1;
  return {
    name: 'Took a wrong digit',
    hint: `The tree with that rank parts from this one at the move from ${size - 1} leaves to ${size}. Step back to see that move. Multiply by ${size}, then add k − 1 if leaf k splits, or ${size - 1} if the newest node widens.`,
  };
}

function weakMistake(tree: RankedTree, given: bigint, right: bigint): Mistake {
  const n = leafCount(tree);
  // The last level grows from k leaves.
  const { k, rest, quotient, remainder } = callOf(n, right);
  const theirs = callOf(n, given);
  if (given === rest)
    return {
      name: 'Forgot the earlier groups',
      hint: `That is the tree’s place within its group. Add the earlier groups: the trees that had more than ${leaves(k)} before their last level.`,
    };
  if (given === remainder) return stepLeftOut('level');
  if (theirs.k !== k)
    return {
      name: 'Took the wrong group',
      hint: `That rank is in another group. This tree had ${leaves(k)} before its last level, and only the groups that had more come earlier. The group for k leaves has C(${n - 1}, k − 1) × g(k) trees.`,
    };
  if (theirs.quotient !== quotient)
    return {
      name: 'Took the wrong composition',
      hint: `The group is right, but not the composition of the last level. ${COMPOSITION_ORDER} Each earlier one takes g(${k}) ranks.`,
    };
  return {
    name: 'Misranked the smaller tree',
    hint: `The last level is right. Check the rank that you add for the tree before it, with ${leaves(k)}.`,
  };
}

function strongRankWorking(tree: RankedTree): string[] {
  let rank = 0n;
  const moves = movesOf(tree).map(({ value: n, draw }) => {
    const before = rank;
    rank = before * BigInt(n) + BigInt(draw - 1);
    const move = draw === n ? 'The newest node widens' : `Leaf ${draw} splits`;
    return `${move}, digit ${draw - 1}: ${grouped(before)} × ${n} + ${draw - 1} = ${grouped(rank)}.`;
  });
  return ['Two leaves have rank 0. At each move, multiply by the new number of leaves and add the digit.', ...moves];
}

function weakRankWorking(tree: RankedTree): string[] {
  const levels = ranksByLevel(tree)
    .slice(1)
    .map((rank, i) => {
      const n = tree.gaps.filter((level) => level <= i + 1).length + 1;
      const { k, subtracted, rest, divisor, quotient, remainder } = callOf(n, rank);
      const compositions = Array.from(
        { length: Number(quotient) + 1 },
        (_, place) => `(${partsOf(n, unrankComposition(n, k, BigInt(place))).join(',')})`,
      );
      const own = compositions.pop();
      const groups = subtracted
        .map((_, j) => n - 1 - j)
        .map((size) => `${binomial(n - 1, size - 1)} × ${grouped(count('weak', size))}`);
      return [
        `Level ${i + 1} turns ${leaves(k)} into ${n} by ${own}, composition ${quotient}${quotient > 0n ? `, after ${listed(compositions)}` : ''}.`,
        groups.length > 0
          ? `The earlier groups hold ${groups.join(' + ')} = ${grouped(rank - rest)}.`
          : 'No group is earlier.',
        `The rank is ${grouped(rank - rest)} + ${quotient} × ${grouped(divisor)} + ${grouped(remainder)} = ${grouped(rank)}.`,
      ].join(' ');
    });
  return [
    'One leaf has rank 0. At each level, add the earlier groups, the composition’s number × g(k), and the rank so far.',
    ...levels,
  ];
}
