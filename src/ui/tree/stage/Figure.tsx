import { useContext, useLayoutEffect, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { clamp } from '../../../drawing/arithmetic.ts';
import type { ChoiceTarget } from '../../../drawing/pieces/context.ts';
import { canMoveParts, picksOf, typeDigit } from '../../../store/stage/hand.ts';
import { leavesSoFar } from '../../../store/stage/state.ts';
import { pansUpright } from '../../../store/stage/viewpoint.ts';
import { useTheme } from '../../../store/theme.ts';
import { choiceText, treeTitle } from '../../../text/caption.ts';
import { OffstageContext, useShortcuts } from '../../commands.tsx';
import { useSize } from '../../hooks/useSize.ts';
import { useStage, useStageState } from '../useStage.ts';
import { KeyboardStops } from './KeyboardStops.tsx';
import { Painter } from './painter.ts';
import { SvgPicture } from './Picture.tsx';
import { usePointer, type Pointing } from './usePointer.tsx';
import styles from './Figure.module.css';

interface ChoicesProps {
  choices: ChoiceTarget[];
  scale: number;
  labelOf?(choice: number): string;
}

/** A button over each choice on offer, which reaches to the leaf that stands for the same choice. `Figure` hears the clicks. */
function Choices({ choices, scale, labelOf }: ChoicesProps): ReactNode {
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

export interface FigureProps extends Pointing {
  /** Enlarges lines and type together. Unset, a tree of few leaves is enlarged a little in a large box. */
  scale?: number;
  /** Whether the permutation or partition is drawn. */
  matching?: boolean;
  ringed?: readonly number[];
  /** Leaves the newest step unlit, where no sentence tells it. */
  plain?: boolean;
  /** Names a choice on offer, where its number would mean nothing. */
  choiceLabel?(choice: number): string;
}

export const FEW_LEAVES = 20;

/** The live drawing of a stage's tree. It fills its box. */
export function Figure({ matching = true, ringed, plain, pointable, wheel, ...props }: FigureProps): ReactNode {
  const stage = useStage();
  const [painter] = useState(() => new Painter());
  const picture = useStore(painter.still, (still) => still.picture);
  const choices = useStore(painter.still, (still) => still.choices);
  const ref = useRef<HTMLDivElement>(null);
  const host = useRef<HTMLDivElement>(null);
  const box = useSize(ref);
  const theme = useTheme();
  const offstage = useContext(OffstageContext);
  const { few, title, takesTouches } = useStageState((state) => ({
    few: state.current!.indexed.measures.leaves <= FEW_LEAVES,
    title: treeTitle(state.current!.indexed),
    takesTouches: canMoveParts(state) || pansUpright(state),
  }));
  const scale = props.scale ?? (box && few ? clamp(Math.min(box.width / 800, box.height / 480), 1, 1.3) : 1);
  useLayoutEffect(() => {
    if (!box) return;
    const size = { width: box.width / scale, height: box.height / scale };
    const overrides = { ...(ringed && { ringed }), ...(plain && { lightStep: false }) };
    return painter.attach(stage, host.current!, scale, { ...size, theme, withMatching: matching, ...overrides });
  }, [painter, stage, box, scale, theme, ringed, plain, matching]);

  const { handlers, overlay } = usePointer(ref, painter, { scale, pointable, wheel });
  return (
    <div
      ref={ref}
      className={styles.figure}
      data-testid={offstage ? undefined : 'stage'}
      data-tree
      data-draggable={takesTouches || undefined}
      {...handlers}
    >
      <div ref={host} className={styles.painted}>
        {picture && <SvgPicture scene={picture} label={title} scale={scale} />}
      </div>
      {choices && <Choices choices={choices} scale={scale} labelOf={props.choiceLabel} />}
      {overlay}
      {pointable && <KeyboardStops matching={matching} />}
    </div>
  );
}
