// Released sets are made of these trees, so what a random stream gives here must never change.
import { countHistories } from '../models/histories.ts';
import { sample, type Model } from '../models/model.ts';
import type { Random } from '../numbers/random.ts';
import { toPermutation } from '../strong/mapM.ts';
import { measure } from '../tree/measure.ts';
import type { RankedTree } from '../tree/tree.ts';
import type { Exercise } from './exercise.ts';

type Kind = Exercise['kind'];

/** Whether the tree shows what its exercise is about, so that a usual slip gives a wrong answer. */
export function isTelling(kind: Kind, model: Model, tree: RankedTree): boolean {
  const { leaves, levels, internalNodes } = measure(tree);
  const histories = countHistories(model, tree);
  // A student should be able to list the histories by hand.
  if (kind === 'histories') return internalNodes <= 6 && histories >= (leaves > 6 ? 3 : 2) && histories <= 30;
  const hasWideNode = internalNodes < leaves - 1;
  if (histories < 2 || (leaves > 5 && (levels < 3 || !hasWideNode))) return false;
  if (model === 'weak') {
    return internalNodes > levels && (kind !== 'nextStep' || tree.gaps.indexOf(levels) < tree.gaps.lastIndexOf(levels));
  }
  const values = toPermutation(tree);
  return values.some((value, i) => values[value - 1] !== i + 1);
}

export function tellingTree(kind: Kind, model: Model, n: number, random: Random): RankedTree {
  for (;;) {
    const seed = random.bits();
    // Every shape has a strong history, and the bias keeps its nodes few.
    const tree = kind === 'histories' ? sample('strong', n, { seed, bias: 2 / n }) : sample(model, n, { seed });
    if (isTelling(kind, model, tree)) return tree;
  }
}
