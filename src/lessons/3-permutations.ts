import { build } from '../exercises/kinds/build.ts';
import { read } from '../exercises/kinds/read.ts';
import { choice, codeOf, exercise, movesFrom, permutation, wholeNumber, type Lesson } from './lesson.ts';

const three = permutation(1, 3, 2);
const four = permutation(3, 1, 4, 2);
const fourSplit = movesFrom(four)[1];
const toRead = permutation(4, 1, 3, 5, 2);

export default {
  title: 'Trees are permutations',
  summary: 'Write a tree as a row of numbers, and read it back.',
  cover: four,
  screens: [
    {
      title: 'A whole tree in a row of numbers',
      text: [
        'You can send a friend any [strong tree], levels and all, as one [permutation]. This one is just 1 3 2.',
        'The trick is that rows of numbers grow the way trees do. A row grows when you slip the next number in anywhere.',
      ],
      show: { kind: 'tree', tree: three, matching: true, numbers: true },
      ask: wholeNumber('In how many places can you put a 4 into the row 1 3 2?', {
        answer: movesFrom(three).length,
        hints: {
          2: 'Those are the places between two numbers. The front and the end count too.',
          3: 'You can go in front of each of the three numbers. Is there one more place?',
          24: 'Leave 1 3 2 in its order. Only the 4 is being placed.',
        },
        otherwise: 'Try them all: 4 1 3 2 is one.',
      }),
      explanation: [
        'Four places, and the tree has four [moves]. So pair them off: a 4 in [place] 1, 2 or 3 splits leaf 1, 2 or 3. A 4 in the last place widens the newest node.',
      ],
      thenShow: { kind: 'gallery', trees: movesFrom(three), caption: 'code' },
    },
    {
      title: 'The rule',
      text: [
        'Start with two leaves and the row 1 2. Each move writes the next number.',
        '**Split leaf k:** it goes to [place] k.',
        '**Widen the newest node:** it goes to the last place.',
      ],
      show: { kind: 'tree', tree: four, matching: true, ringed: [2] },
      ask: choice(`This tree is ${codeOf(four)}. Split leaf 2, the second from the left. What is the new row?`, [
        {
          label: '3 1 4 5 2',
          hint: 'You put 5 where the number 2 was. Splitting leaf 2 sends it to place 2, whichever number is there.',
        },
        { label: codeOf(fourSplit), right: true },
        {
          label: '3 1 5 4 2',
          hint: 'There the 5 is in place 3. It should go to place 2, and push the rest along.',
        },
      ]),
      explanation: [
        'The 5 goes to place 2. Play the tree below to see the whole row being written, one number for each move.',
      ],
      thenShow: { kind: 'growth', tree: fourSplit },
    },
    {
      title: 'From tree to permutation',
      text: [
        'Step the tree back to two leaves, and write 1 2. Then step forward. **If leaf k splits,** the next number goes to [place] k. **If the newest node widens,** it goes last.',
      ],
      ask: exercise(read, permutation(1, 5, 2, 4, 3)),
      explanation: ['The root widens: 1 2 3. Then leaf 3 splits: 1 2 4 3. Then leaf 2 splits: 1 5 2 4 3.'],
    },
    {
      title: 'Reading a move back',
      text: [
        'Now you are the friend who gets the row. Each number from 3 up records one [move], but later numbers have pushed it about.',
        'To see where a number landed, **cover every larger number.**',
      ],
      show: { kind: 'code', tree: toRead },
      ask: choice('In 4 1 3 5 2, which move does the 3 record?', [
        { label: 'Split leaf 2', right: true },
        {
          label: 'Split leaf 3',
          hint: 'The 3 is in place 3 now, but 4 and 5 came later. Cover them and look again.',
        },
        {
          label: 'Widen the newest node',
          hint: 'That needs the 3 to be last once 4 and 5 are covered. But the 2 comes after it.',
        },
      ]),
      explanation: [
        'Covering 4 and 5 gives 1 3 2, with 3 in place 2. In the same way, 4 is in place 1 of 4 1 3 2, so it splits leaf 1. And 5 splits leaf 4. Play the tree below to see each move.',
      ],
      thenShow: { kind: 'growth', tree: toRead },
    },
    {
      title: 'From permutation to tree',
      text: [
        'Press the leaf to split it, for 1 2. Then take 3, 4 and 5 in turn, and cover the larger numbers. **Is it now last?** Press the dashed + to widen the newest node. **If not,** it is in some [place] k: press leaf k.',
      ],
      ask: exercise(build, permutation(3, 1, 5, 2, 4)),
      explanation: [
        '3 is in place 1 of 3 1 2, so leaf 1 splits. 4 is last in 3 1 2 4, so the newest node widens. 5 is in place 3, so leaf 3 splits.',
      ],
    },
    {
      title: 'Half of all permutations',
      text: [
        'There are [n!] permutations, but only n!/2 strong trees. So some rows are never written. Think of how every row starts out.',
      ],
      show: { kind: 'tree', tree: permutation(1, 2), matching: true },
      ask: choice('Which of these is not the row of any tree?', [
        { label: '4 3 1 2', hint: 'That one splits leaf 1 twice. Cover 3 and 4 in each row, and see what is left.' },
        { label: '3 2 4 1', right: true },
        {
          label: '1 2 3 4',
          hint: 'That one widens the root twice. Cover 3 and 4 in each row, and see what is left.',
        },
      ]),
      explanation: [
        'Every row starts as 1 2, and slipping numbers in never swaps those two. So the trees match exactly the permutations with **1 before 2.**',
        'Swapping 1 and 2 pairs each of those with one of the rest, so they are half of the n!. That is n!/2 again.',
      ],
    },
  ],
} satisfies Lesson;
