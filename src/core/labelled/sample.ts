import { checkModel, type Model } from '../models/model.ts';
import { Random } from '../numbers/random.ts';
import type { RankedTree } from '../tree/tree.ts';
import { checkLabelledSize, countLabelled } from './count.ts';
import { MERGERS } from './mergers.ts';

/** A lineage is a stretch of a linked list of the named leaves. */
interface Lineage {
  first: number;
  last: number;
}

/**
 * A uniform labelled history, with its children in a uniform order. One number below the count settles every merger,
 * and a seed gives the same tree in every release.
 */
export function sampleLabelled(
  model: Model,
  n: number,
  options: { seed: number },
): { tree: RankedTree; names: string[] } {
  checkModel(model);
  checkLabelledSize(n);
  const random = new Random(options?.seed);
  const { count, unrank } = MERGERS[model];
  let rank = random.belowBig(countLabelled(model, n));
  let lineages: Lineage[] = Array.from({ length: n }, (_, leaf) => ({ first: leaf, last: leaf }));
  // For each leaf, the one on its right, and how many levels back from the present they meet.
  const [next, meeting] = [new Uint32Array(n), new Uint32Array(n)];
  let levels = 0;
  for (; lineages.length > 1; levels++) {
    const m = lineages.length;
    let k = m - 1;
    for (let size; rank >= (size = count(m, k) * countLabelled(model, k)); k--) rank -= size;
    const joins = unrank(m, k, rank % count(m, k));
    rank /= count(m, k);
    const merged = Array<Lineage>(k);
    for (const i of random.shuffle(Uint32Array.from(joins.keys()))) {
      const left = merged[joins[i]];
      if (left) [next[left.last], meeting[left.last]] = [lineages[i].first, levels];
      merged[joins[i]] = left ? { first: left.first, last: lineages[i].last } : lineages[i];
    }
    lineages = merged;
  }
  const order = [lineages[0].first];
  while (order.length < n) order.push(next[order.at(-1)!]);
  return {
    tree: { gaps: Uint32Array.from(order.slice(0, -1), (leaf) => levels - meeting[leaf]) },
    names: order.map((leaf) => String(leaf + 1)),
  };
}
