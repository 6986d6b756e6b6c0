import { useRef, useState, type MouseEvent, type PointerEvent, type ReactNode } from 'react';
import { isMovable, type TreePart } from '../../../core/indexed/treePart.ts';
import type { Line, Point } from '../../../drawing/marks.ts';
import { pathData } from '../../../drawing/output/lines.ts';
import { dropOf, partAt } from '../../../drawing/pointing.ts';
import { canMoveParts, movePart } from '../../../store/stage/hand.ts';
import { useStage } from '../useStage.ts';
import type { Painter } from './painter.ts';
import styles from './Figure.module.css';

interface Drag {
  /** Whether a part is under a pressed pointer, so that the gesture is not a pan. */
  isHeld(): boolean;
  /** The movable part that the last press came down on, or that it was dragged away. */
  pressed(): TreePart | 'dragged' | undefined;
  handle(event: PointerEvent): void;
  /** The part under the pointer, and the line where it would land. */
  overlay: ReactNode;
}

const LEAST_DRAG = 6;

/** How far from a part the pointer may be, in pixels. */
export function reachOf({ nativeEvent }: MouseEvent): number {
  return (nativeEvent as globalThis.PointerEvent).pointerType === 'touch' ? 20 : 8;
}

/** Drags nodes, values and elements with a mouse or a finger. */
export function useDrag(painter: Painter, scale: number, pointOf: (event: MouseEvent) => Point): Drag {
  const stage = useStage();
  const press = useRef<{ part: TreePart; from: Point; held: boolean; dragged?: boolean }>(undefined);
  const [moving, setMoving] = useState<{ part: TreePart; at: Point; label: number; line: Line }>();

  const handle = (event: PointerEvent): void => {
    if (!event.isPrimary) return;
    const state = stage.getState();
    const { indexed } = state.current!;
    const at = pointOf(event);
    if (event.type === 'pointerdown') {
      const onChoice = (event.target as Element).closest('[data-choice]');
      const part = canMoveParts(state) && !event.button && partAt(painter.scene!, at, onChoice ? 0 : reachOf(event));
      press.current = part && isMovable(part) ? { part, from: at, held: true } : undefined;
      if (press.current) event.currentTarget.setPointerCapture(event.pointerId);
    }
    if (!press.current?.held) return;
    const { part, from } = press.current;
    if (event.type === 'pointermove') {
      press.current.dragged ||= Math.hypot(at.x - from.x, at.y - from.y) >= LEAST_DRAG;
      const label = part.kind === 'node' ? indexed.tree.gaps[part.index] : part.index + Number(part.kind === 'gap');
      if (press.current.dragged) setMoving({ part, at, label, line: dropOf(indexed, painter.scene!, part, at).line });
    } else if (event.type !== 'pointerdown') {
      press.current.held = false;
      setMoving(undefined);
      if (press.current.dragged && event.type === 'pointerup')
        movePart(stage, part, dropOf(indexed, painter.scene!, part, at).place);
    }
  };

  const overlay = moving && (
    <>
      <svg className={styles.dropLine} aria-hidden>
        <path d={pathData({ lines: [moving.line] })} transform={`scale(${scale})`} />
      </svg>
      <div
        className={styles.dragged}
        data-kind={moving.part.kind}
        style={{ left: moving.at.x * scale, top: moving.at.y * scale }}
      >
        {moving.label}
      </div>
    </>
  );
  return {
    isHeld: () => press.current?.held === true,
    pressed: () => (press.current?.dragged ? 'dragged' : press.current?.part),
    handle,
    overlay,
  };
}
