import { pointers, select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { useEffect, useEffectEvent, useLayoutEffect, useRef, type RefObject } from 'react';
import { isWhole, type Span, type ZoomWindow } from '../../../core/indexed/sight.ts';
import type { RankedTree } from '../../../core/tree/tree.ts';
import { clamp } from '../../../drawing/arithmetic.ts';
import type { Scene } from '../../../drawing/scene.ts';
import { movedSpan, narrowest } from './zoom.ts';

interface Props {
  scene?: Scene;
  scale: number;
  tree: RankedTree;
  /** How many leaves the window is on. */
  leaves: number;
  window: ZoomWindow;
  /** Without it the gestures are left to the page. */
  onWindow?(window: ZoomWindow): void;
  wheel?: 'zoom' | 'pan';
  /** Whether a part of the tree is being dragged. */
  isHeld(): boolean;
}

type Pair = [number, number];

/** Zooms and pans by wheel, drag and pinch. Shift or Alt with the wheel zooms time, as does a pinch along it. */
export function useZoomGestures(ref: RefObject<HTMLDivElement | null>, props: Props): void {
  const { scene, scale, tree, leaves, window, onWindow, wheel, isHeld } = props;
  // Several events may come before the next drawing.
  const latest = useRef(window);
  useLayoutEffect(() => void (latest.current = window), [window]);

  /** How far through the window a point of the element lies, each way. */
  const sharesAt = ([x, y]: Pair): Record<keyof ZoomWindow, number> => {
    const { spot, positions, times } = scene!.projection;
    const { position, time } = spot({ x: x / scale, y: y / scale });
    return {
      position: (position - positions[0]) / (positions[1] - positions[0]),
      time: (time - times[0]) / (times[1] - times[0]),
    };
  };
  const move = (zoomed: keyof ZoomWindow, factor: number, from: Pair, to: Pair): void => {
    const [before, after] = [sharesAt(from), sharesAt(to)];
    // A drag across the opening of a ring is no leap from one end to the other.
    if (scene!.projection.curved && Math.abs(after.position - before.position) > 0.5) after.position = before.position;
    const spanOf = (axis: keyof ZoomWindow): Span =>
      movedSpan(latest.current[axis], axis === zoomed ? factor : 1, before[axis], after[axis], narrowest(axis, leaves));
    onWindow!((latest.current = { position: spanOf('position'), time: spanOf('time') }));
  };

  const onZoom = useEffectEvent(
    ({ transform, sourceEvent }: D3ZoomEvent<HTMLDivElement, unknown>, last: typeof transform) => {
      const fingers = pointers(sourceEvent.touches ?? sourceEvent, ref.current);
      if (!scene || fingers.length === 0) return;
      const [a, b = a] = fingers;
      const middle: Pair = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
      const [first, second] = [sharesAt(a), sharesAt(b)];
      const alongTime =
        sourceEvent.shiftKey ||
        sourceEvent.altKey ||
        Math.abs(first.time - second.time) > 2 * Math.abs(first.position - second.position);
      move(alongTime ? 'time' : 'position', last.k / transform.k, last.apply(transform.invert(middle)), middle);
    },
  );
  const zooms = (event: WheelEvent): boolean =>
    wheel === 'zoom' || event.ctrlKey || (wheel === 'pan' && (event.shiftKey || event.altKey));
  // While the whole tree is in sight there is nothing to pan, so one finger scrolls the page as usual.
  const accepts = useEffectEvent((event: Event) =>
    event.type === 'wheel'
      ? zooms(event as WheelEvent)
      : !isHeld() && !(event as MouseEvent).button && (!isWhole(window) || (event as TouchEvent).touches?.length > 1),
  );
  const onWheel = useEffectEvent((event: WheelEvent) => {
    if (wheel !== 'pan' || zooms(event) || !scene || isWhole(window)) return;
    event.preventDefault();
    const line = event.deltaMode ? 20 : 1;
    move('position', 1, [event.deltaX * line, event.deltaY * line], [0, 0]);
  });

  // The listeners are made anew for each tree, or they would keep the first one in memory.
  const enabled = onWindow !== undefined;
  useEffect(() => {
    if (!enabled) return;
    // d3 only measures each gesture, from the identity. The window is what lasts.
    let last = zoomIdentity;
    const element = select(ref.current!);
    const behaviour = zoom<HTMLDivElement, unknown>()
      .filter((event: Event) => accepts(event))
      .wheelDelta(
        ({ deltaY, deltaX, deltaMode, ctrlKey }) =>
          -clamp(
            (deltaY || deltaX) * (deltaMode ? 0.05 : 0.002) * (ctrlKey && Math.abs(deltaY) < 50 ? 10 : 1),
            -20,
            20,
          ),
      )
      .clickDistance(4)
      .on('zoom', (event) => {
        onZoom(event, last);
        last = event.transform;
      })
      .on('end', () => element.property('__zoom', (last = zoomIdentity)));
    element.property('__zoom', last).call(behaviour).on('dblclick.zoom', null);
    element.on('wheel.pan', (event) => onWheel(event), { passive: false });
    return () => void element.on('.zoom', null).on('.pan', null);
  }, [ref, enabled, tree]);
}
