import { range } from 'd3-array';
import { useRef, type CSSProperties, type ReactNode } from 'react';
import { lengthOf, pageSize, type Listing } from '../../../formats/links/catalogueLink.ts';
import { usePart, useSteps } from '../../hooks/usePane.ts';
import { useSize } from '../../hooks/useSize.ts';
import { Exportable } from '../../parts/Exportable.tsx';
import { Part } from '../../parts/Part.tsx';
import { batchOf, shownFrom } from '../../parts/steps.ts';
import { Chosen } from './Chosen.tsx';
import { figureGrid, GAP, gridOf, type Grid } from './grid.ts';
import { Groups } from './Groups.tsx';
import { Headline } from './Headline.tsx';
import { ListingControls } from './ListingControls.tsx';
import { listingOffer } from './listingPicture.ts';
import { Pager } from './Pager.tsx';
import { TreeCard } from './TreeCard.tsx';
import './trees.css';

function Ranks({ listing, grid }: { listing: Listing; grid: Grid }): ReactNode {
  const { n, from = 0n } = listing;
  const length = Math.min(pageSize(n), Number(lengthOf(listing) - from));
  const batches = Math.min(length, 4);
  const step = useSteps(batches - 1);
  const ranks = range(length).map((i) => from + BigInt(i));
  return (
    <div className="tree-grid">
      {ranks.map((rank, i) => (
        <TreeCard
          key={rank}
          listing={listing}
          rank={rank}
          grid={grid}
          style={shownFrom(batchOf(i, length, batches), step)}
        />
      ))}
      <Exportable {...listingOffer(listing, [{ ranks }])} />
    </div>
  );
}

function List({ listing, grid }: { listing: Listing; grid?: Grid }): ReactNode {
  const { n, group, from = 0n } = listing;
  const length = lengthOf(listing);
  return (
    <>
      <Headline listing={listing} />
      {grid &&
        (group ? <Groups listing={listing} group={group} grid={grid} /> : <Ranks listing={listing} grid={grid} />)}
      {(from > 0n || length > pageSize(n)) && <Pager listing={listing} length={length} />}
    </>
  );
}

function Page({ listing }: { listing: Listing }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const width = useSize(ref)?.width;
  const grid = width === undefined ? undefined : gridOf(listing.n, width);
  return (
    <>
      <ListingControls listing={listing} />
      <Chosen place={listing} />
      <div
        ref={ref}
        className="catalogue-body"
        style={{ '--columns': grid?.columns, '--gap': `${GAP}px` } as CSSProperties}
      >
        <List listing={listing} grid={grid} />
      </div>
    </>
  );
}

export function Trees({ listing }: { listing: Listing }): ReactNode {
  const part = usePart('catalogue');
  if (!part) return <Page listing={listing} />;
  return (
    <Part name={part} grow={[0.4, 2.6]}>
      <List listing={listing} grid={figureGrid(listing.n)} />
    </Part>
  );
}
