// What is said differently in the two models. "Leaf k" is always the k-th from the left in the tree on screen.
import type { TreeNode } from '../core/indexed/relatives.ts';
import type { Shown } from '../core/indexed/shown.ts';

/** What is shown, with `step` as the step that a sentence is about. */
export type StepOf = Omit<Shown, 'beat'>;

export interface Wording {
  hint: string;
  /** What the matching object and its items are called. */
  matching: string;
  items: string;
  /** The paper's example of the matching object. */
  example: string;
  intro: string;
  /** What sets the model apart, after its trees have been counted for a first visitor. */
  welcome: string;
  start: string;
  /** A step as a question, as choices, as the choice made, and as its result with and without levels. */
  ask(of: StepOf, shape: boolean): string;
  offer(of: StepOf): string;
  choose(of: StepOf): string;
  grow(of: StepOf): string;
  growShape(of: StepOf): string;
  node(shown: Shown, node: TreeNode): string;
  level(shown: Shown, level: number): string;
}
