import { count } from '../core/models/model.ts';
import { grouped } from '../core/words.ts';
import { allTrees, choice, gapLevels, movesFrom, wholeNumber, type Lesson } from './lesson.ts';

const three = gapLevels(2, 1);
const five = gapLevels(2, 1, 1, 3);
const [withThree, withFour, withFive, withTen] = [3, 4, 5, 10].map((n) => grouped(count('strong', n)));

export default {
  title: 'A leaf at a time',
  summary: 'Two moves grow every tree, and show why there are n!/2.',
  cover: five,
  screens: [
    {
      title: 'Two moves are enough',
      text: [
        `There are ${withTen} [strong trees] with ten leaves, and two moves grow them all: **split** a leaf in two, or **widen** the [newest node] by one leaf, on its right.`,
        '**Find every tree that is one move on from this one.** Press a leaf to split it, or + to widen.',
      ],
      ask: { kind: 'moves', tree: three },
      explanation: [
        'Three leaves to split, and one node to widen. That makes four moves, and each gives a different tree.',
      ],
      thenShow: { kind: 'gallery', trees: movesFrom(three), caption: 'move' },
    },
    {
      title: 'Count the moves',
      text: ['This tree has five leaves. Its [newest node] is the one on level 3.'],
      show: { kind: 'tree', tree: five },
      ask: wholeNumber('How many different trees are one [move] on from it?', {
        answer: movesFrom(five).length,
        hints: {
          2: 'There are two kinds of move, but it matters which leaf you split.',
          3: 'Any leaf may split, not only those of the newest node.',
          5: 'That counts the splits. You can also widen the newest node.',
          8: 'Only the newest node can be widened, and only on its right. The older nodes are finished.',
        },
        otherwise: 'Count the leaves you could split, and then the other kind of move.',
      }),
      explanation: [
        'Five leaves to split, and one node to widen. The shape never came into it: **there are always 6 ways to reach six leaves,** 7 ways to reach seven, and so on.',
      ],
      thenShow: { kind: 'gallery', trees: movesFrom(five), caption: 'move' },
    },
    {
      title: 'Only one way back',
      text: [
        'Could two different lists of moves grow the same tree? Then we would count it twice. To find out, run time backwards.',
      ],
      show: { kind: 'tree', tree: gapLevels(3, 3, 1, 2) },
      ask: choice('What did this tree look like one move ago?', [
        {
          label: gapLevels(1, 2),
          hint: 'That is two moves ago. A move makes just one more leaf, so look for four leaves.',
        },
        { label: gapLevels(3, 1, 2), right: true },
        {
          label: gapLevels(2, 2, 1),
          hint: 'You undid the node on level 2. The last move always shows at the [newest node], on level 3.',
        },
      ]),
      explanation: [
        'Look at the newest node. If it has three or more leaves, the last move widened it. If it has two, the last move was the split that made it.',
        'There is always a way back, and never a choice. So **every tree grows in exactly one way.**',
      ],
    },
    {
      title: 'Multiply',
      text: [
        `There is one tree with two leaves. It has 3 moves, so there are ${withThree} trees with three leaves. Each of those has 4 moves, which gives these ${withFour}, one row for each.`,
      ],
      show: { kind: 'gallery', trees: allTrees('strong', 4) },
      ask: wholeNumber('How many strong trees have five leaves?', {
        answer: count('strong', 5),
        hints: {
          5: 'That is how many grow from one of these trees. Count them for all twelve.',
          17: 'Each of the twelve trees has five moves of its own, so multiply rather than add.',
          48: 'That is four splits for each tree. Each can also widen its newest node.',
          120: 'That is 1 × 2 × 3 × 4 × 5. Start from the twelve trees here instead.',
        },
        otherwise: 'How many moves does each of these twelve trees have?',
      }),
      explanation: [`3 × 4 × 5 = ${withFive}. For n leaves, keep going: there are **3 × 4 × … × n** strong trees.`],
    },
    {
      title: 'Where did the 2 go?',
      text: [
        '3 × 4 × … × n is nearly [n!], which is 1 × 2 × 3 × … × n. Only the factor 2 is missing. So there are **n!/2** strong trees with n leaves, for n of 2 or more.',
      ],
      show: { kind: 'gallery', trees: [gapLevels(), gapLevels(1)], caption: 'size' },
      ask: choice('Look at the very first move. Why is there no factor 2?', [
        {
          label: 'A tree and its mirror image count as one',
          hint: 'Left and right matter here, so mirror images are counted separately. Which moves can a lone leaf make?',
        },
        {
          label: 'Every tree can be grown in two ways',
          hint: 'Running time backwards never gave a choice, so each tree grows in one way. Which moves can a lone leaf make?',
        },
        { label: 'A lone leaf has one move, not two', right: true },
      ]),
      explanation: [
        'A lone leaf has no node to widen. It can only split.',
        'That is the whole proof: **one way to reach two leaves, then 3 ways, 4 ways, … n ways, and no tree comes twice.**',
      ],
    },
  ],
} satisfies Lesson;
