import { useMemo } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { timelineOf } from '../../../core/indexed/timeline.ts';
import { isLarge } from '../../../drawing/look.ts';
import { isLogarithmic, moveTo, useExplore } from '../../../store/explore.ts';
import type { Transport } from '../../tree/player/transport.ts';

/** Explore's place in the evolution of its tree. */
export function useTransport(indexed: IndexedTree): Transport {
  const at = useExplore((state) => state.at);
  const playing = useExplore((state) => state.playing);
  const options = useExplore((state) => state.options);
  const timeline = useMemo(() => timelineOf(indexed, options.byNode), [indexed, options.byNode]);
  return {
    timeline,
    step: timeline.stepAt(at ?? Infinity),
    playing,
    speed: options.speed,
    loop: options.loop,
    log: isLarge(indexed) && isLogarithmic(indexed, options),
    goTo: (step, play) => moveTo(timeline.leavesAt(step), play),
  };
}
