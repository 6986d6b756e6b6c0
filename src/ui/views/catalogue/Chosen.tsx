import type { ReactNode } from 'react';
import { abridged } from '../../../core/numbers/digits.ts';
import type { Listing } from '../../../formats/links/catalogueLink.ts';
import { rankLink } from '../../../formats/links/exploreLink.ts';
import type { Sizes } from '../../../formats/links/proofLinks.ts';
import { leaves } from '../../../text/words.ts';
import { RankThumbnail } from '../../tree/stage/Thumbnail.tsx';
import styles from './catalogue.module.css';

/** The tree that the reader follows from tab to tab. On a tab that cannot show it, `only` has the sizes that the tab can. */
export function Chosen({ place: { model, n, rank, axis }, only }: { place: Listing; only?: Sizes }): ReactNode {
  const limit = only && `This page shows only trees with ${only.least} to ${only.most} leaves.`;
  if (rank === undefined) return limit && <p className={`hint ${styles.body}`}>{limit}</p>;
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
