// A labelled history is read back from the present: on each level, named lineages merge.
import { checkSize } from '../inputError.ts';
import { checkModel, type Model } from '../models/model.ts';
import { product } from '../numbers/product.ts';
import { Random } from '../numbers/random.ts';
import { total } from '../numbers/total.ts';
import { eachNode, leafCount, type RankedTree } from '../tree/tree.ts';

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

const MERGERS: Record<Model, Mergers> = {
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

export const MAX_LABELLED = 500;

const counts: Record<Model, bigint[]> = { strong: [0n, 1n], weak: [0n, 1n] };

export function checkLabelledSize(n: number): void {
  checkSize(n, MAX_LABELLED, 'labelled histories');
}

/** How many labelled histories of the model have n named leaves: the last level's mergers, times what came before. */
export function countLabelled(model: Model, n: number): bigint {
  checkModel(model);
  checkLabelledSize(n);
  const known = counts[model];
  for (let m = known.length; m <= n; m++)
    known.push(total(known.map((before, k) => MERGERS[model].count(m, k) * before)));
  return known[n];
}

/** The binary ones, which both models share: n! (n − 1)! / 2ⁿ⁻¹. */
export function countBinaryLabelled(n: number): bigint {
  return product(2, n, (m) => (m * (m - 1)) / 2);
}

export function countBinaryTopologies(n: number): bigint {
  return product(2, n, (m) => 2 * m - 3);
}

/** Trees on n named leaves with neither levels nor an order of children. */
export function countTopologies(n: number): bigint {
  // Entry j counts those with j internal nodes. A new leaf joins a node, or makes a new one on any edge.
  let byNodes = [1n];
  for (let m = 1; m < n; m++)
    byNodes = [...byNodes, 0n].map((trees, j) => BigInt(j) * trees + BigInt(m + j - 1) * (byNodes[j - 1] ?? 0n));
  return total(byNodes);
}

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

export const MAX_UNORDERED = 2_000;

/** A tree once the order of its children is forgotten. */
export interface Unordered {
  /** A text that two trees share exactly when they differ only in that order. */
  key: string;
  /** How many of the paper's trees do, and how many labelled histories come from naming the leaves. */
  ordered: bigint;
  labelled: bigint;
}

export function unorderedOf(tree: RankedTree): Unordered {
  checkSize(leafCount(tree), MAX_UNORDERED, 'counting the namings of a tree');
  const keys: string[] = [];
  let [orders, symmetries] = [1n, 1n];
  eachNode(tree, (level, arity, leafChildren) => {
    const subtrees = keys.splice(keys.length - (arity - leafChildren));
    const children = [...Array<string>(leafChildren).fill(''), ...subtrees].sort();
    // Children that are alike can be swapped without changing anything.
    for (let i = 1, alike = 1; i < arity; i++)
      symmetries *= BigInt((alike = children[i] === children[i - 1] ? alike + 1 : 1));
    orders *= product(1, arity);
    keys.push(`(${children.join()})${level}`);
  });
  return { key: keys[0] ?? '', ordered: orders / symmetries, labelled: product(1, leafCount(tree)) / symmetries };
}
