import * as Plot from '@observablehq/plot';
import { range } from 'd3-array';
import { gaussianDensity } from '../../core/laws/limitLaws.ts';
import { counted } from '../../core/words.ts';
import { STATISTICS } from '../../statistics/all.ts';
import { knownLaw } from '../../statistics/laws/all.ts';
import { decimal } from '../../text/numbers.ts';
import { barName, barsOver, edges, sumOver, treesIn, valueAxis, type Bar } from '../../ui/charts/bars.ts';
import { LOOKS, PAPER, plot, type Drawn, type Key } from '../../ui/charts/plot.ts';
import { revealedLaw, type Law } from '../../worker/laws.ts';
import type { Sample } from './useSample.ts';

/** What the chart and the table of a law both show. */
export interface Histogram {
  law: Law;
  sample: Sample;
  /** The counts by the paper's misprinted formula, if they are asked for. */
  printed: Law['printed'];
  bars: Bar[];
}

/** A bar below this share of the tallest is under a pixel high. */
const FAINT = 1e-3;
const SMALL = 12;

function visible(probabilities: number[] = []): number[] {
  const least = FAINT * Math.max(...probabilities);
  return probabilities.flatMap((probability, value) => (probability >= least ? [value] : []));
}

/** Keeps the bars worth showing: all of them for a small tree, and otherwise the likely values and those drawn. */
export function histogramOf(law: Law, sample: Sample, withPrinted: boolean): Histogram {
  const { model, parameter, n, mean, variance } = law;
  const exact = law.exact?.probabilities ?? law.sketch;
  const printed = withPrinted ? law.printed : undefined;
  const values = [...sample.tally.keys(), ...visible(exact), ...visible(printed?.probabilities)];
  if (law.sampled) values.push(...law.sampled.tally.keys());
  else if (n <= SMALL) values.push(0, law.examples ? law.examples.length - 1 : n);
  else if (typeof knownLaw(model, parameter)?.asymptotics.law === 'function')
    values.push(Math.floor(mean), Math.floor(mean) + 4);
  else if (!exact) {
    const reach = 3.5 * Math.sqrt(variance);
    values.push(Math.floor(mean - reach), Math.min(n - 1, Math.ceil(mean + reach)));
  }
  return { law, sample, printed, bars: barsOver(values, exact ? Infinity : 60) };
}

export const shareIn = (bar: Bar, { tally, trees }: Sample): number => treesIn(bar, tally) / trees;

const middle = ({ from, to }: Bar): number => (from + to) / 2;

/** The distribution: exact bars, the trees drawn so far inside them, and the limit law over both. */
export function histogramPlot({ law, bars, sample, printed }: Histogram, width: number, height: number): Drawn {
  const { mean, variance, sampled } = law;
  const exact = law.exact?.probabilities ?? law.sketch;
  const limit = revealedLaw(law)?.asymptotics.law;
  const x = valueAxis(bars, STATISTICS[law.parameter].title, width);
  const key: Key = [];
  const marks: Plot.Markish[] = [];
  const add = (entry: Key[number], mark: Plot.Markish): void => {
    key.push(entry);
    marks.push(mark);
  };
  const addBars = (look: 'pale' | 'solid', name: string, breadth: number, y: (bar: Bar) => number): void =>
    add([look, name], Plot.rectY(bars, { ...edges(breadth), y, ...LOOKS[look] }));
  const chance = (bar: Bar): number => sumOver(bar, (value) => exact?.[value]);

  if (exact) addBars('pale', 'Exact', 0.86, chance);
  else if (sampled)
    addBars('pale', `Sample of ${counted(sampled.trees, 'tree')}`, 0.86, (bar) => shareIn(bar, sampled));
  else if (typeof limit !== 'function') {
    const [x1, x2] = [mean - Math.sqrt(variance), mean + Math.sqrt(variance)];
    add(['faint', 'Exact mean ± standard deviation'], Plot.rect([0], { x1, x2, ...LOOKS.faint }));
    marks.push(Plot.ruleX([mean], { strokeOpacity: 0.25 }));
  }
  if (sample.trees > 0)
    addBars('solid', `${counted(sample.trees, 'tree')} drawn`, exact || sampled ? 0.4 : 0.7, (bar) =>
      shareIn(bar, sample),
    );
  if (limit === 'gaussian' && variance > 0) {
    const [left, right] = x.domain as number[];
    const slot = bars[0].to - bars[0].from + 1;
    const curve = range(201)
      .map((i) => left + ((right - left) * i) / 200)
      .map((at) => [at, slot * gaussianDensity(at, law)]);
    // A pale edge keeps the curve in sight where it crosses a dark bar.
    if (sample.trees > 0) marks.push(Plot.line(curve, { stroke: PAPER, strokeWidth: 4, strokeOpacity: 0.6 }));
    add(['line', 'Gaussian limit'], Plot.line(curve, LOOKS.line));
  } else if (typeof limit === 'function') {
    add(['ring', 'Limit law'], Plot.dot(bars, { x: middle, y: (bar) => sumOver(bar, limit), ...LOOKS.ring }));
  }
  if (printed) {
    const y = (bar: Bar): number => sumOver(bar, (value) => printed.probabilities[value]);
    add(['dashes', 'As printed'], Plot.line(bars, { x: middle, y, curve: 'step', ...LOOKS.dashes }));
  }

  const title = (bar: Bar): string =>
    `${STATISTICS[law.parameter].title}: ${barName(bar)}` +
    (exact ? `\nExact share: ${decimal(chance(bar))}` : '') +
    (sample.trees > 0 ? `\nDrawn: ${counted(treesIn(bar, sample.tally), 'tree')}` : '');
  const hasHeights = key.some(([look]) => look !== 'faint');
  if (!hasHeights) marks.push(Plot.text(['No trees drawn yet'], { frameAnchor: 'left', lineWidth: 5, fontSize: 17 }));
  marks.push(Plot.ruleY([0]), Plot.rect(bars, { ...edges(1), fill: 'transparent', title, className: 'plot-targets' }));
  const y = hasHeights
    ? { label: 'Share of trees', grid: true, ticks: 5, tickFormat: '~%', nice: true, insetTop: 6 }
    : { axis: null, domain: [0, 1] };
  return plot(key, { width, height, x, y, marks });
}
