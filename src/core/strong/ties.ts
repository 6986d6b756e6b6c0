import { InputError } from '../inputError.ts';
import { scratch } from '../numbers/scratch.ts';
import { eachNode, type RankedTree } from '../tree/tree.ts';

/** The first level with several nodes, which keeps a weak tree from being strong. */
export interface Tie {
  level: number;
  nodes: number;
}

export function firstTie(tree: RankedTree): Tie | undefined {
  const nodes = scratch(0, tree.gaps.length + 1);
  let first = Infinity;
  eachNode(tree, (level) => {
    if (level <= first && ++nodes[level] > 1) first = level;
  });
  return first === Infinity ? undefined : { level: first, nodes: nodes[first] };
}

export function whyNotStrong({ level, nodes }: Tie, subject: string = 'this tree'): string {
  return `Level ${level} holds ${nodes} nodes, and a strong tree has only one on each level, so ${subject} has no permutation.`;
}

export function checkStrong(tree: RankedTree): void {
  const tie = firstTie(tree);
  if (tie) throw new InputError(whyNotStrong(tie));
}
