// A labelled history is read back from the present: on each level, named lineages merge.
import type { Model } from '../models/model.ts';

/** The ways in which m lineages can become k on one level. */
interface Mergers {
  count(m: number, k: number): bigint;
  /** The merger of a given rank: for each lineage, the number from 0 of the one that it joins. */
  unrank(m: number, k: number, rank: bigint): number[];
}

/** A table that grows a row at a time, as far as it is asked. */
function triangle(entry: (above: bigint, aboveLeft: bigint, k: number) => bigint): (m: number, k: number) => bigint {
  const rows = [[1n]];
  return (m, k) => {
    while (rows.length <= m) {
      const above = rows.at(-1)!;
      rows.push(Array.from({ length: above.length + 1 }, (_, j) => entry(above[j] ?? 0n, above[j - 1] ?? 0n, j)));
    }
    return rows[m][k] ?? 0n;
  };
}

const subsets = triangle((above, aboveLeft) => above + aboveLeft);
const setPartitions = triangle((above, aboveLeft, k) => BigInt(k) * above + aboveLeft);

export const MERGERS: Record<Model, Mergers> = {
  // One set of m − k + 1 lineages merges.
  strong: {
    count: (m, k) => subsets(m, m - k + 1),
    unrank(m, k, rank) {
      const joins = Array<number>(m).fill(0);
      for (let i = m - 1, left = m - k + 1, alone = 0; i >= 0; i--) {
        if (rank < subsets(i, left)) joins[i] = ++alone;
        else rank -= subsets(i, left--);
      }
      return joins;
    },
  },
  // The lineages part into k groups. The last is either alone, or joins a group of the others.
  weak: {
    count: setPartitions,
    unrank(m, k, rank) {
      const joins = Array<number>(m);
      for (let i = m - 1, groups = k; i >= 0; i--) {
        const alone = setPartitions(i, groups - 1);
        if (rank < alone) joins[i] = --groups;
        else [joins[i], rank] = [Number((rank - alone) % BigInt(groups)), (rank - alone) / BigInt(groups)];
      }
      return joins;
    },
  },
};
