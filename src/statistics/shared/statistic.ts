// A statistic's known law is a separate file like laws/rootArity.ts, listed in laws/all.ts, so that the first view does
// not load it. For a statistic of the permutation, start from leftMinima.ts.
import type { Model } from '../../core/models/model.ts';
import type { TreeView, Vertex } from './treeView.ts';

/**
 * One thing that a lens marks and counts. An edge is named by the vertex at its lower end, and may be listed more than
 * once. `items` are values of the permutation or elements of the partition that count as one: a value, a pair or a block.
 */
export type CountedThing = Vertex | { edge: Vertex } | { level: number } | { items: number[] };

/** A whole number, 0 or more, that is read from a tree or from its matching object. */
export interface Statistic {
  title: string;
  /** One sentence that says what is counted. */
  definition: string;
  /** The models that it is defined for, if not both. */
  models?: Model[];
  /** It runs on millions of small trees and on trees of millions of leaves. It may be given a single leaf. */
  measure(tree: TreeView): number;
  /** What its lens marks: as many things as `measure` gives. It runs only on small trees. */
  marks(tree: TreeView): CountedThing[];
  /** The groups of values or elements that show it in the matching object, where `marks` are on the tree. */
  readings?: Partial<Record<Model, (tree: TreeView) => number[][]>>;
  /** What the lens says of a whole tree of each model, and of a clade. By default it gives the value and the definition. */
  sentences?: Partial<Record<Model | 'clade', (value: number, n: number) => string>>;
  /** Whether its reading of a partition takes in every gap, so that ringing them would single out nothing. */
  readsEveryGap?: boolean;
  /** Whether its lens also shows the permutation as cycles and as coin tosses. */
  showsCoins?: boolean;
  /** Whether it depends on the order of children, which means nothing in a user's own tree. */
  ordered?: boolean;
  /** Whether Laws compares it across strong, weak and Yule trees. */
  compared?: boolean;
}

/** Makes each item a group of its own. */
export function singly(items: number[]): number[][] {
  return items.map((item) => [item]);
}

/** Measures and marks the items, or groups of items, that `find` lists in a model's matching object. */
export function countOf(
  model: Model,
  find: (tree: TreeView) => (number | number[])[],
): Pick<Statistic, 'models' | 'measure' | 'marks'> {
  return {
    models: [model],
    measure: (tree) => find(tree).length,
    marks: (tree) => find(tree).map((found) => ({ items: [found].flat() })),
  };
}

/** The values that are greater than all before them, or with the sign −1, smaller. */
export function records(values: number[], sign: 1 | -1): number[] {
  const found: number[] = [];
  for (const value of values) if (found.length === 0 || sign * (value - found[found.length - 1]) > 0) found.push(value);
  return found;
}
