import type { Model } from '../core/models/model.ts';
import { depthsOf } from '../core/tree/depths.ts';
import { grouped } from '../core/words.ts';
import { momentsAt } from '../statistics/shared/distribution.ts';
import { allTrees, choice, plain, random, type Lesson } from './lesson.ts';

const N = 100_000;
const size = grouped(N);
const meanLevels = (model: Model): number => momentsAt(model, 'levels', [N])[0].mean;
// Each of the N − 1 moves either makes a level or widens a node.
const added = Math.round(N - 1 - meanLevels('strong'));
const weakShare = Math.round((100 * meanLevels('weak')) / N);
const small = random('strong', 12, 4);
// Leaf 6 hangs from the deeper of the nodes over the gaps on either side of it.
const climb = Math.max(...depthsOf(plain(small)).subarray(4, 6));

export default {
  title: 'What a huge tree looks like',
  summary: `Draw ${size} leaves at random, and chance all but disappears.`,
  cover: random('strong', 2_000, 3),
  screens: [
    {
      title: 'The move that dies out',
      text: [
        `Huge random trees are surprisingly alike. This one has only 12 leaves. We are about to grow one with ${size}, by a [fair] draw.`,
      ],
      show: { kind: 'tree', tree: random('strong', 12, 1) },
      ask: choice('About how many of the huge tree’s [moves] will widen a node?', [
        { label: `About ${added}`, right: true },
        {
          label: 'About 1,000',
          hint: 'Fewer. From 1,000 leaves on, the chance is at most 1 in 1,000, and it keeps falling.',
        },
        {
          label: `About ${grouped(N / 2)}`,
          hint: 'That is what the unfair coin would do. In a fair draw, there are 100 ways to reach 100 leaves, and only one of them widens.',
        },
      ]),
      explanation: [
        `The chances add up to 1/3 + 1/4 + … + 1/${size}, which is only about ${added}. Each of the other moves makes a new [level], and nearly every node has just two children.`,
        'The picture below stretches the early levels, so that you can see them. Zoom in with +.',
      ],
      thenShow: { kind: 'huge', tree: random('strong', N, 8) },
    },
    {
      title: 'The root never catches up',
      text: [
        'The [root] is the oldest node, so it has had the most time to collect [children]. These are the three ways in which a tree can begin.',
      ],
      show: { kind: 'gallery', trees: allTrees('strong', 3), caption: 'move' },
      ask: choice(`With ${size} leaves, how many children does the root most often have?`, [
        { label: '2', right: true },
        { label: '3', hint: 'That needs the third beginning. In the other two, can the root ever gain a child?' },
        { label: 'Hundreds', hint: 'Only the [newest node] can be widened. For how long is the root the newest?' },
      ]),
      explanation: [
        'Once any leaf splits, the root is finished. Two of the three beginnings do that at once. So **2 trees in 3 have a root with two children,** whether they have three leaves or a million.',
      ],
      thenShow: { kind: 'huge', tree: random('strong', N, 4) },
    },
    {
      title: 'A long history, a short climb',
      text: [
        `A strong tree with ${size} leaves has nearly ${size} [levels]. But a climb to the root skips levels: from the marked leaf in this small tree, you meet only ${climb} nodes.`,
      ],
      show: { kind: 'tree', tree: small, ringed: [6] },
      ask: choice('In the huge tree, how many nodes are on the longest climb?', [
        {
          label: 'Tens of thousands',
          hint: 'That counts levels. But almost every split happens on some other branch, and your path goes straight past.',
        },
        {
          label: 'About a thousand',
          hint: 'Fewer. Among a thousand leaves, yours is picked only once in a thousand moves, and it gets rarer.',
        },
        { label: 'A few dozen', right: true },
      ]),
      explanation: [
        'The more leaves there are, the longer each one waits to be picked. So a tree with a very long history is still shallow.',
      ],
      thenShow: { kind: 'huge', tree: random('strong', N, 11) },
    },
    {
      title: 'And with ties?',
      text: [
        'In a [weak tree], any number of leaves may split on one level. A tree could double at every level, or never tie at all.',
      ],
      show: { kind: 'tree', tree: random('weak', 12, 2) },
      ask: choice(`Take a guess: how many levels has a [fair] weak tree with ${size} leaves?`, [
        {
          label: `About ${Math.round(Math.log2(N))}`,
          hint: 'Doubling would do that. But many small [blocks] can be put in order in far more ways than a few big ones.',
        },
        { label: `About ${grouped((weakShare * N) / 100)}`, right: true },
        {
          label: `Very nearly ${size}`,
          hint: 'That is true of strong trees. Here any two gaps may share a level, and there are a great many pairs to choose from.',
        },
      ]),
      explanation: [
        `Almost every huge weak tree has close to ${weakShare} levels for each 100 leaves. Ties are common, but small.`,
        'Laws, at the top of the page, charts facts like these, and Exercises has fresh trees to try.',
      ],
      thenShow: { kind: 'huge', tree: random('weak', N, 1) },
    },
  ],
} satisfies Lesson;
