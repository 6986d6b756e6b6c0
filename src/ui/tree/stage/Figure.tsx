import { useLayoutEffect, useMemo, useRef, type MouseEvent, type PointerEvent, type ReactNode } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import type { Clade } from '../../../core/indexed/relatives.ts';
import { isLarge, isWhole, leavesIn, WHOLE, wholeTree, type ZoomWindow } from '../../../core/indexed/sight.ts';
import type { TreePart } from '../../../core/indexed/treePart.ts';
import { clamp } from '../../../drawing/arithmetic.ts';
import type { Point } from '../../../drawing/marks.ts';
import { isOnPlot, partAt, wedgeAt } from '../../../drawing/pointing.ts';
import { PLANES } from '../../../drawing/projection/planes.ts';
import { treeTitle } from '../../../text/caption.ts';
import { useSize } from '../../hooks/useSize.ts';
import { Choices, type ChoiceHandlers } from './Choices.tsx';
import { LivePicture } from './LivePicture.tsx';
import { useDrag } from './useDrag.tsx';
import { useScene, type AnimatedLook } from './useScene.ts';
import { useZoomGestures } from './useZoomGestures.ts';
import './stage.css';

export interface FigureProps extends AnimatedLook, ChoiceHandlers {
  indexed: IndexedTree;
  /** Enlarges lines and type together. Unset, a tree of few leaves is enlarged a little in a large box. */
  scale?: number;
  /** The pointer moved onto a part, or off all of them. */
  onPoint?(part: TreePart | undefined): void;
  /** A part was clicked or tapped. */
  onPick?(part: TreePart): void;
  /** A wedge was clicked or tapped. */
  onOpen?(clade: Clade): void;
  onPlot?(): void;
  onWindow?(window: ZoomWindow): void;
  /** Hears how many pixels the line of leaves has. */
  onRoom?(pixels: number): void;
  /** What the wheel does without Ctrl. By default it scrolls the page. */
  wheel?: 'zoom' | 'pan';
  /** A part was dragged to a level or a position. Without it nothing can be dragged. */
  onDrop?(part: TreePart, place: number): void;
  children?: ReactNode;
}

const FEW_LEAVES = 20;

/** A live drawing of a tree that fills its box. It holds no state of the app's, so any view can use it. */
export function Figure(props: FigureProps): ReactNode {
  const { indexed, onPoint, onPick, onOpen, onPlot, onWindow, onRoom, onDrop, wheel, offer, children } = props;
  const ref = useRef<HTMLDivElement>(null);
  const box = useSize(ref);
  const scale =
    props.scale ??
    (box && indexed.measures.leaves <= FEW_LEAVES ? clamp(Math.min(box.width / 800, box.height / 480), 1, 1.3) : 1);
  const size = useMemo(() => box && { width: box.width / scale, height: box.height / scale }, [box, scale]);
  const { scene, draft } = useScene(indexed, size, props);
  const room = scene && Math.round(PLANES[scene.areas.direction](scene.areas.tree).across);
  useLayoutEffect(() => void (room && onRoom?.(room)), [room, onRoom]);

  const pointOf = ({ clientX, clientY }: { clientX: number; clientY: number }): Point => {
    const corner = ref.current!.getBoundingClientRect();
    return { x: (clientX - corner.left) / scale, y: (clientY - corner.top) / scale };
  };
  const partUnder = (event: MouseEvent): TreePart | undefined =>
    scene &&
    partAt(scene, pointOf(event), (event.nativeEvent as globalThis.PointerEvent).pointerType === 'touch' ? 20 : 8);
  const drag = useDrag({ indexed, scene, scale, pointOf, partUnder, onDrop });
  const leaves = leavesIn(props.clade ?? wholeTree(indexed));
  useZoomGestures(ref, {
    scene,
    scale,
    tree: indexed.tree,
    leaves,
    window: props.window ?? WHOLE,
    onWindow,
    wheel,
    isHeld: drag.isHeld,
  });

  const hover = (event: PointerEvent): void => {
    if (event.type === 'pointermove') drag.handle(event);
    const free = event.type === 'pointermove' && !event.buttons && !(event.target as Element).closest('.choice');
    if (event.pointerType !== 'touch') onPoint?.(free ? partUnder(event) : undefined);
  };
  const click = (event: MouseEvent): void => {
    if (drag.wasDragged() || !scene) return;
    const wedge = wedgeAt(scene, pointOf(event));
    if (wedge && onOpen) return onOpen(wedge.node);
    if (onPlot && props.matching !== false && !props.shape && isOnPlot(scene, pointOf(event))) return onPlot();
    const part = partUnder(event);
    // Where a pick has its own marking, a tap should not leave a second one behind.
    onPoint?.(onDrop ? undefined : part);
    if (part) onPick?.(part);
  };
  const asks = props.onChoose && offer?.open && offer.step > props.step! && !offer.lit;
  return (
    <div
      ref={ref}
      className="figure"
      data-testid="stage"
      data-pointing={props.pointed && ''}
      data-draggable={
        onDrop ||
        (props.window && (props.window.time.size < 1 || (props.direction !== 'down' && !isWhole(props.window))))
          ? ''
          : undefined
      }
      onPointerDown={drag.handle}
      onPointerUp={drag.handle}
      onPointerCancel={drag.handle}
      onPointerMove={hover}
      onPointerLeave={hover}
      onClick={click}
    >
      {scene && (
        <LivePicture draft={draft} large={isLarge(indexed)} scene={scene} scale={scale} label={treeTitle(indexed)} />
      )}
      {scene && asks && <Choices {...props} choices={scene.choices} scale={scale} />}
      {drag.overlay}
      {children}
    </div>
  );
}
