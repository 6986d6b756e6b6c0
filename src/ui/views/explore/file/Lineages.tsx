import * as Plot from '@observablehq/plot';
import { useCallback, type ReactNode } from 'react';
import { grouped } from '../../../../core/numbers/digits.ts';
import { lineagesOf } from '../../../../core/tree/lineages.ts';
import { useExplore } from '../../../../store/explore.ts';
import { Chart } from '../../../charts/Chart.tsx';
import { LOOKS, plot } from '../../../charts/plot.ts';
import { Dialog } from '../../../widgets/Dialog.tsx';

const TITLE = 'Lineages through time';

export default function Lineages({ onClose }: { onClose(): void }): ReactNode {
  const { indexed, file } = useExplore((state) => state.current!);
  const dating = file?.dating;
  const draw = useCallback(
    (width: number, height: number) => {
      const n = indexed.measures.leaves;
      const digits = n <= 2000 ? [1, 2, 5] : [1];
      const ticks = Array.from({ length: 8 }, (_, power) => digits.map((digit) => digit * 10 ** power)).flat();
      return plot([], {
        width,
        height,
        marginLeft: 22 + 8 * grouped(n).length,
        x: {
          label: dating ? 'Time since the root' : 'Level',
          labelAnchor: 'center',
          labelArrow: false,
          ticks: width / 110,
          interval: dating ? undefined : 1,
          type: 'linear',
        },
        y: {
          type: 'log',
          label: 'Lineages',
          labelArrow: false,
          grid: true,
          ticks: ticks.filter((tick) => tick <= n),
          tickFormat: grouped,
        },
        marks: [
          Plot.line(lineagesOf(indexed.blocks, dating), {
            x: 'time',
            y: 'lineages',
            curve: 'step-after',
            ...LOOKS.line,
          }),
        ],
      });
    },
    [indexed, dating],
  );
  return (
    <Dialog title={TITLE} width={720} onClose={onClose}>
      <div className="stack">
        <Chart title={TITLE} file="lineages" draw={draw} />
        <p className="hint">
          Each step up is a level of splits, and no lineage is taken off when its leaf ends early. The count is on a
          logarithmic scale, so splitting at a steady rate gives a straight line.{' '}
          {dating
            ? 'Time is in the units of the branch lengths.'
            : 'This tree has no times, only the order of its splits.'}
        </p>
      </div>
    </Dialog>
  );
}
