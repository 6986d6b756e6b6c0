import { range } from 'd3-array';
import { useRef, type CSSProperties, type ReactNode } from 'react';
import { SEQUENCES, type Family } from '../../core/catalogue/sequences.ts';
import { log10Of } from '../../core/laws/ratio.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { lengthOf, LISTING_LINK, pageSize } from '../../formats/links/catalogueLink.ts';
import { fitsInFull, leaves } from '../../text/words.ts';
import { useSize } from '../../ui/hooks/useSize.ts';
import { Exportable } from '../../ui/parts/Exportable.tsx';
import { batchOf, shownFrom } from '../../ui/parts/steps.ts';
import { About } from '../../ui/widgets/LongNumber.tsx';
import { defineFigure } from '../figure.ts';
import { batchesOf, figureGrid, GAP, gridOf, lengthOnPage, type ListProps } from './grid.ts';
import { Groups, stepsOfGroups } from './Groups.tsx';
import { listingOffer } from './listingPicture.ts';
import { Pager } from './Pager.tsx';
import { TreeCard } from './TreeCard.tsx';
import styles from './trees.module.css';

function Total({ family, name, n }: { family: Family; name: string; n: number }): ReactNode {
  const count = SEQUENCES[family](n);
  return (
    <span>
      <strong className={styles.total}>{fitsInFull(count) ? grouped(count) : <About log10={log10Of(count)} />}</strong>{' '}
      {name}
      {count > 1n && 's'}
    </span>
  );
}

function Ranks({ listing, grid, step }: ListProps): ReactNode {
  const length = lengthOnPage(listing);
  const ranks = range(length).map((i) => (listing.from ?? 0n) + BigInt(i));
  const reveal = (i: number): CSSProperties | undefined => shownFrom(batchOf(i, length, batchesOf(length)), step);
  return (
    <div className={styles.grid}>
      {ranks.map((rank, i) => (
        <TreeCard key={rank} listing={listing} rank={rank} grid={grid} style={reveal(i)} />
      ))}
      <Exportable {...listingOffer(listing, [{ ranks }])} />
    </div>
  );
}

/** A page of the list of all trees of one size, in rank order or in groups. */
export const treesFigure = defineFigure({
  link: LISTING_LINK,
  part: 'trees',
  main: true,
  title: ({ n }) => (
    <>
      With {leaves(n)}: <Total family="shapes" name="shape" n={n} />, <Total family="strong" name="strong tree" n={n} />
      , <Total family="weak" name="weak tree" n={n} />
    </>
  ),
  captioned: true,
  steps: (listing) => (listing.group ? stepsOfGroups(listing) : batchesOf(lengthOnPage(listing)) - 1),
  grow: [0.4, 2.6],
  Picture({ state: listing, step, alone }) {
    const { n, group, from = 0n } = listing;
    const ref = useRef<HTMLDivElement>(null);
    const width = useSize(ref)?.width;
    const grid = alone ? figureGrid(n) : width && gridOf(n, width);
    const length = lengthOf(listing);
    const List = group ? Groups : Ranks;
    return (
      <div
        ref={ref}
        className={styles.list}
        style={{ '--columns': grid && grid.columns, '--gap': `${GAP}px` } as CSSProperties}
      >
        {grid && <List listing={listing} grid={grid} step={step} alone={alone} />}
        {step === undefined && (from > 0n || length > pageSize(n)) && <Pager listing={listing} length={length} />}
      </div>
    );
  },
});
