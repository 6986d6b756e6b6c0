import { type ReactNode } from 'react';
import { hasMatching } from '../../../../core/indexed/indexedTree.ts';
import type { Shown } from '../../../../core/indexed/shown.ts';
import type { Model } from '../../../../core/models/model.ts';
import { shownOf } from '../../../../store/stage/shown.ts';
import { setOptions } from '../../../../store/stage/state.ts';
import { strongLines, weakLines } from '../../../../text/algorithms.ts';
import { useStage, useStageState } from '../../../tree/useStage.ts';
import { Segmented } from '../../../widgets/Segmented.tsx';
import { Pseudocode } from './Pseudocode.tsx';
import styles from './algorithm.module.css';
import Unranking from './Unranking.tsx';

const WALKS = [
  [false, 'From blocks'],
  [true, 'From its rank'],
] as const;

function StrongAlgorithm({ shown }: { shown: Shown }): ReactNode {
  return <Pseudocode title="Algorithm 1: grow a strong tree" {...strongLines(shown)} />;
}

function WeakAlgorithm({ shown }: { shown: Shown }): ReactNode {
  const stage = useStage();
  const unranking = useStageState((state) => state.options.unranking);
  return (
    <>
      <Segmented
        label="Build the tree"
        value={unranking}
        choices={WALKS}
        onChange={(unranking) => setOptions(stage, { unranking })}
      />
      {unranking ? (
        <Unranking shown={shown} />
      ) : (
        <Pseudocode title="The map M′: blocks to tree" {...weakLines(shown)} />
      )}
    </>
  );
}

const PANELS: Record<Model, (props: { shown: Shown }) => ReactNode> = { strong: StrongAlgorithm, weak: WeakAlgorithm };

/** The rule that builds the tree, with the line lit that the beat on screen carries out. */
export default function Algorithm({ className = '' }: { className?: string }): ReactNode {
  const shown = useStageState(shownOf);
  const Panel = PANELS[shown.indexed.model];
  if (!hasMatching(shown.indexed)) return null;
  return (
    <section className={`stack ${styles.listing} ${className}`} aria-label="Algorithm" tabIndex={0}>
      <Panel shown={shown} />
    </section>
  );
}
