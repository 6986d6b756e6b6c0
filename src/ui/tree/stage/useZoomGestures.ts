import { pointers, select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { useEffect, useEffectEvent, type RefObject } from 'react';
import { isWhole, leavesIn, type Span, type Viewport } from '../../../core/indexed/sight.ts';
import { clamp } from '../../../drawing/arithmetic.ts';
import { cladeOf, listsNames, setViewport, viewportOf } from '../../../store/stage/viewpoint.ts';
import { movedSpan, narrowest } from '../../../store/stage/zoom.ts';
import { useStage } from '../useStage.ts';
import { magnificationOf } from './paintCanvas.ts';
import type { Painter } from './painter.ts';

interface Props {
  scale: number;
  wheel?: 'zoom' | 'page';
  /** Whether a part of the tree is being dragged. */
  isHeld(): boolean;
}

type Pair = [number, number];

/** Zooms and pans by wheel, drag and pinch. Shift or Alt with the wheel zooms time, as does a pinch along it. */
export function useZoomGestures(
  ref: RefObject<HTMLDivElement | null>,
  painter: Painter,
  { scale, wheel, isHeld }: Props,
): void {
  const stage = useStage();
  const isZoomed = (): boolean => !isWhole(viewportOf(stage.getState()));
  // Over a list of names, the wheel scrolls the list.
  const scrolls = (): boolean => wheel === 'zoom' && listsNames(stage.getState());

  /** How far through the viewport a point of the element lies, each way. */
  const sharesAt = ([x, y]: Pair): Record<keyof Viewport, number> => {
    const pixels = scale * magnificationOf(ref.current!);
    const { spot, positions, times } = painter.scene!.projection;
    const { position, time } = spot({ x: x / pixels, y: y / pixels });
    return {
      position: (position - positions[0]) / (positions[1] - positions[0]),
      time: (time - times[0]) / (times[1] - times[0]),
    };
  };
  const move = (zoomed: keyof Viewport, factor: number, from: Pair, to: Pair): void => {
    const [before, after] = [sharesAt(from), sharesAt(to)];
    // A drag across the opening of a ring is no leap from one end to the other.
    if (painter.scene!.projection.curved && Math.abs(after.position - before.position) > 0.5)
      after.position = before.position;
    const spanOf = (axis: keyof Viewport): Span =>
      movedSpan(
        viewportOf(stage.getState())[axis],
        axis === zoomed ? factor : 1,
        before[axis],
        after[axis],
        narrowest(axis, leavesIn(cladeOf(stage.getState()))),
      );
    setViewport(stage, { position: spanOf('position'), time: spanOf('time') }, false);
  };

  const onZoom = useEffectEvent(
    ({ transform, sourceEvent }: D3ZoomEvent<HTMLDivElement, unknown>, last: typeof transform) => {
      const fingers = pointers(sourceEvent.touches ?? sourceEvent, ref.current);
      if (fingers.length === 0) return;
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
    event.ctrlKey || (scrolls() ? event.shiftKey || event.altKey : wheel === 'zoom');
  // While the whole tree is in sight there is nothing to pan, so one finger scrolls the page as usual.
  const accepts = useEffectEvent((event: Event) =>
    event.type === 'wheel'
      ? zooms(event as WheelEvent)
      : !isHeld() && !(event as MouseEvent).button && (isZoomed() || (event as TouchEvent).touches?.length > 1),
  );
  const onWheel = useEffectEvent((event: WheelEvent) => {
    if (!scrolls() || zooms(event) || !isZoomed()) return;
    event.preventDefault();
    const line = event.deltaMode ? 20 : 1;
    move('position', 1, [event.deltaX * line, event.deltaY * line], [0, 0]);
  });

  useEffect(() => {
    if (!wheel) return;
    // d3 only measures each gesture, from the identity. The viewport is what lasts.
    // The build leaves out d3's transitions (`vite.config.ts`), which its double click and `transform` would need.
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
  }, [ref, wheel]);
}
