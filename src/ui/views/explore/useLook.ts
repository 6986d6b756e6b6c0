import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { isLogarithmic, useExplore } from '../../../store/explore.ts';
import { stepDuration, type Transport } from '../../tree/player/transport.ts';
import type { AnimatedLook } from '../../tree/stage/useScene.ts';

/** How Explore's options and its place in the evolution have the tree drawn. */
export function useLook(indexed: IndexedTree, transport: Transport): AnimatedLook {
  const options = useExplore((state) => state.options);
  const { shape, future, byNode } = options;
  return {
    shape,
    future,
    byNode,
    log: isLogarithmic(indexed, options),
    step: transport.step,
    stepDuration: stepDuration(transport),
    lightStep: true,
  };
}
