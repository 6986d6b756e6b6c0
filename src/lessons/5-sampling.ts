import { count, rank } from '../core/models/model.ts';
import { coinOdds } from '../core/strong/coin.ts';
import {
  allTrees,
  choice,
  gapLevels,
  lastMoveOf,
  movesFrom,
  plain,
  ranked,
  wholeNumber,
  type Lesson,
} from './lesson.ts';

const all = allTrees('strong', 4);
const bush = gapLevels(1, 1, 1);
const comb = gapLevels(3, 2, 1);
const three = gapLevels(2, 1);
const mystery = ranked('strong', 5, 23);

export default {
  title: 'A fair draw',
  summary: 'The obvious random tree is biased. Mend it, and number every tree.',
  cover: bush,
  screens: [
    {
      title: 'A fair coin',
      text: [
        'Here is the obvious way to grow a random tree. Start with two leaves, and toss a coin for each [move]. **Heads:** widen the newest node. **Tails:** split a leaf picked at random.',
      ],
      show: { kind: 'gallery', trees: all },
      ask: choice(`Which of these ${count('strong', 4)} trees will come up most often?`, [
        {
          label: 'None: the coin is fair, so they are equal',
          hint: 'The coin is fair between two kinds of move. But one kind is a single move, and the other is shared among all the leaves.',
        },
        { label: 'The one with a single node', right: true },
        {
          label: 'One of those with three nodes',
          hint: 'Each of those needs tails twice, and one particular leaf each time. Which tree needs less luck?',
        },
      ]),
      explanation: [
        `It needs only two heads, so it comes up 1 time in ${coinOdds(plain(bush))}. A tree with three nodes needs two tails and two lucky picks: 1 time in ${coinOdds(plain(comb))}. A fair coin does not make a [fair] draw.`,
      ],
      thenShow: { kind: 'tally', n: 4, sampler: 'coin' },
    },
    {
      title: 'Mend the draw',
      text: [
        'These are all the moves from one tree with three leaves. The coin gives the last of them half of the luck, and the other three must share the rest.',
      ],
      show: { kind: 'gallery', trees: movesFrom(three), caption: 'move', columns: 4 },
      ask: choice('For a [fair] draw, what chance should widening have here?', [
        {
          label: '1 in 3',
          hint: 'There are three leaves, but how many moves? Each should be as likely as any other.',
        },
        { label: `1 in ${movesFrom(three).length}`, right: true },
        {
          label: `1 in ${count('strong', 4)}`,
          hint: 'That is the chance of each finished tree, after two moves. This is one move, among those shown.',
        },
      ]),
      explanation: [
        `Roll a three-sided die to reach three leaves, a four-sided die to reach four, and so on. Each tree grows in just one way, so each has the same chance: here 1/3 × 1/4 = 1/${count('strong', 4)}. The small differences below are luck.`,
      ],
      thenShow: { kind: 'tally', n: 4, sampler: 'fair' },
    },
    {
      title: 'Give every tree a number',
      text: [
        'List the trees by their moves, counting from 0. A tree’s number is its [rank]. Each row here grew from one smaller tree: split leaf 1, 2 or 3, or widen the newest node.',
      ],
      show: { kind: 'gallery', trees: all, caption: 'rank' },
      ask: wholeNumber(
        'Grow one more leaf. Rank 0 gives the new ranks 0 to 4, and rank 1 gives 5 to 9. What is the first new rank that rank 7 gives?',
        {
          answer: rank('strong', plain(movesFrom(all[7])[0])),
          hints: {
            28: 'Each tree here has five moves, not four.',
            30: 'Ranks start at 0, so seven trees come before rank 7, not six.',
            36: 'Ranks start at 0, so the first move adds nothing.',
            40: 'That skips eight trees. Only ranks 0 to 6 come before rank 7.',
          },
          otherwise: 'Each tree before rank 7 uses up five numbers.',
        },
      ),
      explanation: [
        'The seven trees before it use up 7 × 5 numbers, from 0 to 34. So the new rank is **five times the old one, plus 0, 1, 2, 3 or 4** for the move.',
      ],
      thenShow: { kind: 'gallery', trees: movesFrom(all[7]), caption: 'rank' },
    },
    {
      title: 'From number to tree',
      text: [
        'Division finds a tree from its number. Divide a five-leaf [rank] by 5 to get the rank of the tree it grew from. The remainder is the move: 0 splits leaf 1, 1 splits leaf 2, and so on, until 4 widens the newest node.',
      ],
      show: { kind: 'gallery', trees: all, caption: 'rank', numbers: true },
      ask: choice('What was the last move of the five-leaf tree with rank 23?', [
        { label: 'Split leaf 3', hint: 'The remainder is 3, but remainders start at 0 and leaves start at 1.' },
        { label: lastMoveOf(mystery), right: true },
        { label: 'Widen the newest node', hint: '5 goes into 23 four times, but the move is the remainder.' },
      ]),
      explanation: [
        '23 = 4 × 5 + 3, so take rank 4 and split its leaf 4. Dividing again, by 4 and then by 3, gives the earlier moves.',
        `That is a second [fair] draw: pick a number from 0 to ${count('strong', 5) - 1n}, and build its tree. Weak trees have ranks too, so the same idea draws them.`,
      ],
      thenShow: { kind: 'tree', tree: mystery, numbers: true },
    },
  ],
} satisfies Lesson;
