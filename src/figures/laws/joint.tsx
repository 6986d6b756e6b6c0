import { index, max } from 'd3-array';
import { useContext, type ReactNode } from 'react';
import { LAWS_LINK, type Inquiry } from '../../formats/links/lawsLink.ts';
import { nameOf } from '../../statistics/shared/quantity.ts';
import { countsBy, inOrder, type Joint } from '../../statistics/shared/relation.ts';
import { fileName } from '../../text/numbers.ts';
import { QuantityPicker } from '../../ui/views/laws/QuantityPicker.tsx';
import { PrintedContext } from '../../ui/hooks/usePane.ts';
import { Fold } from '../../ui/widgets/Fold.tsx';
import { defineFigure, type PictureProps } from '../figure.ts';
import { CellTrees } from './CellTrees.tsx';
import { SurveyStatus } from './Finding.tsx';
import type { Entry, Grid } from './grid.ts';
import { GridTable } from './GridTable.tsx';
import { TableSize, tableSizeOf } from './TableSize.tsx';
import { againstOf } from './useSurvey.ts';
import { useVerdict } from './useVerdict.tsx';

const MOST_NUMBERED_COLUMNS = 24;

const titleOf = (state: Inquiry): string => `Joint table of the ${state.model} trees with ${tableSizeOf(state)} leaves`;

function gridOf(state: Inquiry, { n, cells }: Joint): Grid {
  const [across, down] = [countsBy(cells, ({ y }) => y), countsBy(cells, ({ x }) => x)];
  const [ys, xs] = [across, down].map((counts) => inOrder([...counts.keys()]));
  const table = index(
    cells,
    ({ x }) => x,
    ({ y }) => y,
  );
  const most = max(cells, ({ count }) => count)!;
  const entry = (x: string, y: string): Entry => {
    const count = table.get(x)!.get(y)?.count;
    return count ? { count, share: count / most, cell: `${n},${x},${y}` } : undefined;
  };
  const all = cells.reduce((trees, { count }) => trees + count, 0);
  return {
    title: titleOf(state),
    legend: `Down: ${nameOf(state.parameter)}. Across: ${nameOf(againstOf(state))}.`,
    file: fileName(state.model, 'joint', n),
    rows: [
      ['Value', ...ys, 'Total'],
      ...xs.map((x) => [x, ...ys.map((y) => entry(x, y)), String(down.get(x))]),
      ['Total', ...ys.map((y) => String(across.get(y))), String(all)],
    ],
  };
}

function JointTable(props: PictureProps<Inquiry>): ReactNode {
  const { state, change, step, alone } = props;
  const [survey, judged] = useVerdict(props);
  const joint = judged?.sizes.find(({ n }) => n === tableSizeOf(state));
  const grid = joint && gridOf(state, joint);
  // A reader who is to find the answer tries guesses here, and asks for the verdict.
  const guessing = alone && state.hide && step === undefined;
  const withheld = useContext(PrintedContext) && state.hide;
  return (
    <>
      {guessing && (
        <div className="row wrap">
          Compare with
          <QuantityPicker
            model={state.model}
            label="Compare with"
            prompt="Compare…"
            value={state.against}
            onChange={(against) => change({ against, cell: undefined })}
          />
        </div>
      )}
      {step === undefined && <TableSize {...props} />}
      {grid && (
        <>
          <GridTable
            grid={grid}
            conclusion={guessing ? undefined : judged!.conclusion}
            dense={grid.rows[0].length > MOST_NUMBERED_COLUMNS}
            opened={state.cell}
            onOpen={(cell) => change({ cell })}
          />
          <CellTrees state={state} grid={grid} against={againstOf(state)} />
        </>
      )}
      {guessing ? (
        <Fold title="Show the verdict">
          {judged?.finding}
          {grid && <SurveyStatus survey={survey} />}
        </Fold>
      ) : (
        alone && !withheld && judged?.finding
      )}
      {(!grid || (alone && !guessing)) && <SurveyStatus survey={survey} />}
    </>
  );
}

/** How many trees of one size have each pair of values, and then the verdict. */
export const jointFigure = defineFigure<Inquiry>({
  link: LAWS_LINK,
  part: 'joint',
  standsFor: ({ against }) => against !== undefined,
  title: titleOf,
  captioned: true,
  steps: () => 1,
  grow: [0.8, 1.6],
  Picture: JointTable,
});
