import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { unrank } from '../../core/models/model.ts';
import { firstTie } from '../../core/strong/ties.ts';
import { abridged } from '../../core/words.ts';
import { clamp } from '../../drawing/arithmetic.ts';
import { LARGEST_UNPAGED, lengthOf, pageSize, type Listing } from '../../formats/links/catalogueLink.ts';
import { rankLink } from '../../formats/links/exploreLink.ts';
import { Thumbnail } from '../../ui/tree/stage/Thumbnail.tsx';
import { captionOf } from './listingPicture.ts';
import styles from './trees.module.css';

export const GAP = 8;

interface Grid {
  columns: number;
  /** The size of one tree's drawing. */
  width: number;
  height: number;
  /** How much the shape at the head of a group is shrunk. */
  shapeScale: number;
}

export function gridOf(n: number, width: number): Grid {
  const narrow = width < 600;
  // The smallest sizes have few enough trees to be drawn large, in two rows.
  const roomy = !narrow && n <= 4;
  const least = roomy ? Math.max(150, width / 7 - GAP) : (narrow ? 62 : 90) + 8 * Math.min(n, 44);
  let columns = Math.max(1, Math.floor((width + GAP) / (least + GAP)));
  // A full page ends with a full row.
  while (n > LARGEST_UNPAGED && pageSize(n) % columns > 0) columns--;
  const cell = Math.floor((width + GAP) / columns - GAP);
  return {
    columns,
    width: cell - 6,
    height: Math.round(clamp(cell * (roomy ? 0.8 : 0.62), 50 + 12 * Math.min(n, 7), 200)),
    shapeScale: roomy ? 0.9 : 0.6,
  };
}

/** A figure's trees, before they grow or shrink to fill it. */
export function figureGrid(n: number): Grid {
  return { columns: 1, width: 36 + 10 * Math.min(n, 30), height: 34 + 9 * Math.min(n, 8), shapeScale: 0.6 };
}

export interface ListProps {
  listing: Listing;
  grid: Grid;
  step?: number;
  alone?: boolean;
}

/** How many trees the listing's page holds. */
export function lengthOnPage(listing: Listing): number {
  return Math.min(pageSize(listing.n), Number(lengthOf(listing) - (listing.from ?? 0n)));
}

/** A clicker brings a list in at most four batches. */
export function batchesOf(length: number): number {
  return Math.min(length, 4);
}

interface Props {
  listing: Listing;
  rank: bigint;
  grid: Grid;
  style?: CSSProperties;
}

export function TreeCard({ listing: { model, n, rank: chosen, axis }, rank, grid, style }: Props): ReactNode {
  const tree = useMemo(() => unrank(model, n, rank), [model, n, rank]);
  const weakOnly = firstTie(tree) !== undefined;
  return (
    <a
      className={`card ${styles.card}`}
      data-testid="tree-card"
      style={style}
      data-weak-only={weakOnly || undefined}
      aria-current={rank === chosen || undefined}
      data-long={n > 6 || undefined}
      href={rankLink(model, n, rank, axis && { axis })}
    >
      <Thumbnail tree={tree} width={grid.width} height={grid.height} depth={axis === 'depth'} />
      <span className={styles.matching}>{captionOf(model, tree)}</span>{' '}
      <span className={styles.foot}>
        <span>rank {abridged(rank)}</span> {weakOnly && <strong>not strong</strong>}
      </span>
    </a>
  );
}
