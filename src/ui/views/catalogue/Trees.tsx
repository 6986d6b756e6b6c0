import { range } from 'd3-array';
import { useRef, type CSSProperties, type ReactNode } from 'react';
import { lengthOf, pageSize, type Listing } from '../../../formats/links/catalogueLink.ts';
import { useSize } from '../../hooks/useSize.ts';
import { Chosen } from './Chosen.tsx';
import { GAP, gridOf } from './grid.ts';
import { Groups } from './Groups.tsx';
import { Headline } from './Headline.tsx';
import { ListingControls } from './ListingControls.tsx';
import { Pager } from './Pager.tsx';
import { TreeCard } from './TreeCard.tsx';
import './trees.css';

export function Trees({ listing }: { listing: Listing }): ReactNode {
  const { n, group, from = 0n } = listing;
  const ref = useRef<HTMLDivElement>(null);
  const width = useSize(ref)?.width;
  const grid = width === undefined ? undefined : gridOf(n, width);
  const length = lengthOf(listing);
  const size = pageSize(n);
  const ranks = range(Math.min(size, Number(length - from))).map((i) => from + BigInt(i));
  return (
    <>
      <ListingControls listing={listing} />
      <Chosen place={listing} />
      <div
        ref={ref}
        className="catalogue-body"
        style={{ '--columns': grid?.columns, '--gap': `${GAP}px` } as CSSProperties}
      >
        <Headline listing={listing} />
        {grid && group && <Groups listing={listing} group={group} grid={grid} />}
        {grid && !group && (
          <div className="tree-grid">
            {ranks.map((rank) => (
              <TreeCard key={rank} listing={listing} rank={rank} grid={grid} />
            ))}
          </div>
        )}
        {(from > 0n || length > size) && <Pager listing={listing} length={length} />}
      </div>
    </>
  );
}
