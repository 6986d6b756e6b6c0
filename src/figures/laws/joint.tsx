import { sum } from 'd3-array';
import { useContext, useMemo, type ReactNode } from 'react';
import { LAWS_LINK, type Inquiry } from '../../formats/links/lawsLink.ts';
import { signed } from '../../statistics/shared/findingsText.ts';
import { nameOf } from '../../statistics/shared/quantity.ts';
import { correlationOf, countsBy, inOrder, type Joint } from '../../statistics/shared/relation.ts';
import { fileName } from '../../text/numbers.ts';
import { Table } from '../../ui/charts/Table.tsx';
import { PrintedContext } from '../../ui/hooks/usePane.ts';
import { Fold } from '../../ui/widgets/Fold.tsx';
import { defineFigure, type PictureProps } from '../figure.ts';
import { AgainstPicker, TableSize, tableSizeOf } from './fields.tsx';
import { shadedCounts, type Grid } from './grid.ts';
import { GridTable } from './GridTable.tsx';
import { pairOf, useVerdict } from './survey.tsx';
import styles from './discover.module.css';

const MOST_NUMBERED_COLUMNS = 24;

const titleOf = (state: Inquiry): string => `Joint table of the ${state.model} trees with ${tableSizeOf(state)} leaves`;

function gridOf(state: Inquiry, { n, cells }: Joint): Grid {
  const [first, second] = pairOf(state).map(nameOf);
  const [across, down] = [countsBy(cells, ({ y }) => y), countsBy(cells, ({ x }) => x)];
  const [ys, xs] = [across, down].map((counts) => inOrder([...counts.keys()]));
  const counts = countsBy(cells, ({ x, y }) => `${x},${y}`);
  const countOf = shadedCounts(n, counts);
  return {
    title: titleOf(state),
    legend: `Down: ${first}. Across: ${second}.`,
    file: fileName(state.model, 'joint', n),
    rows: [
      [`${second}\u00a0→\n${first}\u00a0↓`, ...ys, 'Total'],
      ...xs.map((x) => [x, ...ys.map((y) => countOf(`${x},${y}`)), String(down.get(x))]),
      ['Total', ...ys.map((y) => String(across.get(y))), String(sum(counts.values()))],
    ],
  };
}

function Correlations({ state, sizes }: { state: Inquiry; sizes: Joint[] }): ReactNode {
  const rows = useMemo(() => sizes.map((joint) => [joint.n, correlationOf(joint)]), [sizes]);
  const varying = rows.filter(([, correlation]) => !Number.isNaN(correlation));
  if (varying.length === 0) return null;
  const name = `Correlation of ${pairOf(state).map(nameOf).join(' and ')}`;
  return (
    <Table
      title="The correlation by size"
      note={`${name}, over every ${state.model} tree of each size. In larger trees it may differ, even in sign.`}
      head={['Leaves', ...varying.map(([n]) => String(n))]}
      rows={[['Correlation', ...varying.map(([, value]) => signed(Number(value.toFixed(3)).toFixed(3)))]]}
      file={fileName(state.model, 'correlation')}
      csv={() => [['Leaves', name], ...varying]}
    />
  );
}

function JointTable(props: PictureProps<Inquiry>): ReactNode {
  const { state, step, alone } = props;
  const { status, judged } = useVerdict(props);
  // A reader who is to find the answer tries guesses here, and asks for the verdict.
  const guessing = alone && state.hide && step === undefined;
  const withheld = useContext(PrintedContext) && state.hide;
  const joint = judged?.sizes.find(({ n }) => n === tableSizeOf(state));
  const grid = joint && { ...gridOf(state, joint), conclusion: guessing ? undefined : judged!.conclusion };
  return (
    <>
      {step === undefined && (
        <div className={`row wrap ${styles.fields}`}>
          {guessing && 'Compare with'}
          {guessing && <AgainstPicker {...props} />}
          <TableSize {...props} />
        </div>
      )}
      {grid && <GridTable {...props} grid={grid} dense={grid.rows[0].length > MOST_NUMBERED_COLUMNS} />}
      {judged && !alone && <Correlations state={state} sizes={judged.sizes} />}
      {guessing ? (
        <Fold title="Show the verdict">
          {judged?.finding}
          {grid && status}
        </Fold>
      ) : (
        alone && !withheld && judged?.finding
      )}
      {(!grid || (alone && !guessing)) && status}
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
