import { quantile } from 'd3-array';
import { useMemo, useState, type ReactNode } from 'react';
import { MAX_LABELLED } from '../../../core/labelled/histories.ts';
import { addTo, type Tally } from '../../../core/laws/tally.ts';
import { counted, grouped, leaves } from '../../../core/words.ts';
import type { Cell } from '../../../formats/write/csv.ts';
import { STATISTICS, type StatisticName } from '../../../statistics/all.ts';
import { byName, type Tallied } from '../../../statistics/shared/simulate.ts';
import { caveatsOf, log10Tail, tailText, TRAITS, verdictText } from '../../../statistics/shared/typical.ts';
import { explore } from '../../../store/explore.ts';
import { stemOf, stemOfFile } from '../../../store/stage/fileName.ts';
import type { Built, OpenedFile } from '../../../store/stage/state.ts';
import { fileName } from '../../../text/numbers.ts';
import type { JobResult } from '../../../worker/jobs.ts';
import { COMPARISON_HINT, ComparisonChart } from '../../charts/ComparisonChart.tsx';
import { Table } from '../../charts/Table.tsx';
import { JobStatus, useJob } from '../../hooks/useJob.tsx';
import { TextButton } from '../../widgets/Button.tsx';
import { Dialog } from '../../widgets/Dialog.tsx';
import fileStyles from '../../views/explore/file/file.module.css';
import styles from './typical.module.css';

const SEED = 1;

function csvOf({ file }: Built, stem: string, { own, placings }: JobResult<'placeTree'>): Cell[][] {
  const source = file && !file.text.typed ? [file.text.name, file.index + 1] : [undefined, stem];
  const rows = TRAITS.flatMap((trait) =>
    placings.map(({ name, tails: { [trait]: tail } }) => [
      STATISTICS[trait].title,
      own[trait],
      name,
      tail.mean,
      tail.side,
      tail.exact && tail.beyond === 0n ? 'impossible' : log10Tail(tail),
      tail.exact ? 'exact' : Number(tail.all),
      ...source,
      tailText(tail, own[trait]),
    ]),
  );
  return [
    ['Statistic', 'This tree', 'Model', 'Mean', 'Tail', 'log10 p', 'Trees drawn', 'File', 'Tree', 'As shown'],
    ...rows,
  ];
}

/** The trees of a file that have n leaves, as one more family, if there are any. */
function familyInFile(trees: JobResult<'spread'>, n: number): Tallied[] {
  const alike = trees.filter((tree) => tree.leaves === n);
  const tallies = byName(TRAITS, (): Tally => new Map());
  for (const tree of alike) for (const trait of TRAITS) addTo(tallies[trait], tree[trait], 0);
  return alike.length > 0 ? [{ name: 'This file', tallies }] : [];
}

function Spread({ trees, file: { count, text } }: { trees: JobResult<'spread'>; file: OpenedFile }): ReactNode {
  const columns = ['leaves', ...TRAITS] as const;
  const nameOf = (column: (typeof columns)[number]): string =>
    column === 'leaves' ? 'Leaves' : STATISTICS[column].title;
  return (
    <Table
      title="The file’s trees"
      note={`Over ${grouped(trees.length)} of the file’s ${counted(count, 'tree')}, with no burn-in left out. The CSV has a row for each.`}
      head={['In the file', 'Least', '2.5%', 'Median', '97.5%', 'Most']}
      rows={columns.map((column) => [
        nameOf(column),
        ...[0, 0.025, 0.5, 0.975, 1].map((share) =>
          grouped(Number(quantile(trees, share, (tree) => tree[column])!.toFixed(1))),
        ),
      ])}
      file={`${stemOfFile(text.name)}-trees`}
      csv={() => [
        ['Tree', ...columns.map(nameOf), 'File'],
        ...trees.map((tree) => [tree.tree, ...columns.map((column) => tree[column]), text.name]),
      ]}
    />
  );
}

/** Places the tree on screen among those of each model. */
export default function TypicalDialog(): ReactNode {
  const [built] = useState(() => explore.getState().current!);
  const { indexed, file } = built;
  const stem = stemOf(built);
  const n = indexed.measures.leaves;
  const [fileRequest] = useState(() =>
    file && file.count > 1 ? { data: new Blob([file.text.data]), tolerance: file.tolerance } : undefined,
  );
  const job = useJob('placeTree', { tree: indexed.tree, seed: SEED });
  const spread = useJob('spread', fileRequest);
  const [trait, setTrait] = useState<StatisticName>('sackin');
  const { result } = job;
  const families = useMemo(
    () => [...familyInFile(spread.result ?? [], n), ...(result?.placings ?? [])],
    [result, spread.result, n],
  );
  const [usual, labelled = usual] = new Set(result?.placings.map(({ trees }) => grouped(trees)));
  const drawn = `${usual} trees${labelled === usual ? '' : ` (${labelled} for labelled histories)`}`;
  return (
    <Dialog title="Is my tree typical?" width={1000} printed>
      <div className={`stack ${styles.typical}`}>
        {caveatsOf(indexed.measures, file?.caveats).map((caveat) => (
          <p key={caveat} className={fileStyles.note} role="note">
            {caveat}
          </p>
        ))}
        <JobStatus job={job} label="Drawing trees to compare with" />
        {result && (
          <>
            <p className={`serif ${styles.verdict}`}>{verdictText(indexed.measures, result.placings)}</p>
            <Table
              title="The tree against the models"
              note={`p is the chance of a value this far out on that side, among trees with ${leaves(n)}. It does not allow for looking at several statistics. Above 0.1 counts as usual, and a drawn p too near 0.1 to tell is borderline. With = it is exact. With ≈ or ≤ it comes from ${drawn} drawn, and ≤ means that none went as far.${n > MAX_LABELLED ? ` Labelled histories stop at ${leaves(MAX_LABELLED)}.` : ''}`}
              head={['Statistic', 'This tree', ...result.placings.map(({ name }) => name)]}
              rows={TRAITS.map((row) => [
                <TextButton aria-pressed={row === trait} onClick={() => setTrait(row)}>
                  {STATISTICS[row].title}
                </TextButton>,
                grouped(result.own[row]),
                ...result.placings.map(({ tails }) => tailText(tails[row], result.own[row])),
              ])}
              file={`${stem}-typical`}
              csv={() => csvOf(built, stem, result)}
            />
            <ComparisonChart
              title={`${STATISTICS[trait].title} of this tree of ${leaves(n)}, against ${drawn} of each model`}
              file={`${stem}-${fileName('typical', trait)}`}
              families={families}
              statistic={trait}
              own={result.own[trait]}
            />
            <p className="hint">{COMPARISON_HINT} The labelled ones give that to each history of named leaves.</p>
          </>
        )}
        <JobStatus job={spread} label="Reading the file’s other trees" />
        {spread.result && <Spread trees={spread.result} file={file!} />}
      </div>
    </Dialog>
  );
}
