import type { ReactNode } from 'react';
import { grouped } from '../../../core/numbers/digits.ts';
import { exploreLink } from '../../../formats/links/exploreLink.ts';
import { counted, leaves } from '../../../text/words.ts';
import { LiveTree } from '../../tree/LiveTree.tsx';
import { StageCard } from '../../tree/stage/StageCard.tsx';
import { useStageState } from '../../tree/useStage.ts';
import type { HugeShow } from '../../../lessons/lesson.ts';
import styles from './screen.module.css';

function Measured(): ReactNode {
  const { measures, height } = useStageState(({ current }) => current!.indexed);
  const size = `${leaves(measures.leaves)} on ${counted(measures.levels, 'level')}.`;
  const intro = `${size} The root has ${grouped(measures.rootArity)} children, and the longest path has ${counted(height, 'node')}.`;
  return <StageCard intro={intro} matching={false} />;
}

export function Huge({ tree }: HugeShow): ReactNode {
  return (
    <div className={styles.lessonHuge} data-half-page>
      <LiveTree link={exploreLink(tree)}>
        <Measured />
      </LiveTree>
    </div>
  );
}
