import type { IndexedTree } from '../../core/indexed/indexedTree.ts';
import { earliestGap } from '../../core/indexed/minima.ts';
import type { Clade } from '../../core/indexed/relatives.ts';
import { levelScale } from '../layout/timeAxis.ts';
import { segment, Strokes, type Mark } from '../marks.ts';
import { PALETTES, shadeAt, type Theme } from '../palette.ts';

/** The whole tree as a skyline: each pixel column rises to the earliest node among its leaves. */
export function minimapMarks(
  { tree: { gaps }, minima, measures }: IndexedTree,
  { firstLeaf, lastLeaf }: Clade,
  width: number,
  height: number,
  theme: Theme,
): Mark[] {
  const columns = Math.min(width, lastLeaf - firstLeaf);
  const timeOf = levelScale([1, measures.levels], 1);
  const bars = new Strokes();
  for (let column = 0; column < columns; column++) {
    const [from, to] = [column, column + 1].map(
      (edge) => firstLeaf + Math.floor((edge * (lastLeaf - firstLeaf)) / columns),
    );
    const share = timeOf(gaps[earliestGap(minima, from, to)]);
    const x = ((column + 0.5) * width) / columns;
    bars.add(shadeAt(PALETTES[theme], share), segment(x, height, x, 2 + share * (height - 5)));
  }
  return bars.marks({ strokeWidth: 1, square: true });
}
