import { between } from '../arithmetic.ts';
import type { LaidBranch, LaidNode, Layout } from './layout.ts';

/** How far, in leaves, a slanted branch keeps from its neighbour's clade. */
const CLEARANCE = 0.4;

/**
 * Slants the branches by a share from 0 to 1. A slanted branch runs straight to its child where it can. As nodes keep
 * their times, that line could cross the next clade inwards, so it then slants only as far as clears it, and goes on level.
 * It also passes above that clade's nodes, by `nodeTime` where it can, or it would seem to end on one.
 */
export function slantBranches({ nodes, tidiness = 0 }: Layout, slant: number, nodeTime: number): void {
  if (slant === 0) return;
  for (const node of nodes.toReversed()) {
    for (const branch of node.branches) branch.knee = branch.to.time;
    for (const side of [1, -1]) {
      const outwards = side > 0 ? node.branches : node.branches.toReversed();
      outwards.forEach((branch, i) => {
        const reach = side * (branch.to.position - node.position);
        let inner: LaidBranch | undefined = reach > 0 ? outwards[i - 1] : undefined;
        for (; inner; inner = (inner.to as LaidNode).branches?.at(side > 0 ? -1 : 0)) {
          const clear = Math.min(reach, side * (inner.to.position - node.position) + CLEARANCE);
          const above = 'branches' in inner.to ? Math.min(nodeTime, 0.85 * (inner.to.time - node.time)) : 0;
          const latest = Math.min(inner.knee, inner.to.time - above);
          if (clear > 0) branch.knee = Math.min(branch.knee, between(node.time, latest, reach / clear));
        }
      });
    }
  }
  for (const { time, branches } of nodes)
    for (const branch of branches) branch.knee = between(time, between(branch.knee, branch.to.time, tidiness), slant);
}
