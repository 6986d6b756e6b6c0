import * as Plot from '@observablehq/plot';
import { max } from 'd3-array';
import { FAMILIES } from '../../../core/laws/simulate.ts';
import type { Tally } from '../../../core/laws/tally.ts';
import { LOOKS, plot, type Drawn } from '../../charts/plot.ts';
import { barsOver, type Bar } from './bars.ts';
import { edges, valueAxis } from './barScales.ts';

/** A histogram for each family, one under another on the same axes. */
export function comparisonPlot(tallies: Tally[], label: string, width: number, height: number): Drawn {
  const bars = barsOver(
    tallies.flatMap((tally) => [...tally.keys()]),
    40,
  );
  // A Sackin index spans millions of values, so the values that were met are sorted into bars, not the reverse.
  const inside = ({ from, to }: Bar, tally: Tally): number =>
    [...tally].reduce((sum, [value, { count }]) => (value >= from && value <= to ? sum + count : sum), 0);
  const rows = FAMILIES.flatMap(({ name }, i) => bars.map((bar) => ({ ...bar, name, trees: inside(bar, tallies[i]) })));
  return plot([], {
    width,
    height,
    marginTop: 4,
    marginLeft: 60,
    marginRight: 24,
    x: valueAxis(bars, label, width - 24),
    y: { axis: null, domain: [0, max(rows, ({ trees }) => trees)] },
    fy: { domain: FAMILIES.map(({ name }) => name), label: null, axis: 'left', padding: 0.12 },
    marks: [Plot.rectY(rows, { ...edges(0.86), y: 'trees', fy: 'name', ...LOOKS.solid }), Plot.ruleY([0])],
  });
}
