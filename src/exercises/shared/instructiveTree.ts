// Released sets and homework copies are made of these trees, so what a random stream gives here must never change.
import { countHistories, sample, type Model } from '../../core/models/model.ts';
import type { Random } from '../../core/numbers/random.ts';
import { toPermutation } from '../../core/strong/mapM.ts';
import { measure, type RankedTree } from '../../core/tree/tree.ts';
import type { Problem } from '../kind.ts';

/** Whether the tree is varied enough that the usual mistakes lead to a wrong answer. */
export function isInstructive({ model, tree }: Problem): boolean {
  const { leaves, levels, internalNodes } = measure(tree);
  const hasWideNode = internalNodes < leaves - 1;
  if (countHistories(model, tree) < 2 || (leaves > 5 && (levels < 3 || !hasWideNode))) return false;
  if (model === 'weak') return internalNodes > levels;
  const values = toPermutation(tree);
  return values.some((value, i) => values[value - 1] !== i + 1);
}

/** A random tree with n leaves that is worth asking about. */
export function instructiveTree(model: Model, n: number, random: Random, suits = isInstructive): Problem {
  for (;;) {
    const problem = { model, tree: sample(model, n, { seed: random.bits() }) };
    if (suits(problem)) return problem;
  }
}

/** A random tree of these sizes, unless a level turns out to need more leaves than there are to split. */
export function treeWith(leaves: number, levels: number, nodes: number, random: Random): RankedTree | undefined {
  const widths = Array.from({ length: levels }, () => [1]);
  for (let node = levels; node < nodes; node++) widths[1 + random.below(levels - 1)].push(1);
  for (let gap = nodes; gap < leaves - 1; gap++) {
    const level = widths[random.below(levels)];
    level[random.below(level.length)]++;
  }
  let gaps: number[] = [];
  for (const [i, level] of widths.entries()) {
    if (level.length > gaps.length + 1) return undefined;
    const gains = random.shuffle(Uint32Array.from({ length: gaps.length + 1 }, (_, leaf) => level[leaf] ?? 0));
    const old = gaps;
    gaps = Array.from(gains).flatMap((gain, leaf) => [
      ...Array<number>(gain).fill(i + 1),
      ...old.slice(leaf, leaf + 1),
    ]);
  }
  return { gaps: Uint32Array.from(gaps) };
}

export const TRIES_FOR_A_SIMILAR_TREE = 300;

/** Another tree that is worth asking about, with as many leaves, levels and nodes. Failing that, the same tree. */
export function similarTree({ model, tree: first }: Problem, random: Random, suits = isInstructive): Problem {
  const { leaves, levels, internalNodes } = measure(first);
  for (let tries = 0; tries < TRIES_FOR_A_SIMILAR_TREE; tries++) {
    const tree = treeWith(leaves, levels, internalNodes, random);
    if (tree && suits({ model, tree })) return { model, tree };
  }
  return { model, tree: first };
}
