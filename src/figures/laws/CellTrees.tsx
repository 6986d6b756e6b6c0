import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { unrank } from '../../core/models/rank.ts';
import { rankLink } from '../../formats/links/exploreLink.ts';
import type { Inquiry } from '../../formats/links/lawsLink.ts';
import { signed } from '../../statistics/shared/findingsText.ts';
import { nameOf } from '../../statistics/shared/quantity.ts';
import { counted } from '../../text/words.ts';
import { bringIntoSight } from '../../ui/browser/bringIntoSight.ts';
import { useJob } from '../../ui/hooks/useJob.ts';
import { Thumbnail } from '../../ui/tree/stage/Thumbnail.tsx';
import { JobStatus } from '../../ui/widgets/JobStatus.tsx';
import { captionOf } from '../trees/listingPicture.ts';
import type { Count, Grid } from './grid.ts';
import { lensesOf } from './lenses.ts';
import styles from './discover.module.css';

interface Props {
  state: Inquiry;
  grid: Grid;
  /** The second quantity, if the grid is a joint table. */
  against?: string;
}

/** The trees of the link's cell, if the grid has that cell. Each leads to Explore. */
export function CellTrees({ state: { model, parameter, cell }, grid, against }: Props): ReactNode {
  const total = grid.rows
    .flat()
    .find((entry): entry is Count => typeof entry === 'object' && entry.cell === cell)?.count;
  const request = useMemo(() => {
    if (!total) return undefined;
    const [n, ...values] = cell!.split(',');
    return { model, n: Number(n), quantities: against ? [parameter, against] : [parameter], values };
  }, [model, parameter, against, cell, total]);
  const job = useJob('treesWith', request);
  const trees = useMemo(
    () => job.result?.map((rank) => ({ rank, tree: unrank(model, request!.n, rank) })),
    [job.result, model, request],
  );
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => bringIntoSight(ref.current), [request, trees]);
  if (!request) return null;
  const { n, quantities, values } = request;
  const lenses = lensesOf(model, quantities);
  return (
    <div ref={ref} className="stack" data-testid="cell-trees">
      <p>
        <b>
          {counted(total!, 'tree')} with {n} leaves and{' '}
          {quantities.map((quantity, i) => `${nameOf(quantity)} = ${signed(values[i])}`).join(' and ')}.
        </b>{' '}
        {trees && trees.length < total! && `Here are the first ${trees.length} that were found.`}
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
