import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { checkRange } from '../../core/models/rank.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { LISTING_LINK, pageSize, type Listing } from '../../formats/links/catalogueLink.ts';
import { readWhole } from '../../text/wholeNumber.ts';
import { rangeText } from '../../text/words.ts';
import { CommandButton } from '../../ui/commands/CommandButton.tsx';
import { useShortcuts } from '../../ui/commands/commands.ts';
import { usePane } from '../../ui/hooks/usePane.ts';
import { CommitField } from '../../ui/widgets/CommitField.tsx';
import styles from './trees.module.css';

export function Pager({ listing, length }: { listing: Listing; length: bigint }): ReactNode {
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
