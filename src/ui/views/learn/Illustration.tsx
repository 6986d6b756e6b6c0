import { useMemo, type ReactNode } from 'react';
import { exploreLink } from '../../../formats/links/exploreLink.ts';
import { Described } from '../../question/Described.tsx';
import { LiveTree } from '../../tree/LiveTree.tsx';
import { Evolution } from '../../tree/player/Evolution.tsx';
import { Figure } from '../../tree/stage/Figure.tsx';
import { Gallery } from './Gallery.tsx';
import { Huge } from './Huge.tsx';
import { LeafRow, Pieces } from './LeafRow.tsx';
import type { CodeShow, GrowthShow, Show, TreeShow } from '../../../lessons/lesson.ts';
import { Proof } from './Proof.tsx';
import { SamplerTrial } from './SamplerTrial.tsx';
import { plain } from '../../../lessons/trees.ts';
import { codeOf } from '../../../lessons/words.ts';
import styles from './screen.module.css';

function Drawn({ tree, shape = false, matching = false, ringed, numbers = Boolean(ringed) }: TreeShow): ReactNode {
  const leaves = useMemo(() => ringed?.map((leaf) => leaf - 1), [ringed]);
  return (
    <div className={`card ${styles.lessonTree}`}>
      <LiveTree link={exploreLink(tree, undefined, { shape, numbers })}>
        <Figure matching={matching} ringed={leaves} plain />
      </LiveTree>
      <Described tree={plain(tree)} shape={shape} />
    </div>
  );
}

function Growth({ tree }: GrowthShow): ReactNode {
  return (
    <div className={`card ${styles.lessonPanel}`}>
      <Evolution link={exploreLink(tree)} />
    </div>
  );
}

/** A partition comes with the row of leaves that it cuts. */
function Code({ tree }: CodeShow): ReactNode {
  return (
    <div className={`card ${styles.lessonCode}`}>
      <p>{codeOf(tree)}</p>
      {tree.model === 'weak' && <LeafRow first={1} last={plain(tree).gaps.length + 1} />}
    </div>
  );
}

export function Illustration({ show }: { show: Show }): ReactNode {
  switch (show.kind) {
    case 'tree':
      return <Drawn {...show} />;
    case 'growth':
      return <Growth {...show} />;
    case 'code':
      return <Code {...show} />;
    case 'pieces':
      return <Pieces {...show} />;
    case 'gallery':
      return <Gallery {...show} />;
    case 'tally':
      return <SamplerTrial {...show} />;
    case 'huge':
      return <Huge {...show} />;
    default:
      return (
        <div className={`card ${styles.lessonProof}`}>
          <Proof show={show} />
        </div>
      );
  }
}
