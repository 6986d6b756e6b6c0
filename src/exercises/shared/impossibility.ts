import { counted, leaves } from '../../core/words.ts';
import type { Condition } from './parameters.ts';

export const gapsRule = (n: number): string =>
  `${leaves(n)} have ${n - 1} gaps, and a node with c children takes c − 1 of them.`;

/**
 * A short proof that no tree with n leaves meets the conditions, if one of these arguments applies. Released sets hold
 * just the impossible searches that have such a proof, so no argument may be added or removed.
 */
export function whyImpossible(n: number, conditions: readonly Condition[]): string[] | undefined {
  const least = { levels: 1, internalNodes: 1, rootArity: 2, rootLeaves: 0, binaryNodes: 0 };
  const most = { levels: n, internalNodes: n, rootArity: n, rootLeaves: n, binaryNodes: n };
  for (const { parameter, ...range } of conditions) {
    least[parameter] = Math.max(least[parameter], range.least);
    most[parameter] = Math.min(most[parameter], range.most);
  }
  // The fewest nodes that the conditions allow, in all and as children of the root.
  const nodes = Math.max(least.internalNodes, least.levels, least.binaryNodes);
  const inner = least.rootArity - most.rootLeaves;
  const cause = nodes === least.levels ? 'Each level needs a node, so' : 'The binary nodes alone mean that';
  const implied = nodes > least.internalNodes ? [`${cause} there are at least ${nodes} nodes.`] : [];
  const root = `The root takes at least ${least.rootArity - 1}`;
  const branches = `At least ${inner} of the root’s children must be nodes, not leaves.`;

  if (least.rootLeaves >= most.rootArity && most.rootArity < n)
    return [
      `The root’s children would all be leaves, so the tree would have at most ${leaves(most.rootArity)}, not ${n}.`,
    ];
  if (least.binaryNodes >= most.internalNodes && most.internalNodes < n - 1)
    return [gapsRule(n), `Every node would be binary, so together they would take at most ${most.internalNodes}.`];
  if (least.rootArity + nodes > n + 1)
    return [
      ...implied,
      gapsRule(n),
      `${root}, and the other nodes at least ${nodes - 1}. That makes ${least.rootArity + nodes - 2}, which is too many.`,
    ];
  if (2 * nodes - most.binaryNodes > n - 1 && most.binaryNodes < nodes)
    return [
      ...implied,
      gapsRule(n),
      `A binary node takes 1, and any other at least 2. That makes at least ${most.binaryNodes} + 2 × ${nodes - most.binaryNodes} = ${2 * nodes - most.binaryNodes}, which is too many.`,
    ];
  if (least.rootArity > 2 && least.rootArity + least.binaryNodes > n)
    return [
      gapsRule(n),
      `${root} and is not binary. The binary nodes take at least ${least.binaryNodes} more. That makes ${least.rootArity - 1 + least.binaryNodes}, which is too many.`,
    ];
  if (inner >= most.internalNodes)
    return [branches, `With the root, that makes ${inner + 1} nodes, which is too many.`];
  if (least.rootArity + inner > n)
    return [
      branches,
      `Each holds 2 leaves or more, so the tree would have at least ${leaves(least.rootArity + inner)}, not ${n}.`,
    ];
  if (nodes > 1 && least.rootLeaves + nodes > n)
    return [
      ...implied,
      `Below the root, ${counted(nodes - 1, 'node')} must hold at least ${leaves(nodes)}. The root has at least ${least.rootLeaves} of its own. That makes ${nodes + least.rootLeaves}, not ${n}.`,
    ];
  if (most.levels === 2 && nodes - 1 > Math.min(most.rootArity, n / 2))
    return [
      ...implied,
      `With no third level, every other node is a child of the root and holds 2 leaves or more. There is room for ${Math.min(most.rootArity, Math.floor(n / 2))} of them, not ${nodes - 1}.`,
    ];
}
