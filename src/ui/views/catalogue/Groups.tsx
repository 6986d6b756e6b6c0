import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { unorderedOf } from '../../../core/labelled/unordered.ts';
import { unrank } from '../../../core/models/rank.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import type { RankedTree } from '../../../core/tree/tree.ts';
import { catalogueLink, pageSize, type Listing } from '../../../formats/links/catalogueLink.ts';
import { STATISTICS, type StatisticName } from '../../../statistics/all.ts';
import {
  groupTrees,
  isByStatistic,
  sliceGroups,
  type Group,
  type Grouping,
} from '../../../statistics/shared/groups.ts';
import { counted } from '../../../text/words.ts';
import { useJob } from '../../hooks/useJob.ts';
import { useSteps } from '../../hooks/usePane.ts';
import { Exportable } from '../../parts/Exportable.tsx';
import { batchOf, shownFrom } from '../../parts/steps.ts';
import { Thumbnail } from '../../tree/stage/Thumbnail.tsx';
import { LinkButton } from '../../widgets/Button.tsx';
import { JobStatus } from '../../widgets/JobStatus.tsx';
import type { Grid } from './grid.ts';
import { listingOffer } from './listingPicture.ts';
import { TreeCard } from './TreeCard.tsx';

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
      href={catalogueLink({ ...listing, value, from: undefined })}
      aria-current={value === listing.value || undefined}
    >
      {text}
    </LinkButton>
  );
  return (
    <nav className="row wrap catalogue-values page-only" aria-label="Groups">
      <span className="label">{STATISTICS[parameter].title}</span>
      {link(undefined, 'All')}
      {groups.map(({ value, ranks }) =>
        link(
          value,
          <>
            <strong>{value}</strong> <span className="hint">({counted(ranks.length, 'tree')})</span>
          </>,
        ),
      )}
    </nav>
  );
}

export function Groups({ listing, group: by, grid }: { listing: Listing; group: Grouping; grid: Grid }): ReactNode {
  const { model, n, value, from = 0n } = listing;
  const request = useMemo(() => ({ model, n, group: by }), [model, n, by]);
  const job = useJob('groupTrees', request, n <= LARGEST_AT_ONCE && groupTrees);
  const groups = job.result;
  const chosen = value === undefined ? groups : groups?.filter((group) => group.value === value);
  const slices = sliceGroups(chosen ?? [], Number(from), pageSize(n));
  const batches = Math.min(slices.length, 4);
  const step = useSteps(job.state === 'running' ? Infinity : batches);
  if (!groups) return <JobStatus job={job} label="Sorting the trees" />;
  const listed = slices.map(({ group, shown }) => {
    const first = unrank(model, n, BigInt(shown[0]));
    const rest = shown.length < group.ranks.length ? ` (${shown.length} on this page)` : '';
    const note = (by === 'unordered' ? namings(first) : tally(group)) + rest;
    const ranks = shown.map(BigInt);
    return isByStatistic(by)
      ? { ranks, note, heading: `${STATISTICS[by].title}: ${group.value} · ${note}` }
      : { ranks, note, heading: note, head: first };
  });
  return (
    <>
      {isByStatistic(by) && <Values listing={listing} parameter={by} groups={groups} />}
      <div className="tree-grid">
        {slices.map(({ group, shown }, i) => (
          <div
            key={shown[0]}
            className="tree-group"
            style={
              { '--columns': !isByStatistic(by) ? Math.min(shown.length, grid.columns) : grid.columns } as CSSProperties
            }
          >
            <h3>
              {!isByStatistic(by) ? (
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
              <span style={shownFrom(1 + batchOf(i, slices.length, batches), step)}>{listed[i].note}</span>
            </h3>
            <div className="tree-grid" style={shownFrom(1 + batchOf(i, slices.length, batches), step)}>
              {shown.map((rank) => (
                <TreeCard key={rank} listing={listing} rank={BigInt(rank)} grid={grid} />
              ))}
            </div>
          </div>
        ))}
        <Exportable {...listingOffer(listing, listed)} />
      </div>
    </>
  );
}
