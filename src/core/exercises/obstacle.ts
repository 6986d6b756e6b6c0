import { type Parameter } from './parameters.ts';
import type { Condition } from './census.ts';

/** The bounds that conditions set. `nodes` is the fewest nodes that they allow, and `inner` the fewest on the root. */
export interface Bounds {
  n: number;
  least: Record<Parameter, number>;
  most: Record<Parameter, number>;
  nodes: number;
  inner: number;
}

export function boundsOf(n: number, conditions: readonly Condition[]): Bounds {
  const least = { levels: 1, internalNodes: 1, rootArity: 2, rootLeaves: 0, binaryNodes: 0 };
  const most = { levels: n, internalNodes: n, rootArity: n, rootLeaves: n, binaryNodes: n };
  for (const { parameter, ...range } of conditions) {
    least[parameter] = Math.max(least[parameter], range.least);
    most[parameter] = Math.min(most[parameter], range.most);
  }
  const nodes = Math.max(least.internalNodes, least.levels, least.binaryNodes);
  return { n, least, most, nodes, inner: least.rootArity - most.rootLeaves };
}

/** Short arguments that no tree keeps within some bounds. `text/working/search.ts` puts each into words. */
const OBSTACLES = {
  onlyLeaves: ({ n, least, most }) => least.rootLeaves >= most.rootArity && most.rootArity < n,
  allBinary: ({ n, least, most }) => least.binaryNodes >= most.internalNodes && most.internalNodes < n - 1,
  wideRoot: ({ n, least, nodes }) => least.rootArity + nodes > n + 1,
  wideNodes: ({ n, most, nodes }) => 2 * nodes - most.binaryNodes > n - 1 && most.binaryNodes < nodes,
  binaryBelow: ({ n, least }) => least.rootArity > 2 && least.rootArity + least.binaryNodes > n,
  fewNodes: ({ most, inner }) => inner >= most.internalNodes,
  fewLeaves: ({ n, least, inner }) => least.rootArity + inner > n,
  leavesSpent: ({ n, least, nodes }) => nodes > 1 && least.rootLeaves + nodes > n,
  twoLevels: ({ n, most, nodes }) => most.levels === 2 && nodes - 1 > Math.min(most.rootArity, n / 2),
} satisfies Record<string, (bounds: Bounds) => boolean>;
export type Obstacle = keyof typeof OBSTACLES;

export function obstacleTo(bounds: Bounds): Obstacle | undefined {
  return (Object.keys(OBSTACLES) as Obstacle[]).find((name) => OBSTACLES[name](bounds));
}
