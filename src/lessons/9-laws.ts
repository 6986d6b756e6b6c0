import { cycleRows } from '../core/catalogue/cycles.ts';
import { count } from '../core/models/model.ts';
import { total } from '../core/numbers/total.ts';
import { measure } from '../core/tree/tree.ts';
import { listed } from '../core/words.ts';
import { distribution } from '../statistics/shared/distribution.ts';
import { choice, partition, permutation, plain, random, wholeNumber, type Lesson } from './lesson.ts';

const strong = permutation(4, 1, 2, 5, 3, 8, 6, 7);
const weak = partition([3, 4], [1, 5, 7], [2, 6]);
const wideRoots = distribution('strong', 'rootArity', 6).slice(4);
const four = cycleRows(4);
const row = (counts: bigint[]): string => listed(counts.map(String));

export default {
  title: 'Why the laws hold',
  summary: 'Read a tree’s figures from its row of numbers, and meet the coins behind the bell.',
  cover: permutation(4, 1, 2, 5, 3),
  terms: {
    'right-to-left minimum': 'A value that is smaller than every value on its right. The last value always is one.',
  },
  screens: [
    {
      title: 'Spot the widenings',
      text: [
        'A value widens when it goes to the last [place]. Only larger values can ever come after it, so it stays a [right-to-left minimum]. So do 1 and 2.',
      ],
      show: { kind: 'code', tree: strong },
      ask: wholeNumber('Every other value makes a [node], and so does 2. How many nodes has this tree?', {
        answer: measure(plain(strong)).internalNodes,
        hints: {
          3: 'Those are 4, 5 and 8. The value 2 makes the root too.',
          5: 'That is the number of minima. Count the values that are not, and add one for the root, which 2 makes.',
        },
        otherwise: 'Count the values with a smaller one on their right, and add one for the root, which 2 makes.',
      }),
      explanation: [
        'Nodes = n + 1 − minima. Cutting the row after each minimum gives the cycles of a permutation, with 1 and 2 in different ones.',
        `With four leaves, ${row(four.trees)} trees have one, two and three nodes. Allowing 1 and 2 in one cycle too adds neighbours in that list, which gives the Stirling cycle numbers ${row(four.cycles)}.`,
      ],
      thenShow: { kind: 'lens', tree: strong, parameter: 'internalNodes' },
    },
    {
      title: 'A row of coins',
      text: [
        'In a [fair] draw, the value i takes each of its i places with the same chance, whatever happened before. So it widens with chance 1/i, like a coin of its own.',
      ],
      show: { kind: 'lens', tree: permutation(1, 2, 3, 4), parameter: 'rootArity' },
      ask: wholeNumber('A large tree’s [root] has four or more children 1 time in how many?', {
        answer: count('strong', 6) / total(wideRoots),
        hints: {
          4: 'The value 3 must widen as well.',
          7: 'Both coins must come up, so multiply.',
          24: 'The value 2 has no choice to make.',
        },
        otherwise: 'The values 3 and 4 must both widen.',
      }),
      explanation: ['1/3 × 1/4 = 2/4!. For k or more children it is 2/k!, however large the tree grows afterwards.'],
    },
    {
      title: 'Why a bell?',
      text: ['A tree with n leaves has n − 1 nodes, less one for each of the coins 1/3, 1/4, …, 1/n that comes up.'],
      show: { kind: 'lens', tree: random('strong', 9, 2), parameter: 'internalNodes' },
      ask: choice('What happens to the number of widenings as n grows?', [
        {
          label: 'It settles, as the chances shrink to 0',
          hint: 'They shrink, but 1/3 + 1/4 + 1/5 + … has no bound.',
        },
        { label: 'It grows like ln n, and its spread becomes a bell', right: true },
        { label: 'It stays a fixed share of n', hint: 'That would need every coin to have about the same chance.' },
      ]),
      explanation: [
        'The chances add up to about ln n, and so does the variance. A sum of many independent coins, none of which dominates, is close to a Gaussian.',
        'That last part is the central limit theorem. The picture shows why it applies, but cannot prove it.',
      ],
    },
    {
      title: 'Runs are nodes',
      text: [
        'In a [weak tree], each [block] is a level. Two of its gaps belong to one node unless an earlier gap lies between them, so each [run] is a node.',
      ],
      show: { kind: 'code', tree: weak },
      ask: wholeNumber('How many nodes has this tree?', {
        answer: measure(plain(weak)).internalNodes,
        hints: {
          3: 'That counts the levels. A block may have several runs.',
          6: 'Gap 6 lies between 5 and 7, but it comes later.',
          7: 'That counts the gaps. Two gaps of a block share a node when no earlier gap lies between them: look at 3 and 4, and at 5 and 7.',
        },
        otherwise: 'Cut each block wherever a gap of an earlier block lies in between.',
      }),
      explanation: [
        'The runs are 3 4, then 1, then 5 7, then 2, and 6. In Explore, press any figure under “This tree” to mark it in this way.',
      ],
      thenShow: { kind: 'lens', tree: weak, parameter: 'internalNodes' },
    },
  ],
} satisfies Lesson;
