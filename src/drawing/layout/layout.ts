// A layout places the parts of a tree in (position, time) coordinates. A projection turns those into pixels.
import type { Clade, TreeNode } from '../../core/indexed/relatives.ts';

/** A position counts leaves from the left, with leaf i at i + ½. Time runs from 0 at the root to 1 at the present. */
export interface Spot {
  position: number;
  time: number;
}

export interface LaidBranch {
  to: Spot | LaidNode;
  /** The gap with which the branch appears: the gap on its left, or on its right for a first child. */
  gap: number;
  presence: number;
  /** The time by which it reaches its child's position. */
  knee: number;
}

export interface LaidNode extends Spot {
  level: number;
  firstGap: number;
  lastGap: number;
  presence: number;
  branches: LaidBranch[];
}

/** The end of a line. While the tree grows, it stands for all the leaves that will come from it. */
export interface LaidLeaf extends Spot, Clade {
  /** From the left and from 1, among the leaves that have appeared. */
  number: number;
  presence: number;
}

export interface LaidGap {
  gap: number;
  position: number;
  presence: number;
  /** For a gap of the step on offer, the leaf that it will split. */
  under?: LaidLeaf;
  /** While a weak step is on offer, its place from 1 among the gaps of that step and the earlier ones. */
  normalised?: number;
}

/** A clade too narrow for its lines to be told apart. Its spot is that of its root. */
export interface Wedge extends Spot {
  node: TreeNode;
  from: number;
  to: number;
  endTime: number;
}

export interface Layout {
  /** Parents come before their children. In a small tree they come depth first, from the right. */
  nodes: LaidNode[];
  leaves: LaidLeaf[];
  /** Only the weak model lays out its gaps, as the partition's elements are drawn in them. */
  gaps: LaidGap[];
  wedges: Wedge[];
  /** The leaf that the newest node would gain, while a strong step is on offer. */
  ghost?: Spot & { parent: LaidNode };
  /** The positions of the tree's left and right sides. */
  sides: [number, number];
  /** The number of nodes on the tree's longest path. */
  height: number;
  /** How far the layout is blended, from 0 to 1, towards the tidy layout, whose straight branches never cross. */
  tidiness?: number;
}
