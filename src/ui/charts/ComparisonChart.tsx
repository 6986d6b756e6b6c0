import * as Plot from '@observablehq/plot';
import { max } from 'd3-array';
import { memo, type ReactNode } from 'react';
import { STATISTICS, type StatisticName } from '../../statistics/all.ts';
import { COMPARED, type Tallied } from '../../statistics/shared/simulate.ts';
import { barsOver, edges, treesIn, valueAxis } from './bars.ts';
import { Chart } from './Chart.tsx';
import { LOOKS, plot, type Drawn } from './plot.ts';

export const COMPARISON_HINT = [
  ...COMPARED.map((name) => STATISTICS[name].definition),
  'Each histogram is scaled to its own peak. Yule’s trees are binary, with one split at a time. The uniform models give each tree with ordered children the same chance.',
].join(' ');

interface Props {
  title: string;
  file: string;
  families: Tallied[];
  statistic: StatisticName;
  /** The value of the user's own tree, which a line marks. */
  own?: number;
}

function comparisonPlot({ families, statistic, own }: Props, width: number, height: number): Drawn {
  const lined = own === undefined ? [] : [own];
  const bars = barsOver([...families.flatMap(({ tallies }) => [...tallies[statistic].keys()]), ...lined], 40);
  // Each row fills its own height, or one narrow spread would flatten the others.
  const shares = families.flatMap(({ name, tallies }) => {
    const trees = bars.map((bar) => treesIn(bar, tallies[statistic]));
    return bars.map((bar, i) => ({ ...bar, name, share: trees[i] / max(trees)! }));
  });
  const marginLeft = 16 + 7 * max(families, ({ name }) => name.length)!;
  return plot(own === undefined ? [] : [['dashes', 'This tree']], {
    width,
    height,
    marginTop: own === undefined ? 4 : 24,
    marginLeft,
    marginRight: 24,
    x: valueAxis(bars, STATISTICS[statistic].title, width + 36 - marginLeft),
    y: { axis: null, domain: [0, 1] },
    fy: { domain: families.map(({ name }) => name), label: null, axis: 'left', padding: 0.12 },
    marks: [
      Plot.rectY(shares, { ...edges(0.86), y: 'share', fy: 'name', ...LOOKS.solid }),
      Plot.ruleY([0]),
      Plot.ruleX(lined, LOOKS.dashes),
    ],
  });
}

/** A histogram of a statistic for each family of trees, one under another on the same axis. */
export const ComparisonChart = memo(function ComparisonChart(props: Props): ReactNode {
  return <Chart title={props.title} file={props.file} draw={(width, height) => comparisonPlot(props, width, height)} />;
});
