// A layout says where things stand in (position, time), and knows no pixels.

/** A position counts leaves from the left, with leaf i at i + ½. Time runs from 0 at the root to 1 at the leaves. */
export interface Spot {
  position: number;
  time: number;
}

export interface Branch {
  to: Spot;
  /** The gap that brings it: the one on its left, or on its right for a first child. */
  gap: number;
}

export interface LaidNode extends Spot {
  level: number;
  firstGap: number;
  lastGap: number;
  presence: number;
  branches: Branch[];
}

export interface LaidLeaf extends Spot {
  leaf: number;
  presence: number;
}

export interface Layout {
  /** Parents come before their children. */
  nodes: LaidNode[];
  leaves: LaidLeaf[];
  /** How many leaves wide the whole is. */
  breadth: number;
}
