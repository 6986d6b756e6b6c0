import { rank } from '../core/models/model.ts';
import { callOf } from '../core/weak/algorithm2.ts';
import { partsOf } from '../core/weak/composition.ts';
import { COMPOSITION_ORDER, ranking } from '../exercises/kinds/rank.ts';
import { allTrees, choice, exercise, movesFrom, plain, ranked, wholeNumber, type Lesson } from './lesson.ts';

const call = callOf(5, 60n);

export default {
  title: 'From a number to a tree',
  summary: 'Find any tree from its rank, without listing the others.',
  cover: ranked('weak', 5, 60),
  terms: { composition: 'How many leaves each leaf becomes on the last level, written as a sum in order.' },
  screens: [
    {
      title: 'A rank is a path',
      text: [
        'Here is every [strong tree] under the one that it grows from. Number each tree’s [moves] from 0. The lit path takes move 2 of 3, and then move 0 of 4, to [rank] 2 × 4 + 0 = 8.',
      ],
      show: { kind: 'path', tree: ranked('strong', 4, 8) },
      ask: wholeNumber('Go on from there by move 3, of the five numbered 0 to 4. What is the rank?', {
        answer: rank('strong', plain(movesFrom(ranked('strong', 4, 8))[3])),
        hints: {
          11: 'Each of the 8 trees before it has five moves too.',
          35: 'There are five moves at this step, not four.',
        },
        otherwise: 'Multiply by the number of moves, and add.',
      }),
      explanation: [
        '8 × 5 + 3. A rank is its path read as a number whose base changes at each digit: 3, then 4, then 5.',
      ],
    },
    {
      title: 'Which group?',
      text: [
        'A [weak tree] may gain several leaves at once, so sort the 75 trees with five leaves by their size k before the last level. In order: 52 have k = 4, 18 have k = 3, 4 have k = 2, and 1 has k = 1.',
      ],
      show: { kind: 'path', tree: ranked('weak', 5, 20) },
      ask: wholeNumber('The picture follows rank 20, which has k = 4. What is k for rank 60?', {
        answer: call.k,
        hints: { 4: 'That group ends at rank 51.', 2: 'That group starts at 52 + 18 = 70.' },
        otherwise: 'Take the groups off 60 for as long as they fit.',
      }),
      explanation: [
        `60 − 52 = ${call.rest}, which is less than 18. So it is number ${call.rest} in the group with k = 3.`,
      ],
    },
    {
      title: 'Stars and bars',
      text: [
        'Those 18 trees are 6 [compositions] of 5 into three parts, times the 3 trees with three leaves. A composition is two bars among five stars.',
        `${COMPOSITION_ORDER} So number 0 is 1 + 1 + 3, and number 1 is 1 + 2 + 2.`,
      ],
      show: { kind: 'gallery', trees: allTrees('weak', 3), caption: 'rank' },
      ask: choice('Each composition uses up 3 numbers, one for each of these trees. Where does number 8 land?', [
        { label: '1 + 2 + 2, on the tree of rank 2', hint: 'That composition has the numbers 3, 4 and 5.' },
        { label: `${partsOf(5, call.old).join(' + ')}, on the tree of rank ${call.remainder}`, right: true },
        { label: '1 + 3 + 1, on the tree of rank 0', hint: 'That is number 9. Divide 8 by 3.' },
      ]),
      explanation: [
        '8 = 2 × 3 + 2. The quotient is the composition, and the remainder is the rank of the smaller tree, which falls through the next bar in the same way. That is the paper’s Algorithm 2.',
      ],
      thenShow: { kind: 'path', tree: ranked('weak', 5, 60) },
    },
    {
      title: 'And back again',
      text: [
        'To find a [rank], go down the tree from a single leaf, whose rank is 0. At each level, add the trees of the earlier groups, the composition’s number times the count of smaller trees, and the rank so far.',
      ],
      ask: exercise(ranking, ranked('weak', 4, 10)),
      explanation: ['A uniform number below the count now gives a [fair] weak tree.'],
    },
  ],
} satisfies Lesson;
