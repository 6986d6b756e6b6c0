import * as Plot from '@observablehq/plot';
import type { Moments } from '../../core/laws/series.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { LOOKS, plot, type Drawn, type Key } from '../../ui/charts/plot.ts';
import { revealedLaw, type Law } from '../../worker/laws.ts';

interface Scaling {
  label: string;
  of(value: number, n: number): number;
}

/** A term in n would hide every other, so each moment is plotted with its leading term taken out. */
function scalingOf(law: Law, moment: keyof Moments): Scaling {
  const name = moment === 'mean' ? 'Mean' : 'Variance';
  const scalings: Record<string, Scaling> = {
    timesN: { label: `${name} × n`, of: (value, n) => value * n },
    overN: { label: `${name} / n`, of: (value, n) => value / n },
    fromN: { label: `n − ${moment}`, of: (value, n) => n - value },
    plain: { label: name, of: (value) => value },
  };
  return scalings[revealedLaw(law)?.trend?.[moment] ?? 'plain'];
}

export function trendPlot(law: Law, moment: keyof Moments, printed: boolean, width: number, height: number): Drawn {
  const { label, of } = scalingOf(law, moment);
  const asymptotics = revealedLaw(law)?.asymptotics;
  const misprint = printed ? asymptotics?.printed?.[moment] : undefined;
  const along = (formula: (n: number) => number): Plot.LineOptions => ({ x: 'n', y: ({ n }) => of(formula(n), n) });
  const key: Key = [['dot', 'Exact']];
  if (asymptotics) key.push(['line', 'Asymptotic']);
  if (misprint) key.push(['dashes', 'As printed']);
  const last = law.trend.at(-1)!.n;
  const round = last <= 200 ? [1, 2, 5, 10, 20, 50, 100, 200] : last < 1e5 ? [10, 100, 1e3, 1e4] : [10, 1e3, 1e5, 1e7];
  const ticks = round.filter((n) => n >= law.trend[0].n && n <= last);
  const tickFormat = (n: number): string => (n < 1e6 ? grouped(n) : `${n / 1e6} million`);
  return plot(key, {
    width,
    height,
    marginRight: last < 1e3 ? 14 : 28,
    x: { type: 'log', label: 'Leaves, n', ticks, tickFormat, inset: 6 },
    y: { label, grid: true, ticks: 5, nice: true },
    marks: [
      asymptotics && Plot.line(law.trend, { ...along(asymptotics[moment]), ...LOOKS.line, strokeOpacity: 0.7 }),
      misprint && Plot.line(law.trend, { ...along(misprint), ...LOOKS.dashes }),
      Plot.dot(law.trend, { x: 'n', y: (point) => of(point[moment], point.n), ...LOOKS.dot }),
    ],
  });
}
