import * as Plot from '@observablehq/plot';
import type { ReactNode } from 'react';
import { lineagesOf } from '../../../../core/tree/lineages.ts';
import { dateNumber, dateTitle } from '../../../../core/tree/times.ts';
import { grouped } from '../../../../core/words.ts';
import { useExplore } from '../../../../store/explore.ts';
import { Chart } from '../../../charts/Chart.tsx';
import { LOOKS, plot, type Drawn } from '../../../charts/plot.ts';
import { Dialog } from '../../../widgets/Dialog.tsx';

const TITLE = 'Lineages through time';

export default function Lineages(): ReactNode {
  const { indexed } = useExplore((state) => state.current!);
  const { axis, dateOrigin } = useExplore((state) => state.options);
  const times = axis === 'dates' ? indexed.times : undefined;
  const draw = (width: number, height: number): Drawn => {
    const n = indexed.measures.leaves;
    const digits = n <= 2000 ? [1, 2, 5] : [1];
    const ticks = Array.from({ length: 8 }, (_, power) => digits.map((digit) => digit * 10 ** power)).flat();
    return plot([], {
      width,
      height,
      marginLeft: 22 + 8 * grouped(n).length,
      x: {
        label: times ? dateTitle(dateOrigin) : 'Level',
        reverse: times && dateOrigin === 'present',
        tickFormat: times && typeof dateOrigin === 'number' ? '~f' : undefined,
        ticks: width / 110,
        interval: times ? undefined : 1,
        type: 'linear',
      },
      y: {
        type: 'log',
        label: 'Lineages',
        grid: true,
        ticks: ticks.filter((tick) => tick <= n),
        tickFormat: grouped,
      },
      marks: [
        Plot.line(lineagesOf(indexed.blocks, times), {
          x: ({ time }) => (times ? dateNumber(time, times.extent[1], dateOrigin) : time),
          y: 'lineages',
          curve: 'step-after',
          ...LOOKS.line,
        }),
      ],
    });
  };
  return (
    <Dialog title={TITLE} width={720}>
      <div className="stack">
        <Chart title={TITLE} file="lineages" draw={draw} />
        <p className="hint">
          Each step up is a level of splits, and no lineage is taken off when its leaf ends early. The count is on a
          logarithmic scale, so splitting at a steady rate gives a straight line.{' '}
          {times
            ? 'Time is in the units of the branch lengths.'
            : 'The axis is the picture’s: only the order of the splits.'}
        </p>
      </div>
    </Dialog>
  );
}
