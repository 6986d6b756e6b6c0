import {
  useContext,
  useLayoutEffect,
  useRef,
  useState,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import { useStore } from 'zustand';
import { clamp } from '../../../drawing/arithmetic.ts';
import type { Point } from '../../../drawing/marks.ts';
import { partAt, wedgeAt } from '../../../drawing/pointing.ts';
import { takeDigits } from '../../../store/stage/digits.ts';
import { canMoveParts, choose } from '../../../store/stage/hand.ts';
import { hover, pansUpright, select, showClade } from '../../../store/stage/viewpoint.ts';
import { useTheme } from '../../../store/theme.ts';
import { treeTitle } from '../../../text/caption.ts';
import { OffstageContext } from '../../commands/commands.ts';
import { useSize } from '../../hooks/useSize.ts';
import { useStage, useStageState } from '../useStage.ts';
import { Choices } from './Choices.tsx';
import { KeyboardStops } from './KeyboardStops.tsx';
import { magnificationOf } from './paintCanvas.ts';
import { createPainter } from './painter.ts';
import { SvgPicture } from './Picture.tsx';
import { reachOf, useDrag } from './useDrag.tsx';
import { useZoomGestures } from './useZoomGestures.ts';
import styles from './Figure.module.css';

export interface FigureProps {
  /** Enlarges lines and type together. Unset, a tree of few leaves is enlarged a little in a large box. */
  scale?: number;
  /** Whether the permutation or partition is drawn. */
  matching?: boolean;
  ringed?: readonly number[];
  /** Leaves the newest step unlit, where no sentence tells it. */
  plain?: boolean;
  /** Names a choice on offer, where its number would mean nothing. */
  choiceLabel?(choice: number): string;
  /** Whether its parts can be pointed at and selected, by pointer and by keyboard. */
  pointable?: boolean;
  /** What the wheel does without Ctrl. Without it, the figure cannot be zoomed. */
  wheel?: 'zoom' | 'page';
}

export const FEW_LEAVES = 20;

/** The live drawing of a stage's tree. It fills its box. */
export function Figure({ matching = true, ringed, plain, pointable, wheel, ...props }: FigureProps): ReactNode {
  const stage = useStage();
  const [painter] = useState(() => createPainter(stage));
  const { picture, choices } = useStore(painter.still);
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
    const size = { width: box.width / scale, height: box.height / scale, scale };
    return painter.attach(host.current!, { ...size, theme, ringed, plain, withMatching: matching });
  }, [painter, box, scale, theme, ringed, plain, matching]);

  const pointOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = ref.current!.getBoundingClientRect();
    const pixels = scale * magnificationOf(ref.current!);
    return { x: (clientX - left) / pixels, y: (clientY - top) / pixels };
  };
  const drag = useDrag(painter, scale, pointOf);
  useZoomGestures(ref, painter, { scale, wheel, isHeld: drag.isHeld });

  const point = (event: PointerEvent): void => {
    // A figure that is taken away from under the pointer still hears it leave.
    if (!ref.current) return;
    if (event.type === 'pointermove') drag.handle(event);
    if (event.pointerType === 'touch') return;
    const free = event.type === 'pointermove' && !event.buttons && choiceOf(event) === undefined;
    hover(stage, free ? partAt(painter.scene!, pointOf(event), reachOf(event)) : undefined);
    ref.current.toggleAttribute('data-pointing', stage.getState().hovered !== undefined);
  };
  const click = (event: MouseEvent): void => {
    // A browser moves a tap to the nearest button, so the part that the finger came down on has the first claim.
    const pressed = event.detail > 0 ? drag.pressed() : undefined;
    if (pressed === 'dragged') return;
    const choice = choiceOf(event);
    if (choice && !pressed) {
      takeDigits(stage);
      return choose(stage, choice);
    }
    if (!pointable) return;
    const wedge = wedgeAt(painter.scene!, pointOf(event));
    if (wedge) return showClade(stage, wedge.node);
    const part = pressed ?? partAt(painter.scene!, pointOf(event), reachOf(event));
    // Where a selection has its own marking, a tap should not leave a second one behind.
    hover(stage, canMoveParts(stage.getState()) ? undefined : part);
    if (part) select(stage, part);
  };
  const pointing = {
    onPointerMove: point,
    onPointerLeave: point,
    onPointerDown: drag.handle,
    onPointerUp: drag.handle,
    onPointerCancel: drag.handle,
  };
  return (
    <div
      ref={ref}
      className={styles.figure}
      data-testid={offstage ? undefined : 'stage'}
      data-tree
      data-draggable={takesTouches || undefined}
      onClick={click}
      {...(pointable && pointing)}
    >
      <div ref={host} className={styles.painted}>
        {picture && <SvgPicture scene={picture} label={title} scale={scale} />}
      </div>
      {choices && <Choices choices={choices} scale={scale} labelOf={props.choiceLabel} />}
      {drag.overlay}
      {pointable && <KeyboardStops matching={matching} />}
    </div>
  );
}

function choiceOf({ target }: MouseEvent): number | undefined {
  return Number((target as Element).closest<HTMLElement>('[data-choice]')?.dataset.choice) || undefined;
}
