import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RankedTree } from '../../core/tree/tree.ts';
import { leaves } from '../../core/words.ts';
import type { DrawnTree } from '../../exercises/kind.ts';
import { treeLink } from '../../formats/links/exploreLink.ts';
import { goTo } from '../../store/stage/player.ts';
import { transportOf } from '../../store/stage/transport.ts';
import { describeNodes } from '../../text/letteredNodes.ts';
import { CommandButton } from '../commands.tsx';
import { LiveTree } from '../tree/LiveTree.tsx';
import { Figure } from '../tree/stage/Figure.tsx';
import { useStage, useStageState } from '../tree/useStage.ts';
import styles from './question.module.css';

/** Tells a screen reader what the eye gets from the drawing, and no more. */
export function Described({ tree, shape = false }: { tree: RankedTree; shape?: boolean }): ReactNode {
  return (
    <ul className="unseen" aria-label={`The ${shape ? 'shape' : 'tree'}, node by node, with children from the left`}>
      {describeNodes(tree, shape).map((line) => (
        <li key={line}>{line}</li>
      ))}
    </ul>
  );
}

/** Steps through a tree's growth, so that the leaves of each moment can be read off. */
function Rewind(): ReactNode {
  const stage = useStage();
  const { timeline, step } = useStageState(transportOf);
  const move = (by: number) => (): void => goTo(stage, step + by, { motion: { phase: 'rest' } });
  const back = { label: 'Step back', disabled: step <= 1, run: move(-1) };
  const forward = { label: 'Step forward', disabled: step === timeline.steps, run: move(1) };
  return (
    <div className={`row ${styles.rewind}`}>
      <CommandButton command={back} icon={ChevronLeft} labelled />
      <span aria-live="polite">{leaves(timeline.leavesAt(step))}</span>
      <CommandButton command={forward} icon={ChevronRight} labelled />
    </div>
  );
}

/** A question's tree, without the permutation or partition that would give the answer away. */
export function GivenTree({
  model,
  tree,
  shape = false,
  rewind,
  ringed,
}: DrawnTree & { ringed?: number[] }): ReactNode {
  return (
    <LiveTree link={treeLink(model, tree, { shape, numbers: !shape })}>
      <div className={styles.figure} aria-hidden>
        <Figure matching={false} plain ringed={ringed} />
      </div>
      {rewind && <Rewind />}
    </LiveTree>
  );
}
