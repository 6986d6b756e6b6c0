import * as Plot from '@observablehq/plot';
import { range } from 'd3-array';
import { count, rulesOf, type Model } from '../../core/models/model.ts';
import { EQUATIONS_LINK } from '../../formats/links/proofLinks.ts';
import { powerOfTen } from '../../text/numbers.ts';
import { Chart } from '../../ui/charts/Chart.tsx';
import { LOOKS, plot, type Drawn, type Key } from '../../ui/charts/plot.ts';
import { shownFrom } from '../../ui/parts/steps.ts';
import { defineFigure } from '../figure.ts';

const SIZES = range(2, 21);
const KEY: Key = [
  ['dot', 'Strong'],
  ['line', 'n!/2'],
  ['ring', 'Weak'],
  ['dashes', '(n − 1)! / (2 (ln 2)ⁿ)'],
];

function countPlot(width: number, height: number): Drawn {
  const x = (n: number): number => n;
  const exact = (model: Model): Plot.DotOptions => ({ x, y: (n) => Number(count(model, n)) });
  const formula = (model: Model): Plot.LineOptions => ({ x, y: (n) => 10 ** rulesOf(model).log10Count(n) });
  return plot(KEY, {
    width,
    height,
    x: { label: 'Leaves, n', inset: 8 },
    y: {
      type: 'log',
      label: 'Trees',
      grid: true,
      ticks: [1, 1e5, 1e10, 1e15, 1e20],
      tickFormat: (value) => (value === 1 ? '1' : powerOfTen(Math.round(Math.log10(value)))),
    },
    marks: [
      Plot.line(SIZES, { ...formula('strong'), ...LOOKS.line }),
      Plot.line(SIZES, { ...formula('weak'), ...LOOKS.dashes }),
      Plot.dot(SIZES, { ...exact('weak'), ...LOOKS.ring }),
      Plot.dot(SIZES, { ...exact('strong'), ...LOOKS.dot }),
    ],
  });
}

export const divergenceFigure = defineFigure({
  link: EQUATIONS_LINK,
  part: 'divergence',
  title: () => 'Why both series diverge',
  steps: () => 2,
  Picture: ({ step }) => (
    <>
      <Chart title="Trees with n leaves, and their formulas" file="tree-counts" draw={countPlot} />
      <p>
        On this scale any power cⁿ is a straight line, and both counts curve upwards.{' '}
        <span style={shownFrom(1, step)}>
          However small z is, the terms of T and G grow in the end, so they converge only at 0.
        </span>{' '}
        <span style={shownFrom(2, step)}>The equations still hold, coefficient by coefficient.</span>
      </p>
    </>
  ),
});
