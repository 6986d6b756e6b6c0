import { least } from 'd3-array';
import type { IndexedTree } from '../../core/indexed/indexedTree.ts';
import type { TreePart } from '../../core/indexed/treePart.ts';
import { clamp } from '../arithmetic.ts';
import type { Scene } from '../scene.ts';

/** Where a dragged part would land: a position for a value, and otherwise a level, which may lie halfway between two. */
export interface Drop {
  place: number;
  /** The line that marks the place: upright at x, or level at y. */
  x?: number;
  y?: number;
}

export function dropOf(
  indexed: IndexedTree,
  { targets, levelY, areas }: Scene,
  part: TreePart,
  x: number,
  y: number,
): Drop {
  if (part.kind === 'value') {
    const leaf = least(
      targets.filter((target) => target.part.kind === 'leaf'),
      (target) => Math.abs(target.x - x),
    )!;
    return { place: leaf.part.index, x: leaf.x };
  }
  const { levels } = indexed.measures;
  const own = indexed.tree.gaps[part.index];
  const lineOf = (place: number): number => {
    if (place < 1) return areas.top - 22;
    return place > levels ? (levelY(levels) + areas.baseline) / 2 : levelY(place);
  };
  // A node of a strong tree can only go between two others.
  const places = Array.from({ length: 2 * levels + 1 }, (_, i) => (i + 1) / 2).filter(
    (place) => !indexed.permutation || place === own || (!Number.isInteger(place) && Math.abs(place - own) > 1),
  );
  const place = least(places, (candidate) => Math.abs(lineOf(candidate) - clamp(y, 0, areas.baseline)))!;
  return { place, y: lineOf(place) };
}
