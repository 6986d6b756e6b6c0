import type { IndexedTree } from '../../core/indexed/indexedTree.ts';
import { earliestGap } from '../../core/indexed/minima.ts';
import { levelScale } from '../layout/timeAxis.ts';
import { segment, Strokes, type Mark } from '../marks.ts';
import { PALETTES, type Theme } from '../palette.ts';

/** The whole tree as a skyline: each pixel column rises to the earliest node among its leaves. */
export function minimapMarks(
  { tree: { gaps }, minima, measures }: IndexedTree,
  width: number,
  height: number,
  theme: Theme,
): Mark[] {
  const colours = PALETTES[theme].levels;
  const columns = Math.min(width, gaps.length);
  const timeOf = levelScale([1, measures.levels], 1);
  const bars = new Strokes();
  for (let column = 0; column < columns; column++) {
    const [from, to] = [column, column + 1].map((edge) => Math.floor((edge * gaps.length) / columns));
    const share = timeOf(gaps[earliestGap(minima, from, to)]);
    const x = ((column + 0.5) * width) / columns;
    bars.add(colours[Math.round(share * (colours.length - 1))], segment(x, height, x, 2 + share * (height - 5)));
  }
  return bars.marks({ strokeWidth: 1, square: true });
}
