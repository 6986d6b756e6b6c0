import type { Model } from '../models/model.ts';
import { eachChild, shapeOf } from '../tree/shape.ts';
import type { RankedTree } from '../tree/tree.ts';

/** A solution shows no more histories than this. */
export const MOST_LISTED = 36;

/** The histories of a small tree's shape, up to `most` of them. Each level goes to nodes whose parent has one. */
export function allHistories(model: Model, tree: RankedTree, most: number): RankedTree[] {
  const shape = shapeOf(tree);
  const nodes = shape.sizes.length;
  const found: RankedTree[] = [];
  const stack = [{ levels: new Uint32Array(nodes), level: 1, ready: nodes > 0 ? [nodes - 1] : [] }];
  while (stack.length > 0 && found.length < most) {
    const { levels, level, ready } = stack.pop()!;
    if (ready.length === 0) found.push({ gaps: shape.nodeOfGap.map((node) => levels[node]) });
    const choices =
      model === 'strong'
        ? ready.map((node) => [node])
        : ready.reduce<number[][]>((sets, node) => [...sets, [node], ...sets.map((set) => [...set, node])], []);
    for (const chosen of choices.reverse()) {
      const next = ready.filter((node) => !chosen.includes(node));
      for (const node of chosen) eachChild(shape, node, (child) => next.push(child));
      stack.push({
        levels: levels.map((own, node) => (chosen.includes(node) ? level : own)),
        level: level + 1,
        ready: next.sort((a, b) => a - b),
      });
    }
  }
  return found;
}
