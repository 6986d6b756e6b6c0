import { countHistories } from '../core/models/model.ts';
import { product } from '../core/numbers/product.ts';
import { grouped } from '../core/words.ts';
import { choice, gapLevels, histories, plain, wholeNumber, type Lesson } from './lesson.ts';

const twoPairs = gapLevels(2, 1, 3);
const five = gapLevels(3, 2, 1, 4);
const eight = gapLevels(4, 2, 7, 1, 5, 3, 6);
const sixteen = gapLevels(8, 4, 9, 2, 10, 5, 11, 1, 12, 6, 13, 3, 14, 7, 15);

export default {
  title: 'One shape, many histories',
  summary: 'A family tree hides the order in which things happened.',
  cover: five,
  screens: [
    {
      title: 'A family tree with a secret',
      text: [
        'One ancestor, at the top, became four species, at the bottom. Each species is a [leaf], and each split is a [node].',
        'The picture seems to tell the whole story. Does it? (Tap any dotted word for its meaning.)',
      ],
      show: { kind: 'tree', tree: twoPairs, shape: true },
      ask: choice('Which pair of species split apart first?', [
        {
          label: 'The left pair',
          hint: 'Left does not mean earlier. Could the right pair have been first, with the same branches?',
        },
        {
          label: 'The right pair',
          hint: 'It may have. But could the left pair have been first, with the same branches?',
        },
        { label: 'The picture cannot tell us', right: true },
      ]),
      explanation: [
        'Either could be first. So let time run down the page, and number the splits in order. That number is the node’s [level].',
        'The two trees below have one [shape], but they are different [histories].',
      ],
      thenShow: { kind: 'gallery', trees: histories('strong', twoPairs) },
    },
    {
      title: 'Count the pasts',
      text: [
        'Splits happen one at a time, and there is just one rule: **a node comes later than the node it hangs from.** So the [root] is always on level 1.',
      ],
      show: { kind: 'tree', tree: five, shape: true },
      ask: wholeNumber('In how many ways can you give the levels 2, 3 and 4 to the other three nodes?', {
        answer: countHistories('strong', plain(five)),
        hints: {
          1: 'The node on the right does not have to wait for those on the left. When could it happen?',
          2: 'The right node can come before both left nodes, or after both. Is there another moment for it?',
          6: 'That counts every order of three nodes. But one left node hangs from the other, so it cannot come first.',
          24: 'That counts every order of all four nodes. But the root is first, and no node comes before the one it hangs from.',
        },
        otherwise: 'The two left nodes have a fixed order. Where can the right node fit in?',
      }),
      explanation: [
        'The two left nodes keep their order. The right node comes before them, between them or after them.',
      ],
      thenShow: { kind: 'gallery', trees: histories('strong', five) },
    },
    {
      title: 'Wide splits, left and right',
      text: [
        'A node may have more than two [children]: one species can split three ways at once. And left and right matter here, so the mirror image of this tree is another [shape].',
      ],
      show: { kind: 'tree', tree: gapLevels(2, 2, 1, 3), shape: true },
      ask: choice('Which of these is a history of that shape?', [
        { label: gapLevels(2, 1, 3, 3), hint: 'That is the mirror image: its three-way split is on the right.' },
        {
          label: gapLevels(2, 3, 1, 4),
          hint: 'There the three left leaves come from two splits. In the shape they share one node.',
        },
        { label: gapLevels(3, 3, 1, 2), right: true },
      ]),
      explanation: [
        'Slide its nodes up or down and you have the shape again. Levels change the heights, never the branches.',
      ],
      thenShow: { kind: 'tree', tree: gapLevels(3, 3, 1, 2) },
    },
    {
      title: 'Histories pile up',
      text: ['Our first shape, with four leaves, had two [histories]. Here are two copies of it, joined at the top.'],
      show: { kind: 'tree', tree: eight, shape: true },
      ask: choice('Take a guess: how many histories does it have?', [
        {
          label: '4',
          hint: 'Each half has two histories of its own. But the halves can also take turns, in many ways.',
        },
        { label: grouped(countHistories('strong', plain(eight))), right: true },
        {
          label: grouped(product(1, 7)),
          hint: 'That is every order of the seven nodes. Most of those put a node before the one it hangs from.',
        },
      ]),
      explanation: [
        `The picture below shows one of them. Double the shape again, to sixteen leaves, and there are ${grouped(countHistories('strong', plain(sixteen)))}.`,
        'A shape together with one such history is a [strong tree]. Counting them shape by shape looks hopeless, but the next lesson counts them all in one line.',
      ],
      thenShow: { kind: 'tree', tree: eight },
    },
  ],
} satisfies Lesson;
