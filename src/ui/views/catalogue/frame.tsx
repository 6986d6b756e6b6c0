// What every page of Proofs is made of: its controls, the chosen tree, and the headings of its parts.
import type { ReactNode } from 'react';
import { abridged, leaves } from '../../../core/words.ts';
import type { Listing, Place } from '../../../formats/links/catalogueLink.ts';
import { rankLink } from '../../../formats/links/exploreLink.ts';
import type { Change } from '../../../formats/links/paramTable.ts';
import type { Sizes } from '../../../formats/links/proofLinks.ts';
import { readFollowed } from '../../../formats/links/tabLinks.ts';
import { useLink } from '../../hooks/usePane.ts';
import { RankThumbnail } from '../../tree/stage/Thumbnail.tsx';
import { ModelSwitch } from '../../widgets/Segmented.tsx';
import { SizeSlider } from '../../widgets/sliders.tsx';
import styles from './catalogue.module.css';

interface Props {
  state: Place;
  notches: number[];
  change: Change<Place>;
  children?: ReactNode;
}

/** Chooses the model and the size. A rank means nothing among other trees, so either choice drops it. */
export function Controls({ state: { model, n }, notches, change, children }: Props): ReactNode {
  const choose: Change<Place> = (place, entry) => change({ ...place, rank: undefined }, entry);
  return (
    <div className={`row wrap unprinted ${styles.controls}`}>
      <ModelSwitch model={model} onChange={(model) => choose({ model })} />
      <SizeSlider className={styles.size} n={n} notches={notches} onChange={(n, entry) => choose({ n }, entry)} />
      {children}
    </div>
  );
}

/**
 * The tree that the reader follows from tab to tab. That is the page's own `place`, unless the page has only some
 * `sizes` and its link hands on a place of another size.
 */
export function Chosen({ place, sizes }: { place?: Listing; sizes?: Sizes }): ReactNode {
  const { params } = useLink();
  const followed: Listing | undefined = sizes && readFollowed(params).value;
  const limit = followed && `This page shows only trees with ${sizes!.least} to ${sizes!.most} leaves.`;
  const chosen = followed ?? place;
  if (chosen?.rank === undefined) return limit && <p className={`hint ${styles.body}`}>{limit}</p>;
  const { model, n, rank, axis } = chosen;
  return (
    <section className={`card row ${styles.chosen}`} aria-label="Chosen tree">
      <RankThumbnail model={model} n={n} rank={rank} width={110} height={72} />
      <p>
        You chose the {model} tree with {leaves(n)} and rank {abridged(rank)}. {limit}{' '}
        <a href={rankLink(model, n, rank, axis && { axis })}>Open in Explore</a>
      </p>
    </section>
  );
}

/** A heading, and the sentence under it. */
export function Lead({ title, children }: { title: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className={styles.lead}>
      <h2>{title}</h2>
      <p>{children}</p>
    </div>
  );
}
