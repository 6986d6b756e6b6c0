import { count } from '../core/models/model.ts';
import { binomial } from '../core/numbers/binomial.ts';
import { leafCount } from '../core/tree/tree.ts';
import { gapLevels, partition, plain, wholeNumber, type Lesson } from './lesson.ts';

const three = gapLevels(2, 1);

export default {
  title: 'Counting by equations',
  summary: 'Undo the last level, and one line of algebra counts every size.',
  cover: three,
  terms: {
    'generating function':
      'A sum with a term zⁿ for each tree with n leaves. The number in front of zⁿ is then the count.',
    composition: 'A way to write a number as a sum of whole numbers from 1 up, in order. 1 + 3 and 3 + 1 differ.',
  },
  screens: [
    {
      title: 'One more level',
      text: [
        'Grow a [strong tree] by a whole [level] at once: one [leaf] becomes a node, with two or more leaves under it.',
      ],
      show: { kind: 'tree', tree: three },
      ask: wholeNumber('How many trees with five leaves are exactly one level on from this one?', {
        answer: leafCount(plain(three)),
        hints: {
          1: 'The new node must have three leaves, but any leaf can become it.',
          20: 'That counts two moves of any kind. Only one new level is allowed.',
        },
        otherwise: 'The new node’s size is forced. What is left to choose?',
      }),
      explanation: [
        'Only the leaf is chosen, so a tree with k leaves leads to **k** trees of every larger size.',
        'In a [generating function] T, the term z T′(z) picks one of the k leaves, and z/(1 − z) gives it one or more siblings under a new node. Point at a term to see its move.',
      ],
      thenShow: { kind: 'equation', model: 'strong' },
    },
    {
      title: 'Add up the ways in',
      text: [
        'Every tree has just one last level, and undoing it leaves some smaller tree. With 1, 2 and 3 leaves there are 1, 1 and 3 trees, and here is how they make those with 4.',
      ],
      show: { kind: 'recurrence', recurrence: 'sum', n: 4 },
      ask: wholeNumber(
        'The 12 trees with four leaves add a term of their own. How many strong trees have five leaves?',
        {
          answer: count('strong', 5),
          hints: {
            17: 'Each smaller tree counts once for each of its leaves.',
            48: 'That is the new term alone. Add the terms for 1, 2 and 3 leaves.',
          },
          otherwise: 'Work out 1 × 1 + 2 × 1 + 3 × 3 + 4 × 12.',
        },
      ),
      explanation: [
        'The old terms add up to 12 again, so the sum is 12 + 4 × 12 = 5 × 12. The sum and the product n!/2 are the same count.',
      ],
    },
    {
      title: 'Every leaf may split',
      text: [
        'In a [weak tree], each leaf either stays or becomes a node on the new level. Say how many leaves each one becomes, and you have a [composition].',
      ],
      show: { kind: 'tree', tree: partition([1]) },
      ask: wholeNumber('How many weak trees with four leaves are one level on from this one?', {
        answer: binomial(4 - 1, 2 - 1),
        hints: { 2: 'Those split one leaf in three. Both leaves may also split.', 5: 'No leaf can become 0 leaves.' },
        otherwise: 'Write 4 as a sum of two numbers, in every way.',
      }),
      explanation: [
        '1 + 3, 2 + 2 and 3 + 1. In general, k leaves become n in C(n − 1, k − 1) ways.',
        'For the [generating function] G, put “stays or splits” in place of every z, and take away the case where all stay.',
      ],
      thenShow: { kind: 'equation', model: 'weak' },
    },
    {
      title: 'The ordered Bell numbers',
      text: [
        'With 1, 2, 3 and 4 leaves there are 1, 1, 3 and 13 weak trees. They become five leaves in 1, 4, 6 and 4 ways.',
        'The picture shows the same sum one size down, where it makes the 13.',
      ],
      show: { kind: 'recurrence', recurrence: 'binomial', n: 4 },
      ask: wholeNumber('How many weak trees have five leaves?', {
        answer: count('weak', 5),
        hints: {
          18: 'Multiply each count by its number of ways before you add.',
          52: 'That is 4 × 13 alone. A last level may add more than one leaf.',
        },
        otherwise: 'Pair the two lists, multiply, and add.',
      }),
      explanation: [
        '1 + 4 + 18 + 52 = 75. Like [n!], these counts outgrow 2ⁿ, 3ⁿ and every such power, so the sums T and G converge for no z but 0. They are only a way to keep the books.',
        'Dividing each count by n!, the Borel transform, makes a true function, on which analysis can work. The Equations page, under Proofs, goes on from here.',
      ],
    },
  ],
} satisfies Lesson;
