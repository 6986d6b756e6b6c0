import * as Plot from '@observablehq/plot';
import { max } from 'd3-array';
import type { Tally } from '../../core/laws/tally.ts';
import { barsOver, edges, treesIn, valueAxis } from './bars.ts';
import { LOOKS, plot, type Drawn } from './plot.ts';

/** A histogram for each named tally, one under another on the same axis, with a line at a tree's `own` value. */
export function comparisonPlot(
  rows: { name: string; tally: Tally }[],
  label: string,
  width: number,
  height: number,
  own?: number,
): Drawn {
  const bars = barsOver([...rows.flatMap(({ tally }) => [...tally.keys()]), ...(own === undefined ? [] : [own])], 40);
  // Each row fills its own height, or one narrow spread would flatten the others.
  const shares = rows.flatMap(({ name, tally }) => {
    const trees = bars.map((bar) => treesIn(bar, tally));
    return bars.map((bar, i) => ({ ...bar, name, share: trees[i] / max(trees)! }));
  });
  const marginLeft = 16 + 7 * max(rows, ({ name }) => name.length)!;
  return plot(own === undefined ? [] : [['dashes', 'This tree']], {
    width,
    height,
    marginTop: own === undefined ? 4 : 24,
    marginLeft,
    marginRight: 24,
    x: valueAxis(bars, label, width + 36 - marginLeft),
    y: { axis: null, domain: [0, 1] },
    fy: { domain: rows.map(({ name }) => name), label: null, axis: 'left', padding: 0.12 },
    marks: [
      Plot.rectY(shares, { ...edges(0.86), y: 'share', fy: 'name', ...LOOKS.solid }),
      Plot.ruleY([0]),
      own === undefined ? null : Plot.ruleX([own], LOOKS.dashes),
    ],
  });
}
