import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { unrank } from '../../core/models/rank.ts';
import { abridged } from '../../core/numbers/digits.ts';
import { firstTie } from '../../core/strong/ties.ts';
import type { Listing } from '../../formats/links/catalogueLink.ts';
import { rankLink } from '../../formats/links/exploreLink.ts';
import { Thumbnail } from '../../ui/tree/stage/Thumbnail.tsx';
import type { Grid } from './grid.ts';
import { captionOf } from './listingPicture.ts';
import styles from './trees.module.css';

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
