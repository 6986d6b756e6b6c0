import { count, countHistories } from '../core/models/model.ts';
import { listed } from '../core/words.ts';
import { build } from '../exercises/kinds/build.ts';
import { read } from '../exercises/kinds/read.ts';
import { allTrees, choice, codeOf, exercise, histories, partition, plain, wholeNumber, type Lesson } from './lesson.ts';

const tie = partition([2], [1, 3]);
const five = partition([2], [1, 4], [3]);
const toBuild = partition([3], [1, 4], [2]);
const toRead = partition([2], [1, 3, 4]);

export default {
  title: 'Ties, gaps and ordered partitions',
  summary: 'Let splits happen together, and look between the leaves.',
  cover: five,
  screens: [
    {
      title: 'A dead heat',
      text: [
        'Here is a puzzle that seems to have nothing to do with trees: in how many ways can a race end, if runners may tie? Trees will answer it.',
        'First, let splits tie too. Nodes on different branches may now share a [level].',
      ],
      show: { kind: 'tree', tree: tie, shape: true },
      ask: wholeNumber('How many [histories] does this shape have now?', {
        answer: countHistories('weak', plain(tie)),
        hints: {
          1: 'A tie is allowed, not required. The old histories still count.',
          2: 'Left first and right first still count. What is new?',
          4: 'A tie is one history, whichever node you name first. And no node can tie with the root, as it hangs from it.',
        },
        otherwise: 'The root is first. What can happen with the other two nodes?',
      }),
      explanation: ['Left first, right first, or both at once. A tree that is allowed ties is a [weak tree].'],
      thenShow: { kind: 'gallery', trees: histories('weak', tie) },
    },
    {
      title: 'Look between the leaves',
      text: [
        'Five leaves have four [gaps] between them, numbered from the left. Climb up from the two leaves beside a gap until they meet. **The gap takes the level of that node.**',
      ],
      show: { kind: 'tree', tree: five, ringed: [4, 5] },
      ask: wholeNumber('Gap 4 lies between the two marked leaves. What is its level?', {
        answer: plain(five).gaps[3],
        hints: {
          1: 'Both leaves do lead to the root, but their paths meet before that.',
          3: 'Leaf 4 hangs from that node, but leaf 5 does not. Keep climbing until their paths meet.',
          4: 'That is the gap’s own number. Its level is the number on the node where the two leaves meet.',
        },
        otherwise: 'Go straight up from the gap until you hit a line. Which node does it belong to?',
      }),
      explanation: [
        `Now sort all the gaps by level. Level 1 has gap 2, level 2 has gaps 1 and 4, and level 3 has gap 3: **${codeOf(five)}.**`,
        'Each group between bars is a [block], and the list is an [ordered partition]. The picture below shows the blocks with the tree.',
      ],
      thenShow: { kind: 'tree', tree: five, matching: true },
    },
    {
      title: 'From tree to partition',
      text: [
        'Number the [gaps] from the left, and find the level of each. Then list the gaps of level 1, those of level 2, and so on. The gaps of one node are a [run]: three children make a run of two gaps.',
      ],
      ask: exercise(read, partition([2, 3], [4], [1])),
      explanation: ['Gaps 2 and 3 reach up to the root. Gap 4 is on level 2, and gap 1 is on level 3.'],
    },
    {
      title: 'Cut along the gaps',
      text: [
        'To go back, put five leaves in a row. **Cut the row at the gaps of the first [block].** The pieces are the children of the root.',
        'Then cut at the gaps of the second block. Each piece that gets cut becomes a node on level 2.',
      ],
      show: { kind: 'code', tree: toRead },
      ask: choice(`Which tree is ${codeOf(toRead)}?`, [
        {
          label: partition([1, 3, 4], [2]),
          hint: 'That takes the blocks in the other order. The first block belongs to the root, so the root makes just one cut.',
        },
        { label: partition([3], [1, 2, 4]), hint: 'That root cuts at gap 3. Gap 2 has two leaves on its left.' },
        { label: toRead, right: true },
      ]),
      explanation: [
        'Gap 2 cuts the row into two leaves and three. Then gap 1 cuts the left piece in two, while gaps 3 and 4 cut the right piece in three. So one block can hold several [runs], and each makes a node.',
      ],
      thenShow: { kind: 'tree', tree: toRead, matching: true },
    },
    {
      title: 'From partition to tree',
      text: [
        'The first [block] cuts this row at gap 3. **Each piece is one leaf for now,** and splits when a later block cuts it.',
        'For each gap of a block, press the leaf whose piece holds it. Then press Split.',
      ],
      show: { kind: 'pieces', tree: toBuild },
      ask: exercise(build, toBuild),
      explanation: [
        'Gap 3 makes the root. Gaps 1 and 4 lie on either side of it, so leaves 1 and 2 split at once. Gap 2 is in the second of the four pieces, so leaf 2 splits. (For a [run] of two gaps, press its leaf twice.)',
      ],
    },
    {
      title: 'Back to the race',
      text: [
        'Call the gaps runners, and the [blocks] those who finish together. Here runner 2 wins, and runners 1 and 3 tie. Each result is one [weak tree], and each tree is one result.',
      ],
      show: { kind: 'tree', tree: tie, matching: true },
      ask: wholeNumber(
        `There are ${count('strong', 4)} strong trees with four leaves. How many weak trees are there, and so how many results for three runners?`,
        {
          answer: count('weak', 4),
          hints: {
            6: 'Those are the results with no ties. Two runners may tie, or all three.',
            7: 'You have no ties, and all three tied. Two may also tie, for first place or for last.',
            10: 'A pair can tie ahead of the third runner, or behind. Count both.',
            12: 'Those are the strong trees. The tree above is not among them, as two nodes share a level.',
          },
          otherwise:
            'Count the strong trees, and then those with two nodes on one level. Four leaves leave little room for that.',
        },
      ),
      explanation: [
        `All the strong trees, and the one with two nodes on a level. With 2, 3, 4, 5 and 6 leaves there are ${listed([2, 3, 4, 5, 6].map((n) => String(count('weak', n))))} weak trees: the **ordered Bell numbers.**`,
      ],
      thenShow: { kind: 'gallery', trees: allTrees('weak', 4), caption: 'code' },
    },
  ],
} satisfies Lesson;
