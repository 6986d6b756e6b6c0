import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { useEffect, useEffectEvent, useLayoutEffect, useMemo, type RefObject } from 'react';
import { leafCount, type RankedTree } from '../../../core/tree/tree.ts';
import type { Span } from '../../../drawing/look.ts';
import { narrowestSpan, spanRound } from './span.ts';

interface Props {
  /** The sides of the tree's area within the element, in pixels. */
  left: number;
  right: number;
  tree: RankedTree;
  span: Span;
  /** Without it the gestures are left to the page. */
  onSpan?(span: Span): void;
  /** Whether an event is free to start a gesture. */
  allows(event: Event): boolean;
}

/** Zooms and pans by wheel, drag and pinch. Only the width is zoomed: the time axis follows what is in sight. */
export function useZoomGestures(
  ref: RefObject<HTMLDivElement | null>,
  { left, right, tree, span, onSpan, allows }: Props,
): void {
  const leaves = leafCount(tree);
  const behaviour = useMemo(() => zoom<HTMLDivElement, unknown>(), []);
  const enabled = onSpan !== undefined;
  const onZoom = useEffectEvent(({ transform, sourceEvent }: D3ZoomEvent<HTMLDivElement, unknown>) => {
    const middle = (transform.invertX((left + right) / 2) - left) / (right - left);
    if (sourceEvent) onSpan?.(spanRound(middle, 1 / transform.k, leaves));
  });
  // While the whole tree is in sight there is nothing to pan, so one finger scrolls the page as usual.
  const accepts = useEffectEvent(
    (event: Event) =>
      allows(event) &&
      !(event as MouseEvent).button &&
      (event.type === 'wheel' || span.size < 1 || (event as TouchEvent).touches?.length > 1),
  );

  // The listeners are made anew for each tree, or they would keep the first one in memory.
  useEffect(() => {
    if (!enabled) return;
    behaviour
      .filter((event: Event) => accepts(event))
      .clickDistance(4)
      .on('zoom', (event) => onZoom(event));
    const element = select(ref.current!).call(behaviour).on('dblclick.zoom', null);
    return () => void element.on('.zoom', null);
  }, [ref, behaviour, enabled, tree]);

  useLayoutEffect(() => {
    const area: [[number, number], [number, number]] = [
      [left, 0],
      [right, 1],
    ];
    behaviour
      .extent(area)
      .translateExtent(area)
      .scaleExtent([1, 1 / narrowestSpan(leaves)]);
    const transform = zoomIdentity
      .translate(left, 0)
      .scale(1 / span.size)
      .translate(-left - span.start * (right - left), 0);
    // Setting the transform through d3 would end a gesture in progress, so its store is written directly.
    select(ref.current!).property('__zoom', transform);
  }, [ref, behaviour, left, right, leaves, span]);
}
