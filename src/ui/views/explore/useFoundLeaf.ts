import { useEffect, useEffectEvent, useMemo } from 'react';
import { useExplore } from '../../../store/explore.ts';
import type { Viewpoint } from '../../tree/stage/useViewpoint.ts';

/** Brings the leaf that a search led to into sight, and returns it for the drawing to ring. */
export function useFoundLeaf(viewpoint: Viewpoint): number[] | undefined {
  const found = useExplore((state) => state.found);
  const zoomTo = useEffectEvent((leaf: number) => viewpoint.zoomTo(leaf));
  useEffect(() => {
    if (!found) return;
    zoomTo(found.leaf);
    // On a phone the search field is a screen below the tree.
    scrollTo({ top: 0 });
  }, [found]);
  return useMemo(() => found && [found.leaf], [found]);
}
