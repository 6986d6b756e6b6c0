import type { ComponentProps, CSSProperties, ReactNode } from 'react';
import { unorderedOf } from '../../core/labelled/histories.ts';
import { unrank } from '../../core/models/model.ts';
import type { RankedTree } from '../../core/tree/tree.ts';
import { counted, grouped } from '../../core/words.ts';
import { LISTING_LINK, pageSize, type Listing } from '../../formats/links/catalogueLink.ts';
import { isStatistic, STATISTICS } from '../../statistics/all.ts';
import { groupTrees, sliceGroups, type Group } from '../../statistics/shared/groups.ts';
import { JobStatus, useJob } from '../../ui/hooks/useJob.tsx';
import { Exportable } from '../../ui/parts/Exportable.tsx';
import { batchOf, shownFrom } from '../../ui/parts/steps.ts';
import { Thumbnail } from '../../ui/tree/stage/Thumbnail.tsx';
import { LinkButton } from '../../ui/widgets/Button.tsx';
import { listingOffer } from './listingPicture.ts';
import { batchesOf, lengthOnPage, TreeCard, type ListProps } from './TreeCard.tsx';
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
function Values({ listing, title, groups }: { listing: Listing; title: string; groups: Group[] }): ReactNode {
  const linkTo = (value?: number): ComponentProps<typeof LinkButton> => ({
    small: true,
    primary: value === listing.value,
    href: LISTING_LINK.write({ ...listing, value, from: undefined }),
    'aria-current': value === listing.value || undefined,
  });
  return (
    <nav className="row wrap unprinted" aria-label="Groups">
      <span className="label">{title}</span>
      <LinkButton {...linkTo()}>All</LinkButton>
      {groups.map(({ value, ranks }) => (
        <LinkButton key={value} {...linkTo(value)}>
          <strong>{value}</strong> <span>({counted(ranks.length, 'tree')})</span>
        </LinkButton>
      ))}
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
  const job = useJob('groupTrees', { model, n, group: by }, n <= LARGEST_AT_ONCE && groupTrees);
  const groups = job.result;
  if (!groups) return <JobStatus job={job} label="Sorting the trees" />;
  const slices = slicesOf(listing, groups);
  const onPage = slices.flatMap(({ shown }) => shown.map(BigInt));
  const reveal = (group: number, rank: bigint): CSSProperties | undefined => {
    const [index, length] = n > LARGEST_AT_ONCE ? [onPage.indexOf(rank), onPage.length] : [group, slices.length];
    return shownFrom(1 + batchOf(index, length, batchesOf(length)), step);
  };
  const title = isStatistic(by) ? STATISTICS[by].title : undefined;
  // Before a clicker's first step, the room kept for a shape's trees would tell the class how many there are.
  const asking = step === 0 && !title;
  const listed = slices.map(({ group, shown }) => {
    const first = unrank(model, n, BigInt(shown[0]));
    const rest = shown.length < group.ranks.length ? ` (${shown.length} on this page)` : '';
    const note = (by === 'unordered' ? namings(first) : tally(group)) + rest;
    const name = title && `${title}: ${group.value}`;
    const heading = name ? `${name} · ${note}` : note;
    return { ranks: shown.map(BigInt), name, note, heading, head: name ? undefined : first };
  });
  const { columns, shapeScale: scale } = grid;
  const headLook = { width: (60 + 8 * n) * scale, height: 76 * scale, scale, shape: by === 'shape' };
  const spanOf = (trees: number): CSSProperties =>
    ({ '--columns': title ? columns : Math.min(asking ? 1 : trees, columns) }) as CSSProperties;
  return (
    <>
      {title && !alone && <Values listing={listing} title={title} groups={groups} />}
      <div className={styles.grid}>
        {listed.map(({ ranks, name, note, head }, i) => (
          <div key={ranks[0]} className={styles.group} data-testid="tree-group" style={spanOf(ranks.length)}>
            <h3 aria-level={2}>
              {head && (
                <Thumbnail tree={head} {...headLook} label={step === undefined ? undefined : `Group ${i + 1}`} />
              )}
              {name && <strong>{name} </strong>}
              {!asking && <span style={reveal(i, ranks[0])}>{note}</span>}
            </h3>
            <div className={styles.grid}>
              {(asking ? [] : ranks).map((rank) => (
                <TreeCard key={rank} listing={listing} rank={rank} grid={grid} style={reveal(i, rank)} />
              ))}
            </div>
          </div>
        ))}
        <Exportable {...listingOffer(listing, listed)} />
      </div>
    </>
  );
}
