import { countBinaryLabelled, countBinaryTopologies, countLabelled, unorderedOf } from '../core/labelled/histories.ts';
import { measure } from '../core/tree/tree.ts';
import { allTrees, choice, gapLevels, plain, wholeNumber, type Lesson } from './lesson.ts';

const comb = gapLevels(3, 2, 1);
const balanced = gapLevels(2, 1, 3);
const binary = allTrees('strong', 4).filter((tree) => measure(plain(tree)).binaryNodes === 3);

export default {
  title: 'The biologist’s trees',
  summary: 'Name the leaves and forget left and right: 15 topologies, 18 histories.',
  cover: balanced,
  terms: {
    topology: 'Who is related to whom: a tree with named leaves, no levels, and no order among children.',
    'labelled history': 'A tree with named leaves and levels, and no order among children.',
  },
  screens: [
    {
      title: 'Four species',
      text: [
        'A biologist names the leaves, and does not care which child is drawn on the left. With splits in two, four species make a comb or two pairs.',
        'A comb has 12 namings: 4 choices for the outsider, and 3 for the next.',
      ],
      show: { kind: 'gallery', trees: [comb, balanced] },
      ask: wholeNumber('Ignore the levels. With the ways to make two pairs, how many trees are there in all?', {
        answer: countBinaryTopologies(4),
        hints: {
          18: 'Choosing A and B as a pair is the same as choosing C and D.',
          24: 'Swapping the two leaves of a pair changes nothing, and nor does swapping the two pairs. Add what is left to the 12 combs.',
        },
        otherwise: 'In two pairs, species A has just three possible partners. Add the 12 combs.',
      }),
      explanation: ['12 combs and 3 ways to pair off. Each of the 15 is a [topology].'],
    },
    {
      title: 'Run time backwards',
      text: [
        'Now keep the levels, and start from the present. Any two of the four lineages may be the first to merge. Then any two of the three that are left.',
      ],
      show: { kind: 'tree', tree: balanced },
      ask: wholeNumber('In how many ways can four lineages merge into one, two at a time?', {
        answer: countBinaryLabelled(4),
        hints: {
          9: 'Each first merger goes with each second one, so multiply.',
          15: 'Two pairs can merge in either order, and those now differ.',
        },
        otherwise: 'Count the pairs among four, and then among three.',
      }),
      explanation: ['6 × 3 = 18. Each is a [labelled history]. A comb has one, and two pairs have two: 12 + 3 × 2.'],
    },
    {
      title: 'Balance is favoured',
      text: [
        'If every lineage is as likely to split, or every pair to merge, the 18 histories are equally likely. That is Yule’s model, and Kingman’s coalescent.',
      ],
      show: { kind: 'gallery', trees: [comb, balanced] },
      ask: choice('How often is the tree two pairs?', [
        { label: '1 time in 5', hint: 'That is 3 of the 15 topologies, but they are not equally likely.' },
        { label: `1 time in ${countBinaryLabelled(4) / unorderedOf(plain(balanced)).labelled}`, right: true },
        { label: '1 time in 2', hint: 'There are two shapes, but the comb has more histories.' },
      ]),
      explanation: [
        '6 of 18. A balanced tree’s splits can come in more orders, so it comes up more often than its share of topologies.',
        'The paper’s 6 binary trees give the same answer: 2 of them are balanced.',
      ],
      thenShow: { kind: 'gallery', trees: binary },
    },
    {
      title: 'Where the models part',
      text: [
        'Allow a split in three. The paper has these 3 trees with three leaves, so the wide one comes up 1 time in 3.',
      ],
      show: { kind: 'gallery', trees: allTrees('strong', 3) },
      ask: wholeNumber('How many labelled histories do three species have?', {
        answer: countLabelled('strong', 3),
        hints: {
          3: 'Those merge a pair first. All three may also merge at once.',
          7: 'The first two pictures are mirror images, and count as one.',
        },
        otherwise: 'Which pair merges first, if any?',
      }),
      explanation: [
        'Three pairs and one triple, so the wide tree now comes up 1 time in 4.',
        'One of the paper’s trees stands for [n!] labelled histories, divided by k! for each node with k children. That is the same for all binary trees, so the two models **agree on binary trees, and nowhere else.**',
      ],
    },
  ],
} satisfies Lesson;
