import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { unorderedOf } from '../../core/labelled/unordered.ts';
import { unrank } from '../../core/models/rank.ts';
import { grouped } from '../../core/numbers/digits.ts';
import type { RankedTree } from '../../core/tree/tree.ts';
import { LISTING_LINK, pageSize, type Listing } from '../../formats/links/catalogueLink.ts';
import { isStatistic, STATISTICS, type StatisticName } from '../../statistics/all.ts';
import { groupTrees, sliceGroups, type Group } from '../../statistics/shared/groups.ts';
import { counted } from '../../text/words.ts';
import { useJob } from '../../ui/hooks/useJob.ts';
import { Exportable } from '../../ui/parts/Exportable.tsx';
import { batchOf, shownFrom } from '../../ui/parts/steps.ts';
import { Thumbnail } from '../../ui/tree/stage/Thumbnail.tsx';
import { LinkButton } from '../../ui/widgets/Button.tsx';
import { JobStatus } from '../../ui/widgets/JobStatus.tsx';
import { batchesOf, lengthOnPage, type ListProps } from './grid.ts';
import { listingOffer } from './listingPicture.ts';
import { TreeCard } from './TreeCard.tsx';
import styles from './trees.module.css';

/** Up to this size, grouping is over sooner than a worker could start. */
const LARGEST_AT_ONCE = 6;

function tally({ value, ranks: { length }, strong }: Group): string {
  const all = value === undefined ? counted(length, 'history', 'histories') : counted(length, 'tree');
  return strong < length ? `${all}, ${strong > 0 ? grouped(strong) : 'none'} strong` : all;
}

function namings(tree: RankedTree): string {
  const { ordered, labelled } = unorderedOf(tree);
  return `${counted(Number(ordered), 'ordered tree')}, ${counted(Number(labelled), 'labelled history', 'labelled histories')}`;
}

/** The size of every group of a parameter, each a link to its trees alone. */
function Values({
  listing,
  parameter,
  groups,
}: {
  listing: Listing;
  parameter: StatisticName;
  groups: Group[];
}): ReactNode {
  const link = (value: number | undefined, text: ReactNode): ReactNode => (
    <LinkButton
      key={value ?? 'all'}
      small
      primary={value === listing.value}
      href={LISTING_LINK.write({ ...listing, value, from: undefined })}
      aria-current={value === listing.value || undefined}
    >
      {text}
    </LinkButton>
  );
  return (
    <nav className="row wrap unprinted" aria-label="Groups">
      <span className="label">{STATISTICS[parameter].title}</span>
      {link(undefined, 'All')}
      {groups.map(({ value, ranks }) =>
        link(
          value,
          <>
            <strong>{value}</strong> <span>({counted(ranks.length, 'tree')})</span>
          </>,
        ),
      )}
    </nav>
  );
}

function slicesOf({ n, value, from = 0n }: Listing, groups: Group[]): ReturnType<typeof sliceGroups> {
  const chosen = value === undefined ? groups : groups.filter((group) => group.value === value);
  return sliceGroups(chosen, Number(from), pageSize(n));
}

/** Each step fills some of the groups. Those of a large size are not known until a worker is done, so its steps count trees. */
export function stepsOfGroups(listing: Listing): number {
  const { model, n, group } = listing;
  return batchesOf(
    n > LARGEST_AT_ONCE ? lengthOnPage(listing) : slicesOf(listing, groupTrees({ model, n, group: group! })).length,
  );
}

export function Groups({ listing, grid, step, alone }: ListProps): ReactNode {
  const { model, n } = listing;
  const by = listing.group!;
  const request = useMemo(() => ({ model, n, group: by }), [model, n, by]);
  const job = useJob('groupTrees', request, n <= LARGEST_AT_ONCE && groupTrees);
  const groups = job.result;
  if (!groups) return <JobStatus job={job} label="Sorting the trees" />;
  const slices = slicesOf(listing, groups);
  const ranks = slices.flatMap(({ shown }) => shown);
  const reveal = (group: number, rank: number): CSSProperties | undefined => {
    const [index, length] = n > LARGEST_AT_ONCE ? [ranks.indexOf(rank), ranks.length] : [group, slices.length];
    return shownFrom(1 + batchOf(index, length, batchesOf(length)), step);
  };
  // Before a clicker's first step, the room kept for a shape's trees would tell the class how many there are.
  const asking = step === 0 && !isStatistic(by);
  const listed = slices.map(({ group, shown }) => {
    const first = unrank(model, n, BigInt(shown[0]));
    const rest = shown.length < group.ranks.length ? ` (${shown.length} on this page)` : '';
    const note = (by === 'unordered' ? namings(first) : tally(group)) + rest;
    const ranks = shown.map(BigInt);
    return isStatistic(by)
      ? { ranks, note, heading: `${STATISTICS[by].title}: ${group.value} · ${note}` }
      : { ranks, note, heading: note, head: first };
  });
  return (
    <>
      {isStatistic(by) && !alone && <Values listing={listing} parameter={by} groups={groups} />}
      <div className={styles.grid}>
        {slices.map(({ group, shown }, i) => (
          <div
            key={shown[0]}
            className={styles.group}
            data-testid="tree-group"
            style={
              {
                '--columns': !isStatistic(by) ? Math.min(asking ? 1 : shown.length, grid.columns) : grid.columns,
              } as CSSProperties
            }
          >
            <h3 aria-level={2}>
              {!isStatistic(by) ? (
                <Thumbnail
                  tree={listed[i].head!}
                  width={(60 + 8 * n) * grid.shapeScale}
                  height={76 * grid.shapeScale}
                  scale={grid.shapeScale}
                  shape={by === 'shape'}
                  label={step === undefined ? undefined : `Group ${i + 1}`}
                />
              ) : (
                <strong>
                  {STATISTICS[by].title}: {group.value}{' '}
                </strong>
              )}
              {!asking && <span style={reveal(i, shown[0])}>{listed[i].note}</span>}
            </h3>
            <div className={styles.grid}>
              {(asking ? [] : shown).map((rank) => (
                <TreeCard key={rank} listing={listing} rank={BigInt(rank)} grid={grid} style={reveal(i, rank)} />
              ))}
            </div>
          </div>
        ))}
        <Exportable {...listingOffer(listing, listed)} />
      </div>
    </>
  );
}
