import { range } from 'd3-array';
import type { ReactNode } from 'react';
import type { Place } from '../../../formats/links/catalogueLink.ts';
import type { HistoryEntry } from '../../../formats/links/link.ts';
import type { PageLink } from '../../../formats/links/paramTable.ts';
import type { Sizes } from '../../../formats/links/proofLinks.ts';
import { useChange } from '../../hooks/usePane.ts';
import { ModelSwitch } from '../../widgets/ModelSwitch.tsx';
import { SizeSlider } from '../../widgets/SizeSlider.tsx';
import styles from './catalogue.module.css';

/** Chooses the model and the size. A rank means nothing among other trees, so either choice drops it. */
export function ProofControls({
  link,
  state,
  sizes,
}: {
  link: PageLink<Place>;
  state: Place;
  sizes: Sizes;
}): ReactNode {
  const change = useChange(link, { ...state, rank: undefined });
  const resize = (n: number, entry?: HistoryEntry): void => change({ n }, entry);
  return (
    <div className={styles.controls}>
      <ModelSwitch model={state.model} onChange={(model) => change({ model })} />
      <SizeSlider
        className={styles.size}
        n={state.n}
        notches={range(sizes.least, sizes.most + 1)}
        onSlide={resize}
        onType={resize}
      />
    </div>
  );
}
