import { useMemo } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { isLarge } from '../../../core/indexed/sight.ts';
import { timelineOf } from '../../../core/indexed/timeline.ts';
import { biasOf } from '../../../core/models/source.ts';
import { isHandsOn, moveTo, switchesOf, useExplore } from '../../../store/explore.ts';
import type { Transport } from '../../tree/player/transport.ts';

/** Explore's place in the evolution of its tree. */
export function useTransport(indexed: IndexedTree): Transport {
  const at = useExplore((state) => state.at);
  const playing = useExplore((state) => state.playing);
  const options = useExplore((state) => state.options);
  const bias = useExplore(({ current }) => current && biasOf(current.source, current.model));
  const { byNode, log, dates } = switchesOf(indexed, options);
  const timeline = useMemo(() => timelineOf(indexed, byNode), [indexed, byNode]);
  const step = timeline.stepAt(at ?? Infinity);
  const asking = isHandsOn(options);
  return {
    timeline,
    step,
    bias,
    playing: playing && !asking,
    speed: options.speed,
    loop: options.loop,
    sweep: dates ? indexed.times : isLarge(indexed) && log ? 'log' : undefined,
    // While the class is asked, Play goes only as far as the next question.
    goTo: (to, play) => moveTo(timeline.leavesAt(asking && play && to === step ? to + 1 : to), play && !asking),
  };
}
