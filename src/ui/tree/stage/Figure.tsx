import { useContext, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { clamp } from '../../../drawing/arithmetic.ts';
import { canMoveParts } from '../../../store/stage/hand.ts';
import { pansUpright } from '../../../store/stage/viewpoint.ts';
import { useTheme } from '../../../store/theme.ts';
import { treeTitle } from '../../../text/caption.ts';
import { OffstageContext } from '../../commands/commands.ts';
import { useSize } from '../../hooks/useSize.ts';
import { useStage, useStageState } from '../useStage.ts';
import { Choices } from './Choices.tsx';
import { KeyboardStops } from './KeyboardStops.tsx';
import { Painter } from './painter.ts';
import { SvgPicture } from './Picture.tsx';
import { usePointer, type Pointing } from './usePointer.tsx';
import styles from './Figure.module.css';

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
