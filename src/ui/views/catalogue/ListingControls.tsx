import { range } from 'd3-array';
import type { ReactNode } from 'react';
import { LISTING_LINK, MAX_CATALOGUED, type Listing } from '../../../formats/links/catalogueLink.ts';
import type { HistoryEntry } from '../../../formats/links/link.ts';
import { isStatistic, STATISTICS } from '../../../statistics/all.ts';
import { groupingsOf, MAX_GROUPED, type Grouping } from '../../../statistics/shared/groups.ts';
import { usePane } from '../../hooks/usePane.ts';
import { ModelSwitch } from '../../widgets/ModelSwitch.tsx';
import { Select } from '../../widgets/Select.tsx';
import { ShapeSwitch } from '../../widgets/ShapeSwitch.tsx';
import { SizeSlider } from '../../widgets/SizeSlider.tsx';
import styles from './catalogue.module.css';

const SIZES = [...range(1, 13), 15, 20, 30, 50, MAX_CATALOGUED];
const GROUP_NAMES = { '': 'Nothing (rank order)', shape: 'Shape', unordered: 'Unordered tree' };

export function ListingControls({ listing }: { listing: Listing }): ReactNode {
  const { record } = usePane();
  const { model, n, rank, group, axis } = listing;
  // A value or a place means nothing in another list, so each of these choices starts at the top.
  const choose = (change: Partial<Listing>, entry: HistoryEntry = 'push'): void => {
    const next = { model, n, group, axis, ...change };
    const canGroup = next.n <= MAX_GROUPED && groupingsOf(next.model).includes(next.group!);
    record(LISTING_LINK.write(canGroup ? next : { ...next, group: undefined }), entry);
  };
  return (
    <div className={styles.controls}>
      <ModelSwitch model={model} onChange={(model) => choose({ model })} />
      <SizeSlider
        className={styles.size}
        n={n}
        notches={SIZES}
        onSlide={(n, entry) => choose({ n }, entry)}
        onType={(n) => choose({ n })}
      />
      {n > MAX_GROUPED ? (
        <p className={`hint ${styles.grouping}`}>Trees can be grouped up to {MAX_GROUPED} leaves.</p>
      ) : (
        <label className={`row ${styles.grouping}`}>
          <span className="label">Group by</span>
          <Select<Grouping | ''>
            value={group ?? ''}
            values={['', ...groupingsOf(model)]}
            nameOf={(name) => (name && isStatistic(name) ? STATISTICS[name].title : GROUP_NAMES[name])}
            onChange={(name) => choose({ rank, group: name || undefined })}
          />
        </label>
      )}
      <ShapeSwitch
        value={axis ?? 'time'}
        without="shape"
        onChange={(to) => record(LISTING_LINK.write({ ...listing, axis: to === 'depth' ? to : undefined }), 'push')}
      />
    </div>
  );
}
