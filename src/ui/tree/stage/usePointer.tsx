import { pointer } from 'd3-selection';
import { useEffect, useRef, useState, type MouseEvent, type PointerEvent, type ReactNode, type RefObject } from 'react';
import { isMovable, type TreePart } from '../../../core/indexed/treePart.ts';
import type { Line, Point } from '../../../drawing/marks.ts';
import { pathData } from '../../../drawing/output/lines.ts';
import { dropOf, partAt, wedgeAt } from '../../../drawing/pointing.ts';
import { canMoveParts, choose, movePart, takeDigits } from '../../../store/stage/hand.ts';
import { hover, select, showClade } from '../../../store/stage/viewpoint.ts';
import { useStage } from '../useStage.ts';
import type { Painter } from './painter.ts';
import { listenForZoom } from './zoomGestures.ts';
import styles from './Figure.module.css';

export interface Pointing {
  /** Whether the figure's parts can be pointed at, selected and dragged. */
  pointable?: boolean;
  /** What the wheel does without Ctrl. Without it, the figure cannot be zoomed. */
  wheel?: 'zoom' | 'page';
}

/** A press that moves fewer pixels than this is a click. */
const LEAST_DRAG = 6;

function choiceOf({ target }: MouseEvent): number | undefined {
  return Number((target as Element).closest<HTMLElement>('[data-choice]')?.dataset.choice) || undefined;
}

/** How far from a part the pointer may be, in pixels. */
function reachOf({ nativeEvent }: MouseEvent): number {
  return (nativeEvent as globalThis.PointerEvent).pointerType === 'touch' ? 20 : 8;
}

/** All that a mouse or a finger does on a figure. The overlay is the dragged part, and the line where it would land. */
export function usePointer(
  ref: RefObject<HTMLElement | null>,
  painter: Painter,
  { scale, pointable, wheel }: Pointing & { scale: number },
): { handlers: object; overlay: ReactNode } {
  const stage = useStage();
  /** The movable part that the last press came down on. */
  const press = useRef<{ part: TreePart; from: Point; held: boolean; dragged?: boolean }>(undefined);
  const [drag, setDrag] = useState<{ part: TreePart; at: Point; label: number; line: Line }>();
  useEffect(
    () => wheel && listenForZoom(ref.current!, stage, painter, wheel, () => press.current?.held === true),
    [ref, stage, painter, wheel],
  );

  const pointOf = (event: MouseEvent): Point => painter.pointAt(pointer(event.nativeEvent, ref.current));
  const partOf = (event: MouseEvent, reach: number = reachOf(event)): TreePart | undefined =>
    partAt(painter.picture!, pointOf(event), reach);

  const hoverOver = ({ pointerType, currentTarget }: PointerEvent, part?: TreePart): void => {
    if (pointerType === 'touch') return;
    hover(stage, part);
    currentTarget.toggleAttribute('data-pointing', stage.getState().hovered !== undefined);
  };
  const onPointerDown = (event: PointerEvent): void => {
    if (!event.isPrimary) return;
    const part = canMoveParts(stage.getState()) && !event.button && partOf(event, choiceOf(event) ? 0 : reachOf(event));
    press.current = part && isMovable(part) ? { part, from: pointOf(event), held: true } : undefined;
    if (press.current) event.currentTarget.setPointerCapture(event.pointerId);
  };
  const onPointerMove = (event: PointerEvent): void => {
    if (event.isPrimary && press.current?.held) {
      const [{ part, from }, at] = [press.current, pointOf(event)];
      press.current.dragged ||= Math.hypot(at.x - from.x, at.y - from.y) >= LEAST_DRAG;
      const { indexed } = stage.getState().current!;
      const label = part.kind === 'node' ? indexed.tree.gaps[part.index] : part.index + Number(part.kind === 'gap');
      if (press.current.dragged) setDrag({ part, at, label, line: dropOf(indexed, painter.picture!, part, at).line });
    }
    hoverOver(event, event.buttons || choiceOf(event) ? undefined : partOf(event));
  };
  const onPointerUp = (event: PointerEvent): void => {
    if (!event.isPrimary || !press.current?.held) return;
    const { part, dragged } = press.current;
    press.current.held = false;
    setDrag(undefined);
    if (dragged && event.type === 'pointerup')
      movePart(stage, part, dropOf(stage.getState().current!.indexed, painter.picture!, part, pointOf(event)).place);
  };
  const onClick = (event: MouseEvent): void => {
    // A browser moves a tap to the nearest button, so the part that the finger came down on has the first claim.
    const pressed = event.detail > 0 ? press.current : undefined;
    if (pressed?.dragged) return;
    const choice = choiceOf(event);
    if (choice && !pressed) {
      takeDigits(stage);
      return choose(stage, choice);
    }
    if (!pointable) return;
    const wedge = wedgeAt(painter.picture!, pointOf(event));
    if (wedge) return showClade(stage, wedge.node);
    const part = pressed?.part ?? partOf(event);
    // Where a selection has its own marking, a tap should not leave a second one behind.
    hover(stage, canMoveParts(stage.getState()) ? undefined : part);
    if (part) select(stage, part);
  };

  const overlay = drag && (
    <>
      <svg className={styles.dropLine} aria-hidden>
        <path d={pathData({ lines: [drag.line] })} transform={`scale(${scale})`} />
      </svg>
      <div
        className={styles.dragged}
        data-kind={drag.part.kind}
        style={{ left: drag.at.x * scale, top: drag.at.y * scale }}
      >
        {drag.label}
      </div>
    </>
  );
  const pointing = {
    onPointerDown,
    onPointerMove,
    onPointerLeave: hoverOver,
    onPointerUp,
    onPointerCancel: onPointerUp,
  };
  return { handlers: { onClick, ...(pointable && pointing) }, overlay };
}
