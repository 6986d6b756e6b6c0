import { useMemo, useRef, type MouseEvent, type PointerEvent, type ReactNode } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import type { TreePart } from '../../../core/indexed/treePart.ts';
import { isLarge, WHOLE, type Span } from '../../../drawing/look.ts';
import type { Point } from '../../../drawing/projection/projection.ts';
import { partAt } from '../../../drawing/scene.ts';
import { treeTitle } from '../../../text/caption.ts';
import { useSize } from '../../hooks/useSize.ts';
import { CanvasPicture, SvgPicture } from './Picture.tsx';
import { useDrag } from './useDrag.tsx';
import { useScene, type AnimatedLook } from './useScene.ts';
import { useZoomGestures } from './useZoomGestures.ts';
import './stage.css';

export interface FigureProps extends AnimatedLook {
  indexed: IndexedTree;
  /** Enlarges lines and type together. */
  scale?: number;
  /** The pointer moved onto a part, or off all of them. */
  onPoint?(part: TreePart | undefined): void;
  /** A part was clicked or tapped. */
  onPick?(part: TreePart): void;
  onSpan?(span: Span): void;
  /** Whether the wheel zooms, rather than scrolling the page. */
  wheel?: boolean;
  /** A part was dragged to a level or a position. Without it nothing can be dragged. */
  onDrop?(part: TreePart, place: number): void;
  children?: ReactNode;
}

/** A live drawing of a tree that fills its box. It holds no state of the app's, so any view can use it. */
export function Figure({
  indexed,
  scale = 1,
  onPoint,
  onPick,
  onSpan,
  onDrop,
  wheel = true,
  children,
  ...look
}: FigureProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const box = useSize(ref);
  const size = useMemo(() => box && { width: box.width / scale, height: box.height / scale }, [box, scale]);
  const scene = useScene(indexed, size, look);
  const { left = 0, right = 1 } = scene?.areas ?? {};

  const pointOf = ({ clientX, clientY }: MouseEvent): Point => {
    const corner = ref.current!.getBoundingClientRect();
    return { x: (clientX - corner.left) / scale, y: (clientY - corner.top) / scale };
  };
  const partUnder = (event: MouseEvent): TreePart | undefined => {
    const { x, y } = pointOf(event);
    return (
      scene && partAt(scene, x, y, (event.nativeEvent as globalThis.PointerEvent).pointerType === 'touch' ? 20 : 8)
    );
  };
  const drag = useDrag({ indexed, scene, pointOf, partUnder, onDrop });
  const allows = (event: Event): boolean =>
    event.type === 'wheel' ? wheel || (event as WheelEvent).ctrlKey : !drag.isHeld();
  useZoomGestures(ref, {
    left: left * scale,
    right: right * scale,
    tree: indexed.tree,
    span: look.span ?? WHOLE.position,
    onSpan,
    allows,
  });

  const hover = (event: PointerEvent): void => {
    if (event.type === 'pointermove') drag.handle(event);
    if (event.pointerType !== 'touch')
      onPoint?.(event.type === 'pointermove' && !event.buttons ? partUnder(event) : undefined);
  };
  const click = (event: MouseEvent): void => {
    if (drag.wasDragged()) return;
    const part = partUnder(event);
    // Where a pick has its own marking, a tap should not leave a second one behind.
    onPoint?.(onDrop ? undefined : part);
    if (part) onPick?.(part);
  };
  const Picture = isLarge(indexed) ? CanvasPicture : SvgPicture;
  return (
    <div
      ref={ref}
      className="figure"
      data-testid="stage"
      data-pointing={look.pointed && ''}
      data-draggable={onDrop && ''}
      onPointerDown={drag.handle}
      onPointerUp={drag.handle}
      onPointerCancel={drag.handle}
      onPointerMove={hover}
      onPointerLeave={hover}
      onClick={click}
    >
      {scene && <Picture scene={scene} scale={scale} label={treeTitle(indexed)} />}
      {drag.overlay}
      {children}
    </div>
  );
}
