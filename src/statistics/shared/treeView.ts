import { toPermutation } from '../../core/strong/mapM.ts';
import { depthsOf } from '../../core/tree/depths.ts';
import { eachNode, leafCount, measure, type Measures, type RankedTree } from '../../core/tree/tree.ts';
import { toPartition } from '../../core/weak/mapMPrime.ts';

/** An internal node, named by its first gap, or a leaf. Gaps and leaves are numbered from 0, from the left. */
export type Vertex = { node: number } | { leaf: number };

type NodeTest = (arity: number, leafChildren: number, level: number) => boolean;

const FEW_LEAVES = 12;

/** The map M as it is defined, one value at a time. For a few leaves this is several times quicker than `toPermutation`. */
function byInsertion({ gaps }: RankedTree): number[] {
  const values = [1];
  for (let level = 1; values.length <= gaps.length; level++) {
    // A level's first gap splits a leaf, and its value goes to that leaf's place. All other values go to the end.
    let [place, splits] = [0, level > 1];
    for (let g = 0; g < gaps.length; g++) {
      if (gaps[g] < level) place++;
      if (gaps[g] !== level) continue;
      let at = values.length;
      const value = values.push(0);
      for (; splits && at > place; at--) values[at] = values[at - 1];
      values[at] = value;
      splits = false;
    }
  }
  return values;
}

/** What a statistic reads a tree through. Each part is computed when it is first asked for, and then kept. */
export class TreeView {
  readonly tree: RankedTree;
  /** The number of leaves. */
  readonly n: number;
  #measures?: Measures;
  #leafDepths?: Uint32Array;
  #permutation?: number[];
  #blocks?: number[][];

  constructor(tree: RankedTree, measures?: Measures) {
    this.tree = tree;
    this.n = leafCount(tree);
    this.#measures = measures;
  }

  /** The paper's five parameters, which take one pass together. */
  get measures(): Measures {
    return (this.#measures ??= measure(this.tree));
  }

  /** Each leaf's number of edges from the root. A leaf hangs from the deeper of the nodes over its two gaps. */
  get leafDepths(): Uint32Array {
    if (this.#leafDepths) return this.#leafDepths;
    const gaps = depthsOf(this.tree);
    const depths = new Uint32Array(this.n);
    for (let gap = 0; gap < gaps.length; gap++) {
      depths[gap] = Math.max(depths[gap], gaps[gap]);
      depths[gap + 1] = gaps[gap];
    }
    return (this.#leafDepths = depths);
  }

  /** The permutation of a strong tree, in one-line notation. */
  get permutation(): number[] {
    return (this.#permutation ??= this.n > FEW_LEAVES ? Array.from(toPermutation(this.tree)) : byInsertion(this.tree));
  }

  /** The ordered partition: for each level, its gaps, numbered from 1. */
  get blocks(): number[][] {
    return (this.#blocks ??= toPartition(this.tree));
  }

  countNodes(test: NodeTest): number {
    let count = 0;
    eachNode(this.tree, (level, arity, leafChildren) => void (count += Number(test(arity, leafChildren, level))));
    return count;
  }

  /** The internal nodes that pass the test, parents before children. */
  nodes(test: NodeTest = () => true): { node: number }[] {
    const nodes: { node: number }[] = [];
    eachNode(this.tree, (level, arity, leafChildren, node) => {
      if (test(arity, leafChildren, level)) nodes.push({ node });
    });
    return nodes.reverse();
  }

  /** The edges on the way from a leaf up to the root. */
  edgesAbove(leaf: number): { edge: Vertex }[] {
    const { gaps } = this.tree;
    const edges: { edge: Vertex }[] = [];
    let [first, last] = [leaf, leaf];
    for (let edge: Vertex = { leaf }; last - first < gaps.length;) {
      edges.push({ edge });
      // The parent is on the later of the levels at the two sides, and reaches as far as no earlier level is met.
      const level = Math.max(gaps[first - 1] ?? 0, gaps[last] ?? 0);
      while (gaps[first - 1] >= level) first--;
      while (gaps[last] >= level) last++;
      edge = { node: gaps.indexOf(level, first) };
    }
    return edges;
  }

  /** From the left. */
  get rootChildren(): Vertex[] {
    const firstLeaves = [0, ...this.blocks[0]];
    return firstLeaves.map((leaf) => this.edgesAbove(leaf).at(-1)!.edge);
  }
}
