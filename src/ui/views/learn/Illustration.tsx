import { useMemo, type ReactNode } from 'react';
import { rank } from '../../../core/models/rank.ts';
import { sizeOf } from '../../../core/models/source.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import { exploreLink } from '../../../formats/links/exploreLink.ts';
import { Described } from '../../question/Described.tsx';
import { LiveTree } from '../../tree/LiveTree.tsx';
import { Evolution } from '../../tree/player/Evolution.tsx';
import { Figure } from '../../tree/stage/Figure.tsx';
import { Gallery } from './Gallery.tsx';
import { LeafRow, Pieces } from './LeafRow.tsx';
import type { CodeShow, ProofShow, Show, TreeShow } from '../../../lessons/lesson.ts';
import { SamplerTrial } from './SamplerTrial.tsx';
import { plain } from '../../../lessons/trees.ts';
import { codeOf } from '../../../lessons/words.ts';
import { counted, leaves } from '../../../text/words.ts';
import { Growth } from '../../proofs/Growth.tsx';
import { RecurrenceGroups } from '../../proofs/RecurrenceGroups.tsx';
import { RECURRENCES } from '../../proofs/recurrences.ts';
import { Specification } from '../../proofs/Specification.tsx';
import { SPECIFICATIONS } from '../../proofs/terms.ts';
import { LensFigure } from '../../tree/lens/LensFigure.tsx';
import { StageCard } from '../../tree/stage/StageCard.tsx';
import { useStageState } from '../../tree/useStage.ts';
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

/** A partition comes with the row of leaves that it cuts. */
function Code({ tree }: CodeShow): ReactNode {
  return (
    <div className={`card ${styles.lessonCode}`}>
      <p>{codeOf(tree)}</p>
      {tree.model === 'weak' && <LeafRow first={1} last={plain(tree).gaps.length + 1} />}
    </div>
  );
}

function Measured(): ReactNode {
  const { measures, height } = useStageState(({ current }) => current!.indexed);
  const size = `${leaves(measures.leaves)} on ${counted(measures.levels, 'level')}.`;
  const intro = `${size} The root has ${grouped(measures.rootArity)} children, and the longest path has ${counted(height, 'node')}.`;
  return <StageCard intro={intro} matching={false} />;
}

/** The pictures that the later lessons borrow from the Catalogue and from Laws. */
function Proof({ show }: { show: ProofShow }): ReactNode {
  if (show.kind === 'equation') return <Specification equation={SPECIFICATIONS[show.model]} />;
  if (show.kind === 'lens') return <LensFigure link={exploreLink(show.tree, undefined, { lens: show.parameter })} />;
  if (show.kind === 'path') {
    const { model, source } = show.tree;
    return <Growth model={model} n={sizeOf(source)} rank={rank(model, plain(show.tree))} bias={1} />;
  }
  return (
    <div className="stack">
      <p className="hint">{RECURRENCES[show.recurrence].reason}</p>
      <RecurrenceGroups {...show} />
    </div>
  );
}

export function Illustration({ show }: { show: Show }): ReactNode {
  switch (show.kind) {
    case 'tree':
      return <Drawn {...show} />;
    case 'growth':
      return (
        <div className={`card ${styles.lessonPanel}`}>
          <Evolution link={exploreLink(show.tree)} />
        </div>
      );
    case 'code':
      return <Code {...show} />;
    case 'pieces':
      return <Pieces {...show} />;
    case 'gallery':
      return <Gallery {...show} />;
    case 'tally':
      return <SamplerTrial {...show} />;
    case 'huge':
      return (
        <div className={styles.lessonHuge} data-half-page>
          <LiveTree link={exploreLink(show.tree)}>
            <Measured />
          </LiveTree>
        </div>
      );
    default:
      return (
        <div className={`card ${styles.lessonProof}`}>
          <Proof show={show} />
        </div>
      );
  }
}
