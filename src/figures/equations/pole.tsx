// The bias u moves the pole of the weak trees' series, and the law of their levels follows the pole.
import * as Plot from '@observablehq/plot';
import { range, sum } from 'd3-array';
import { useCallback, useState, type ReactNode } from 'react';
import { probabilitiesOf } from '../../core/laws/ratio.ts';
import { weakLevels } from '../../core/laws/weak.ts';
import { EQUATIONS_LINK } from '../../formats/links/proofLinks.ts';
import { barsOver, edges, valueAxis } from '../../ui/charts/bars.ts';
import { Chart } from '../../ui/charts/Chart.tsx';
import { LOOKS, plot, type Drawn } from '../../ui/charts/plot.ts';
import { NotchSlider } from '../../ui/widgets/sliders.tsx';
import { defineFigure, type PictureProps } from '../figure.ts';
import charts from '../laws/laws.module.css';
import styles from './equations.module.css';

const LEAVES = 100;
const NOTCHES = [0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 3, 5];
/** The value of u at each step of a clicker. */
const STEPS = [1, 2, 5, 0.5, 0.2];
/** The axes stay still as u changes, so they have room for every notch. */
const [MOST_Z, MOST_SUM, FEWEST_LEVELS, MOST_SHARE] = [2, 12, 30, 0.16];

export const poleAt = (u: number): number => Math.log1p(1 / u);

/** The number of levels that the pole alone predicts. */
export const levelsByPole = (n: number, u: number): number => n / ((1 + u) * poleAt(u));

/** The chance of each number of levels, when a weak tree with k levels has the weight uᵏ. */
export function biasedLevels(n: number, u: number): number[] {
  const weights = probabilitiesOf(weakLevels(n)).map((share, k) => share * u ** k);
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

/** A dashed line at a value, with its name above it. */
function marker(x: number, name: string): Plot.Markish {
  return [Plot.ruleX([x], LOOKS.dashes), Plot.text([name], { x: () => x, frameAnchor: 'top', dy: -18 })];
}

function seriesPlot(u: number, width: number, height: number): Drawn {
  // Solving for z, rather than for the sum, ends the curve exactly at the top of the chart.
  const sums = range(101).map((i) => MOST_SUM ** (i / 100));
  return plot([], {
    width,
    height,
    x: { label: 'The series as a function of z', domain: [0, MOST_Z], ticks: 4 },
    y: { label: null, domain: [0, MOST_SUM], grid: true, ticks: 4 },
    marks: [
      Plot.line(sums, { x: (y) => Math.log1p((1 - 1 / y) / u), y: (y) => y, ...LOOKS.line }),
      marker(poleAt(u), `pole: ${poleAt(u).toFixed(2)}`),
      Plot.ruleY([0]),
    ],
  });
}

function levelsPlot(u: number, width: number, height: number): Drawn {
  const predicted = levelsByPole(LEAVES, u);
  const chances = biasedLevels(LEAVES, u);
  const bars = barsOver([FEWEST_LEVELS, LEAVES - 1], Infinity);
  return plot([], {
    width,
    height,
    x: valueAxis(bars, `The law of the levels with ${LEAVES} leaves`, width),
    y: { label: null, domain: [0, MOST_SHARE], grid: true, ticks: 4, tickFormat: '~%' },
    marks: [
      Plot.rectY(bars, { ...edges(0.86), y: ({ from }) => chances[from], ...LOOKS.pale }),
      marker(predicted, `from the pole: ${predicted.toFixed(0)}`),
      Plot.ruleY([0]),
    ],
  });
}

function Pole({ step = 0 }: Pick<PictureProps<object>, 'step'>): ReactNode {
  // The slider's value holds until the clicker's next step.
  const [slid, setSlid] = useState<{ step: number; u: number }>();
  if (slid && slid.step !== step) setSlid(undefined);
  const u = slid?.u ?? STEPS[step];
  const drawSeries = useCallback((width: number, height: number) => seriesPlot(u, width, height), [u]);
  const drawLevels = useCallback((width: number, height: number) => levelsPlot(u, width, height), [u]);
  return (
    <>
      <label className={`row ${styles.bias}`}>
        <span className="serif">
          <i>u</i> = {u}
        </span>
        <NotchSlider
          aria-label="The weight u of a level"
          aria-valuetext={String(u)}
          notches={NOTCHES}
          value={u}
          onChange={(u) => setSlid({ step, u })}
        />
      </label>
      <div className={charts.charts}>
        <div>
          <Chart title={`The series of weak trees and its pole, at u = ${u}`} file="weak-pole" draw={drawSeries} />
        </div>
        <div>
          <Chart title={`The levels of weak trees, at u = ${u}`} file="weak-biased-levels" draw={drawLevels} />
        </div>
      </div>
    </>
  );
}

export const poleFigure = defineFigure({
  link: EQUATIONS_LINK,
  part: 'pole',
  title: () => 'A weight u on each level moves the pole, and the levels with it',
  steps: () => STEPS.length - 1,
  Picture: Pole,
});
