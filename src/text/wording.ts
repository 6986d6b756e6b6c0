// What is said differently in the two models. "Leaf k" is always the k-th from the left in the tree on screen.
import type { IndexedTree } from '../core/indexed/indexedTree.ts';
import type { TreeNode } from '../core/indexed/relatives.ts';
import type { Timeline } from '../core/indexed/timeline.ts';

/** One step of a tree's evolution. When it is only being asked about, it may be one past the last. */
export interface StepOf {
  indexed: IndexedTree;
  timeline: Timeline;
  step: number;
  /** The bias that the tree was sampled with, if it was. */
  bias?: number;
}

export interface Wording {
  hint: string;
  /** What the matching object and its items are called. */
  matching: string;
  items: string;
  /** The paper's example of the matching object. */
  example: string;
  intro: string;
  start: string;
  /** A step as a question, as choices, as the choice made, and as its result with and without levels. */
  ask(of: StepOf, shape: boolean): string;
  offer(of: StepOf): string;
  choose(of: StepOf): string;
  grow(of: StepOf): string;
  growShape(of: StepOf): string;
  node(indexed: IndexedTree, node: TreeNode): string;
  level(indexed: IndexedTree, level: number): string;
}
