import { type CSSProperties, type ReactNode } from 'react';
import type { ChoiceTarget } from '../../../drawing/pieces/context.ts';
import { picksOf, typeDigit } from '../../../store/stage/hand.ts';
import { leavesSoFar } from '../../../store/stage/shown.ts';
import { choiceText } from '../../../text/handText.ts';
import { useShortcuts } from '../../commands/commands.ts';
import { useStage, useStageState } from '../useStage.ts';
import styles from './Figure.module.css';

interface Props {
  choices: ChoiceTarget[];
  scale: number;
  labelOf?(choice: number): string;
}

/** A button over each choice on offer, which reaches to the leaf that stands for the same choice. `Figure` hears the clicks. */
export function Choices({ choices, scale, labelOf }: Props): ReactNode {
  const stage = useStage();
  const picks = useStageState(picksOf);
  const count = useStageState(leavesSoFar);
  const preview = (place?: number): unknown => picks || stage.setState({ preview: place });
  useShortcuts([
    { label: 'Take a choice by its number', keys: [...'1234567890'], run: (key) => typeDigit(stage, key!) },
  ]);
  return (
    <div role="group" aria-label="The choices">
      {choices.map(({ choice, x, y, size, leaf }) => (
        <button
          key={choice}
          type="button"
          className={styles.choice}
          data-choice={choice}
          aria-label={labelOf?.(choice) ?? choiceText(count, choice, picks?.[choice - 1])}
          style={{ left: x * scale, top: y * scale, '--size': `${Math.max(size, 4) * scale}px` } as CSSProperties}
          onPointerEnter={({ pointerType }) => pointerType !== 'touch' && preview(choice)}
          onPointerLeave={() => preview()}
          onFocus={({ target }) => target.matches(':focus-visible') && preview(choice)}
          onBlur={() => preview()}
        >
          {leaf && <span style={{ translate: `${(leaf.x - x) * scale}px ${(leaf.y - y) * scale}px` }} />}
        </button>
      ))}
    </div>
  );
}
