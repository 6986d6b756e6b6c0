import { lazy, type ReactNode } from 'react';
import type { Model } from '../../../../core/models/model.ts';
import { setOptions, useExplore } from '../../../../store/explore.ts';
import { strongLines, weakLines, type BeatOf } from '../../../../text/algorithms.ts';
import { Segmented } from '../../../widgets/Segmented.tsx';
import { Pseudocode } from './Pseudocode.tsx';
import './algorithm.css';

const Unranking = lazy(() => import('./Unranking.tsx'));

const WALKS = [
  [false, 'From blocks'],
  [true, 'From its rank'],
] as const;

function StrongAlgorithm({ of, beat }: BeatOf): ReactNode {
  return <Pseudocode title="Algorithm 1: grow a strong tree" {...strongLines(of, beat)} />;
}

function WeakAlgorithm({ of, beat }: BeatOf): ReactNode {
  const unranking = useExplore((state) => state.options.unranking);
  return (
    <>
      <Segmented
        label="Build the tree"
        value={unranking}
        choices={WALKS}
        onChange={(unranking) => setOptions({ unranking })}
      />
      {unranking ? (
        <Unranking of={of} beat={beat} />
      ) : (
        <Pseudocode title="The map M′: blocks to tree" {...weakLines(of, beat)} />
      )}
    </>
  );
}

const PANELS: Record<Model, (props: BeatOf) => ReactNode> = { strong: StrongAlgorithm, weak: WeakAlgorithm };

/** The rule that builds the tree, with the line lit that the beat on screen carries out. */
export default function Algorithm(props: BeatOf): ReactNode {
  const Panel = PANELS[props.of.indexed.model];
  return (
    <section className="algorithm card stack" aria-label="Algorithm" tabIndex={0}>
      <Panel {...props} />
    </section>
  );
}
