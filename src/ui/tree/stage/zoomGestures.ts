import { pointers, select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { isWhole, type Span, type Viewport } from '../../../core/indexed/sight.ts';
import { clamp } from '../../../drawing/arithmetic.ts';
import type { Stage } from '../../../store/stage/state.ts';
import { listsNames, movedSpan, setViewport, viewportOf } from '../../../store/stage/viewpoint.ts';
import type { Painter } from './painter.ts';

type Pair = [number, number];

/** A pinch on a touchpad comes as small turns of the wheel with Ctrl, and Shift may turn the wheel sideways. */
function wheelDelta({ deltaY, deltaX, deltaMode, ctrlKey }: WheelEvent): number {
  const pinched = ctrlKey && Math.abs(deltaY) < 50;
  return -clamp((deltaY || deltaX) * (deltaMode ? 0.05 : 0.002) * (pinched ? 10 : 1), -20, 20);
}

/**
 * Zooms and pans by wheel, drag and pinch, until the function that is returned is called. Shift or Alt with the wheel
 * zooms time, as does a pinch along it. Nothing pans while a part of the tree `isHeld`.
 */
export function listenForZoom(
  element: HTMLElement,
  stage: Stage,
  painter: Painter,
  wheel: 'zoom' | 'page',
  isHeld: () => boolean,
): () => void {
  const isZoomed = (): boolean => !isWhole(viewportOf(stage.getState()));
  // Over a list of names, the wheel scrolls the list.
  const scrolls = (): boolean => wheel === 'zoom' && listsNames(stage.getState());
  const zooms = (event: WheelEvent): boolean =>
    event.ctrlKey || (scrolls() ? event.shiftKey || event.altKey : wheel === 'zoom');
  // While the whole tree is in sight there is nothing to pan, so one finger scrolls the page as usual.
  const pans = (event: MouseEvent & TouchEvent): boolean =>
    !isHeld() && !event.button && (isZoomed() || event.touches?.length > 1);

  /** How far through the viewport a point of the element lies, each way. */
  const sharesAt = (point: Pair): Record<keyof Viewport, number> => {
    const { spot, positions, times } = painter.picture!.projection;
    const { position, time } = spot(painter.pointAt(point));
    return {
      position: (position - positions[0]) / (positions[1] - positions[0]),
      time: (time - times[0]) / (times[1] - times[0]),
    };
  };
  const move = (zoomed: keyof Viewport, factor: number, from: Pair, to: Pair): void => {
    const [before, after] = [sharesAt(from), sharesAt(to)];
    // A drag across the opening of a ring is no leap from one end to the other.
    if (painter.picture!.projection.curved && Math.abs(after.position - before.position) > 0.5)
      after.position = before.position;
    const spanOf = (axis: keyof Viewport): Span =>
      movedSpan(stage.getState(), axis, axis === zoomed ? factor : 1, before[axis], after[axis]);
    setViewport(stage, { position: spanOf('position'), time: spanOf('time') }, false);
  };

  // d3 only measures each gesture, from the identity. The viewport is what lasts.
  let last = zoomIdentity;
  const onZoom = ({ transform, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>): void => {
    const [a, b = a] = pointers(sourceEvent.touches ?? sourceEvent, element);
    if (!a) return;
    const middle: Pair = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    const [first, second] = [sharesAt(a), sharesAt(b)];
    const pinchesTime = Math.abs(first.time - second.time) > 2 * Math.abs(first.position - second.position);
    const axis = pinchesTime || sourceEvent.shiftKey || sourceEvent.altKey ? 'time' : 'position';
    move(axis, last.k / transform.k, last.apply(transform.invert(middle)), middle);
    last = transform;
  };
  const onWheel = (event: WheelEvent): void => {
    if (!scrolls() || zooms(event) || !isZoomed()) return;
    event.preventDefault();
    const line = event.deltaMode ? 20 : 1;
    move('position', 1, [event.deltaX * line, event.deltaY * line], [0, 0]);
  };

  const selection = select(element).property('__zoom', last);
  const behaviour = zoom<HTMLElement, unknown>()
    .filter((event) => (event.type === 'wheel' ? zooms(event) : pans(event)))
    .wheelDelta(wheelDelta)
    .clickDistance(4)
    .on('zoom', onZoom)
    .on('end', () => selection.property('__zoom', (last = zoomIdentity)));
  selection.call(behaviour).on('dblclick.zoom', null).on('wheel.pan', onWheel, { passive: false });
  return () => void selection.on('.zoom .pan', null);
}
