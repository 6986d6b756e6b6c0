import { indexTree } from '../../../src/core/indexed/indexedTree.ts';
import { timelineOf } from '../../../src/core/indexed/shown.ts';
import {
  allDraws,
  allTrees,
  childrenOf,
  growByDraws,
  LEAF,
  measuresOf,
  range,
  ranked,
  sizeOf,
  upToLevel,
} from './evolution.ts';

/** The tree after each step of a growth by levels, from the lone leaf on. */
export const stagesByLevel = (tree) => range(0, measuresOf(tree).levels).map((level) => upToLevel(tree, level));

/** The tree after each draw of Algorithm 1. */
export const stagesByDraw = (draws) => range(1, draws.length).map((i) => growByDraws(draws.slice(0, i)));

/** Every tree of a model with up to `most` leaves, nested and as an indexed tree. A strong one comes with its draws. */
export function everyIndexedTree(model, most = 6) {
  const cases = range(1, most).flatMap((n) =>
    model === 'weak'
      ? allTrees(model, n).map((tree) => ({ tree }))
      : allDraws(n).map((draws) => ({ draws, tree: growByDraws(draws) })),
  );
  return cases.map((item) => ({ ...item, indexed: indexTree(model, ranked(item.tree)) }));
}

/** Every node and leaf of a nested tree, parents first, with its leaves, its gaps and its family. All count from 0. */
export function familyOf(tree, firstLeaf = 0, parent = undefined) {
  const self = {
    firstLeaf,
    lastLeaf: firstLeaf + sizeOf(tree) - 1,
    parent,
    depth: (parent?.depth ?? 0) + 1,
    children: [],
  };
  if (tree === LEAF) return [Object.assign(self, { part: { kind: 'leaf', index: firstLeaf } })];
  const below = childrenOf(tree).flatMap((child) => {
    const family = familyOf(child, (self.children.at(-1)?.lastLeaf ?? firstLeaf - 1) + 1, self);
    self.children.push(family[0]);
    return family;
  });
  const gaps = self.children.slice(0, -1).map(({ lastLeaf }) => lastLeaf);
  return [Object.assign(self, { level: tree[0], gaps, part: { kind: 'node', index: gaps[0] } }), ...below];
}

/** What a stage shows while it tells a beat of a step. Until that step has grown, the tree is that of the one before. */
export function shownAt(indexed, step = Infinity, beat = 'grow', { byNode, ...more } = {}) {
  const timeline = timelineOf(indexed, byNode);
  return {
    indexed,
    timeline,
    step: Math.min(step, timeline.steps + 1) - Number(beat !== 'grow' || step === Infinity),
    beat,
    ...more,
  };
}
