import { range } from 'd3-array';
import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from 'lucide-react';
import { useId, useRef, type CSSProperties, type ReactNode } from 'react';
import { SEQUENCES, type Family } from '../../core/catalogue/sequences.ts';
import { log10Of } from '../../core/laws/ratio.ts';
import { checkRange } from '../../core/models/model.ts';
import { fitsInFull, grouped, leaves, rangeText } from '../../core/words.ts';
import { lengthOf, LISTING_LINK, pageSize, type Listing } from '../../formats/links/catalogueLink.ts';
import { readWhole } from '../../text/wholeNumber.ts';
import { CommandButton, useShortcuts } from '../../ui/commands.tsx';
import { usePane } from '../../ui/hooks/usePane.ts';
import { useSize } from '../../ui/hooks/useSize.ts';
import { Exportable } from '../../ui/parts/Exportable.tsx';
import { batchOf, shownFrom } from '../../ui/parts/steps.ts';
import { About } from '../../ui/widgets/LongNumber.tsx';
import { CommitField } from '../../ui/widgets/TextField.tsx';
import { defineFigure } from '../figure.ts';
import { Groups, stepsOfGroups } from './Groups.tsx';
import { listingOffer } from './listingPicture.ts';
import { batchesOf, figureGrid, GAP, gridOf, lengthOnPage, TreeCard, type ListProps } from './TreeCard.tsx';
import styles from './trees.module.css';

function Pager({ listing, length }: { listing: Listing; length: bigint }): ReactNode {
  const { model, n, group, from = 0n } = listing;
  const { record, steps } = usePane();
  const id = useId();
  const size = BigInt(pageSize(n));
  const [atStart, atEnd] = [from === 0n, from + size >= length];
  const move = (place: bigint, rank: bigint | undefined = listing.rank): void => {
    record(LISTING_LINK.write({ ...listing, rank, from: place }), 'push');
    if (!steps) scrollTo(0, 0);
  };
  const commit = (text: string): void => {
    const rank = readWhole(text, 'A rank');
    checkRange(model, n, rank, length);
    move(rank, rank);
  };
  const first = { label: 'First page', disabled: atStart, run: () => move(0n) };
  const previous = {
    label: 'Previous page',
    keys: ['ArrowLeft', 'PageUp'],
    disabled: atStart,
    run: () => move(from > size ? from - size : 0n),
  };
  const next = { label: 'Next page', keys: ['ArrowRight', 'PageDown'], disabled: atEnd, run: () => move(from + size) };
  const last = { label: 'Last page', disabled: atEnd, run: () => move(((length - 1n) / size) * size) };
  useShortcuts(steps ? [] : [previous, next]);
  return (
    <nav className={`card row unprinted ${styles.pager}`} aria-label="Pages">
      <CommandButton command={first} icon={ChevronFirst} />
      <CommandButton command={previous} icon={ChevronLeft} />
      {group ? (
        <span role="status">
          {rangeText(Number(from) + 1, Number(atEnd ? length : from + size))} of {grouped(length)}
        </span>
      ) : (
        <div className="row wrap">
          <label className="label" htmlFor={id}>
            From rank
          </label>
          <CommitField id={id} size={Math.min(grouped(length).length, 44)} value={grouped(from)} onCommit={commit} />
        </div>
      )}
      <CommandButton command={next} icon={ChevronRight} />
      <CommandButton command={last} icon={ChevronLast} />
    </nav>
  );
}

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
