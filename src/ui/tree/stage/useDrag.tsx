import { useRef, useState, type PointerEvent, type ReactNode } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import type { TreePart } from '../../../core/indexed/treePart.ts';
import type { Point } from '../../../drawing/marks.ts';
import { pathData } from '../../../drawing/output/lines.ts';
import { dropOf } from '../../../drawing/pointing.ts';
import type { Scene } from '../../../drawing/scene.ts';

interface Props {
  indexed: IndexedTree;
  scene?: Scene;
  scale: number;
  pointOf(event: PointerEvent): Point;
  partUnder(event: PointerEvent): TreePart | undefined;
  onDrop?(part: TreePart, place: number): void;
}

interface Drag {
  /** Whether a part is under a pressed pointer, so that the gesture is not a pan. */
  isHeld(): boolean;
  /** Whether the last press turned into a drag, so that its click is not a pick. */
  wasDragged(): boolean;
  handle(event: PointerEvent): void;
  /** The part under the pointer, and the line where it would land. */
  overlay: ReactNode;
}

const DRAGGABLE = ['node', 'value', 'gap'];
const LEAST_DRAG = 6;

/** Drags nodes, values and elements with a mouse or a finger. */
export function useDrag({ indexed, scene, scale, pointOf, partUnder, onDrop }: Props): Drag {
  const held = useRef<{ part: TreePart; from: Point }>(undefined);
  const dragged = useRef(false);
  const [moving, setMoving] = useState<{ part: TreePart; at: Point }>();

  const handle = (event: PointerEvent): void => {
    if (!onDrop || !scene || !event.isPrimary) return;
    const at = pointOf(event);
    if (event.type === 'pointerdown') {
      const part = partUnder(event);
      held.current = part && !event.button && DRAGGABLE.includes(part.kind) ? { part, from: at } : undefined;
      dragged.current = false;
      if (held.current) event.currentTarget.setPointerCapture(event.pointerId);
    }
    if (!held.current) return;
    const { part, from } = held.current;
    if (event.type === 'pointermove') {
      dragged.current ||= Math.hypot(at.x - from.x, at.y - from.y) >= LEAST_DRAG;
      if (dragged.current) setMoving({ part, at });
    } else if (event.type !== 'pointerdown') {
      held.current = undefined;
      setMoving(undefined);
      if (dragged.current && event.type === 'pointerup') onDrop(part, dropOf(indexed, scene, part, at).place);
    }
  };

  let overlay: ReactNode;
  if (moving && scene) {
    const { part, at } = moving;
    const { line } = dropOf(indexed, scene, part, at);
    const label = part.kind === 'node' ? indexed.tree.gaps[part.index] : part.index + Number(part.kind === 'gap');
    overlay = (
      <>
        <svg className="drop-line" viewBox={`0 0 ${scene.width} ${scene.height}`} aria-hidden>
          <path d={pathData({ lines: [line] })} />
        </svg>
        <div className="dragged" data-kind={part.kind} style={{ left: at.x * scale, top: at.y * scale }}>
          {label}
        </div>
      </>
    );
  }
  return { isHeld: () => held.current !== undefined, wasDragged: () => dragged.current, handle, overlay };
}
