import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { unrank } from '../../../core/models/rank.ts';
import { abridged } from '../../../core/numbers/digits.ts';
import { firstTie } from '../../../core/strong/ties.ts';
import type { Listing } from '../../../formats/links/catalogueLink.ts';
import { exploreLink } from '../../../formats/links/exploreLink.ts';
import { matchingText } from '../../../text/matchingText.ts';
import { Thumbnail } from '../../tree/stage/Thumbnail.tsx';
import type { Grid } from './grid.ts';

interface Props {
  listing: Listing;
  rank: bigint;
  grid: Grid;
  style?: CSSProperties;
}

export function TreeCard({ listing: { model, n, rank: chosen, axis }, rank, grid, style }: Props): ReactNode {
  const tree = useMemo(() => unrank(model, n, rank), [model, n, rank]);
  const weakOnly = firstTie(tree) !== undefined;
  // Beside other partitions, a lone block needs no braces to tell it from a permutation.
  const caption = matchingText(model, tree).replace(/[[\]{},]/g, '') || '∅';
  return (
    <a
      className="tree-card card"
      style={style}
      data-weak-only={weakOnly || undefined}
      aria-current={rank === chosen || undefined}
      data-long={n > 6 || undefined}
      href={exploreLink({ model, source: { kind: 'rank', model, n, rank } }, undefined, axis && { axis })}
    >
      <Thumbnail tree={tree} width={grid.width} height={grid.height} depth={axis === 'depth'} />
      <span className="serif">{caption}</span>{' '}
      <span className="tree-card-foot">
        <span>rank {abridged(rank)}</span> {weakOnly && <strong>not strong</strong>}
      </span>
    </a>
  );
}
