import type { Search } from '../../core/exercises/exercise.ts';
import { boundsOf, obstacleTo, type Bounds, type Obstacle } from '../../core/exercises/obstacle.ts';
import { isPossible } from '../../core/exercises/search.ts';
import { measure } from '../../core/tree/measure.ts';
import { eachNode } from '../../core/tree/nodes.ts';
import { leafCount } from '../../core/tree/tree.ts';
import { amountText, conditionText } from '../conditions.ts';
import { matchingText } from '../matchingText.ts';
import { counted, leaves, listed } from '../words.ts';
import { fromPartitionWorking, fromPermutationWorking } from './matching.ts';

const gapsText = (n: number): string =>
  `${leaves(n)} have ${n - 1} gaps, and a node with c children takes c − 1 of them.`;

function proof(obstacle: Obstacle, { n, least, most, nodes, inner }: Bounds): string[] {
  const cause = nodes === least.levels ? 'Each level needs a node, so' : 'The binary nodes alone mean that';
  const implied = nodes > least.internalNodes ? [`${cause} there are at least ${nodes} nodes.`] : [];
  const root = `The root takes at least ${least.rootArity - 1}`;
  const branches = `At least ${inner} of the root’s children must be nodes, not leaves.`;
  return {
    onlyLeaves: [
      `The root’s children would all be leaves, so the tree would have at most ${leaves(most.rootArity)}, not ${n}.`,
    ],
    allBinary: [gapsText(n), `Every node would be binary, so together they would take at most ${most.internalNodes}.`],
    wideRoot: [
      ...implied,
      gapsText(n),
      `${root}, and the other nodes at least ${nodes - 1}. That makes ${least.rootArity + nodes - 2}, which is too many.`,
    ],
    wideNodes: [
      ...implied,
      gapsText(n),
      `A binary node takes 1, and any other at least 2. That makes at least ${most.binaryNodes} + 2 × ${nodes - most.binaryNodes} = ${2 * nodes - most.binaryNodes}, which is too many.`,
    ],
    binaryBelow: [
      gapsText(n),
      `${root} and is not binary. The binary nodes take at least ${least.binaryNodes} more. That makes ${least.rootArity - 1 + least.binaryNodes}, which is too many.`,
    ],
    fewNodes: [branches, `With the root, that makes ${inner + 1} nodes, which is too many.`],
    fewLeaves: [
      branches,
      `Each holds 2 leaves or more, so the tree would have at least ${leaves(least.rootArity + inner)}, not ${n}.`,
    ],
    leavesSpent: [
      ...implied,
      `Below the root, ${counted(nodes - 1, 'node')} must hold at least ${leaves(nodes)}. The root has at least ${least.rootLeaves} of its own. That makes ${nodes + least.rootLeaves}, not ${n}.`,
    ],
    twoLevels: [
      ...implied,
      `With no third level, every other node is a child of the root and holds 2 leaves or more. There is room for ${Math.min(most.rootArity, Math.floor(n / 2))} of them, not ${nodes - 1}.`,
    ],
  }[obstacle];
}

/** A tree that fits and how to build it, or why there is none. */
export function searchWorking(search: Search): string[] {
  const { kind, model, tree, conditions } = search;
  const n = leafCount(tree);
  const wanted = listed([leaves(n), ...conditions.map(conditionText)]);
  const aim = kind === 'claim' ? [`A counterexample needs ${wanted}.`] : [];
  if (!isPossible(search)) {
    const bounds = boundsOf(n, conditions);
    return [
      ...aim,
      ...proof(obstacleTo(bounds)!, bounds),
      `So there is no such tree${kind === 'claim' ? ', and the claim is true' : ''}.`,
    ];
  }
  const shares: number[] = [];
  eachNode(tree, (_, arity) => shares.unshift(arity - 1));
  const measures = measure(tree);
  return [
    ...aim,
    `${gapsText(n)} Share them out as ${shares.join(' + ')}, the root first.`,
    `One such tree is that of ${matchingText(model, tree)}.`,
    ...(model === 'strong' ? fromPermutationWorking : fromPartitionWorking)(tree),
    `It has ${listed(conditions.map(({ parameter }) => amountText(parameter, measures[parameter])))}. Any other tree that fits is right too.`,
  ];
}
