import { useEffect, useMemo, useRef, type CSSProperties, type ReactNode } from 'react';
import { unrank } from '../../core/models/model.ts';
import { counted } from '../../core/words.ts';
import { rankLink } from '../../formats/links/exploreLink.ts';
import type { Inquiry } from '../../formats/links/lawsLink.ts';
import { toCsv } from '../../formats/write/csv.ts';
import { signed } from '../../statistics/shared/findingsText.ts';
import { lensesOf, nameOf } from '../../statistics/shared/quantity.ts';
import { bringIntoSight } from '../../ui/browser/bringIntoSight.ts';
import { download } from '../../ui/browser/download.ts';
import { SaveButton } from '../../ui/charts/SaveButton.tsx';
import { JobStatus, useJob } from '../../ui/hooks/useJob.tsx';
import { Exportable } from '../../ui/parts/Exportable.tsx';
import { shownFrom } from '../../ui/parts/steps.ts';
import { Thumbnail } from '../../ui/tree/stage/Thumbnail.tsx';
import type { PictureProps } from '../figure.ts';
import { captionOf } from '../trees/listingPicture.ts';
import {
  cellsOf,
  entryText,
  gridPicture,
  latexOf,
  paperScale,
  tintOf,
  type Count,
  type Entry,
  type Grid,
} from './grid.ts';
import { pairOf, Tick } from './survey.tsx';
import styles from './discover.module.css';

/** The trees that a cell counts. Each leads to Explore. */
function CellTrees({ state, cell, count }: Count & { state: Inquiry }): ReactNode {
  const { model } = state;
  const [parameter, against] = pairOf(state);
  const request = useMemo(() => {
    // A cell is a size and then a value of one quantity, or in a joint table of both.
    const [n, ...values] = cell.split(',');
    return { model, n: Number(n), quantities: [parameter, against].slice(0, values.length), values };
  }, [model, parameter, against, cell]);
  const { n, quantities, values } = request;
  const job = useJob('treesWith', request);
  const ranks = job.result;
  const trees = useMemo(() => ranks?.map((rank) => ({ rank, tree: unrank(model, n, rank) })), [ranks, model, n]);
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => bringIntoSight(ref.current), [request, trees]);
  const lenses = lensesOf(model, quantities);
  const conditions = quantities.map((quantity, i) => `${nameOf(quantity)} = ${signed(values[i])}`);
  return (
    <div ref={ref} className="stack" data-testid="cell-trees">
      <p>
        <b>{`${counted(count, 'tree')} with ${n} leaves and ${conditions.join(' and ')}.`}</b>{' '}
        {trees && trees.length < count && `Here are the first ${trees.length} that were found.`}
      </p>
      <JobStatus job={job} label="Finding the trees" />
      <div className={styles.thumbnails}>
        {trees?.map(({ rank, tree }) => (
          <a key={rank} href={rankLink(model, n, rank, lenses)}>
            <Thumbnail tree={tree} width={136} height={30 + 10 * n} scale={n > 6 ? 0.7 : 0.9} />
            {captionOf(model, tree)}
          </a>
        ))}
      </div>
    </div>
  );
}

interface Props extends PictureProps<Inquiry> {
  grid: Grid;
  /** Whether the cells are too many to show their numbers, and are only shaded. */
  dense?: boolean;
  /** How many rows a clicker has reached. */
  shownRows?: number;
}

/** A table of counts, over the trees of the cell that the link names. */
export function GridTable({ state, change, grid, dense, shownRows }: Props): ReactNode {
  const { title, legend, file, rows } = grid;
  const opened = rows.flat().find((entry): entry is Count => typeof entry === 'object' && entry.cell === state.cell);
  const show = (entry: Entry): ReactNode => {
    if (typeof entry === 'boolean') return <Tick right={entry} />;
    if (typeof entry !== 'object') return entryText(entry);
    return (
      <button
        type="button"
        title={`Show ${counted(entry.count, 'tree')}`}
        data-cell={entry.cell}
        aria-pressed={entry === opened}
        style={{ '--tint': `${100 * tintOf(entry)}%` } as CSSProperties}
        onClick={() => change({ cell: entry === opened ? undefined : entry.cell })}
      >
        {!dense && entryText(entry)}
      </button>
    );
  };
  const saveCsv = (): void => download(`${file}.csv`, toCsv(cellsOf(grid)), 'text/csv');
  return (
    <>
      <div>
        <p className={`hint ${styles.legend}`}>{legend}</p>
        <div className={styles.grid} role="group" aria-label={title} tabIndex={0} data-dense={dense || undefined}>
          <table style={{ '--paper-scale': paperScale(grid, dense) } as CSSProperties}>
            <tbody>
              {rows.map((row, i) => (
                <tr key={i} style={shownFrom(i, shownRows)}>
                  {row.map((entry, j) => {
                    if (i > 0 && j > 0) return <td key={j}>{show(entry)}</td>;
                    return (
                      <th key={j} scope={i === 0 ? 'col' : 'row'}>
                        {entryText(entry)}
                      </th>
                    );
                  })}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        <div className={`row wrap ${styles.foot}`}>
          <p className="hint unprinted">Press a cell to see its trees.</p>
          <SaveButton format="CSV" subject={title} onSave={saveCsv} />
          <SaveButton format="LaTeX" subject={title} onSave={() => download(`${file}.tex`, latexOf(grid))} />
        </div>
        <Exportable title={title} file={file} draw={(width) => gridPicture(grid, width)} />
      </div>
      {opened && <CellTrees state={state} {...opened} />}
    </>
  );
}
