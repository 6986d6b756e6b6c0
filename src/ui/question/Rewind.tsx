import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { goTo } from '../../store/stage/player.ts';
import { transportOf } from '../../store/stage/transport.ts';
import { leaves } from '../../text/words.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { Figure } from '../tree/stage/Figure.tsx';
import { useStage, useStageState } from '../tree/useStage.ts';
import styles from './question.module.css';

/** The parts for stepping through a tree without its permutation, so that the leaves of each moment can be read off. */
export function Rewind(): ReactNode {
  const stage = useStage();
  const { timeline, step } = useStageState(transportOf);
  const move = (by: number) => (): void => goTo(stage, step + by, { motion: { phase: 'rest' } });
  const back = { label: 'Step back', disabled: step <= 1, run: move(-1) };
  const forward = { label: 'Step forward', disabled: step === timeline.steps, run: move(1) };
  return (
    <>
      <div className={styles.figure} aria-hidden>
        <Figure matching={false} plain />
      </div>
      <div className={`row ${styles.rewind}`}>
        <CommandButton command={back} icon={ChevronLeft}>
          {back.label}
        </CommandButton>
        <span aria-live="polite">{leaves(timeline.leavesAt(step))}</span>
        <CommandButton command={forward} icon={ChevronRight}>
          {forward.label}
        </CommandButton>
      </div>
    </>
  );
}
