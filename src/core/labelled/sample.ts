import type { Model } from '../models/model.ts';
import { Random } from '../numbers/random.ts';
import type { RankedTree } from '../tree/tree.ts';
import { countLabelled } from './count.ts';
import { MERGERS } from './mergers.ts';

/** A lineage's leaves from the left, and for each gap between them, how many levels back from the present it lies. */
interface Lineage {
  names: string[];
  ages: number[];
}

function joined(left: Lineage, right: Lineage, age: number): Lineage {
  return { names: [...left.names, ...right.names], ages: [...left.ages, age, ...right.ages] };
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
  const histories = countLabelled(model, n);
  const random = new Random(options?.seed);
  const { count, unrank } = MERGERS[model];
  let rank = random.belowBig(histories);
  let lineages: Lineage[] = Array.from({ length: n }, (_, leaf) => ({ names: [String(leaf + 1)], ages: [] }));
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
      merged[joins[i]] = left ? joined(left, lineages[i], levels) : lineages[i];
    }
    lineages = merged;
  }
  const [{ names, ages }] = lineages;
  return { tree: { gaps: Uint32Array.from(ages, (age) => levels - age) }, names };
}
