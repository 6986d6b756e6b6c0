// The levels and the items of the matching object that are shown, as lists to walk through.
import { MATCHING } from './matching.ts';
import { isGrowing, type Shown } from './shown.ts';
import { isShown, type TreePart } from './treePart.ts';

export interface PartList {
  length: number;
  at(index: number): TreePart;
}

export function shownLevels({ indexed, timeline, step, clade }: Shown): PartList {
  const last = timeline.levelAt(step);
  if (!clade) return { length: last, at: (index) => ({ kind: 'level', index: index + 1 }) };
  const levels = indexed.tree.gaps
    .subarray(clade.firstLeaf, clade.lastLeaf)
    .toSorted()
    .filter((level, i, all) => level <= last && level !== all[i - 1]);
  return { length: levels.length, at: (index) => ({ kind: 'level', index: levels[index] }) };
}

export function shownItems(shown: Shown): PartList {
  const { indexed } = shown;
  const { rowLength, inRow } = MATCHING[indexed.model];
  const at = (position: number): TreePart => inRow(indexed, position).part;
  if (!isGrowing(shown) && !shown.clade) return { length: rowLength(indexed), at };
  const positions = new Uint32Array(rowLength(indexed)).map((_, i) => i).filter((i) => isShown(shown, at(i)));
  return { length: positions.length, at: (index) => at(positions[index]) };
}
