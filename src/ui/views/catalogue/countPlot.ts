import * as Plot from '@observablehq/plot';
import { range } from 'd3-array';
import { count, rulesOf, type Model } from '../../../core/models/model.ts';
import { powerOfTen } from '../../../text/numbers.ts';
import { LOOKS, plot, type Drawn, type Key } from '../../charts/plot.ts';

const SIZES = range(2, 21);
const KEY: Key = [
  ['dot', 'Strong'],
  ['line', 'n!/2'],
  ['ring', 'Weak'],
  ['dashes', '(n − 1)! / (2 (ln 2)ⁿ)'],
];

export function countPlot(width: number, height: number): Drawn {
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
