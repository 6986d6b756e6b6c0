import { range } from 'd3-array';
import type { ReactNode } from 'react';
import type { Model } from '../../core/models/model.ts';
import { grouped } from '../../core/words.ts';
import { COUNTS_LINK, LISTING_LINK, type Listing } from '../../formats/links/catalogueLink.ts';
import type { StatisticName } from '../../statistics/all.ts';
import { distribution } from '../../statistics/shared/distribution.ts';
import { MAX_GROUPED } from '../../statistics/shared/groups.ts';
import { shownFrom } from '../../ui/parts/steps.ts';
import type { FigureDefinition } from '../figure.ts';
import styles from './CountTable.module.css';

/** A clicker brings the rows after the first few singly, and at its last step all the rest. */
const [FIRST_ROWS, ROW_STEPS] = [5, 2];

/** A column of counts, and where the catalogue lists the trees that it counts. */
export interface CountColumn {
  name: string | number;
  count(n: number): bigint | undefined;
  listing?(n: number): Listing;
}

function Count({ count, listing }: { count?: bigint; listing?: Listing }): ReactNode {
  if (count === undefined) return null;
  const listable = listing && count > 0n && (!listing.group || listing.n <= MAX_GROUPED);
  return (
    <td>{listable ? <a href={LISTING_LINK.write(listing)}>{grouped(count)}</a> : <span>{grouped(count)}</span>}</td>
  );
}

/** A table with a row of counts for each number of leaves. Its columns are worked out only when it is shown. */
export function countFigure(
  part: string,
  label: string,
  columnsOf: () => CountColumn[],
  rows: number = MAX_GROUPED,
): FigureDefinition<Listing> {
  function CountTable({ step }: { step?: number }): ReactNode {
    const columns = columnsOf();
    return (
      <div className={styles.scroll}>
        <table className={styles.table} aria-label={label}>
          <thead>
            <tr>
              {['n', ...columns.map(({ name }) => name)].map((head) => (
                <th key={head} scope="col">
                  {head}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {range(1, rows + 1).map((n) => (
              <tr key={n} style={shownFrom(Math.min(n - FIRST_ROWS, ROW_STEPS), step)}>
                <th scope="row">{n}</th>
                {columns.map(({ name, count, listing }) => (
                  <Count key={name} count={count(n)} listing={listing?.(n)} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    );
  }
  return { link: COUNTS_LINK, part, steps: () => ROW_STEPS, grow: [0.86, 1.15], Picture: CountTable };
}

/** The figure that counts the trees of each size by the value of a parameter. */
export function triangle(part: string, title: string, model: Model, group: StatisticName): FigureDefinition<Listing> {
  const columnsOf = (): CountColumn[] => {
    const rows = range(1, MAX_GROUPED + 1).map((n) => distribution(model, group, n));
    return rows.at(-1)!.map((_, value) => ({
      name: value || 'k\u00a0=\u00a00',
      count: (n) => rows[n - 1][value],
      listing: (n) => ({ model, n, group, value }),
    }));
  };
  return { ...countFigure(part, title, columnsOf), title: () => title, captioned: true };
}
