// The player's current step, and how the duration of play is divided among the steps.
import { cached } from '../../core/cache.ts';
import type { IndexedTree } from '../../core/indexed/indexedTree.ts';
import { isLarge } from '../../core/indexed/sight.ts';
import type { Timeline } from '../../core/indexed/timeline.ts';
import { leastEnough } from '../../drawing/arithmetic.ts';
import { fadesOf } from '../../drawing/look.ts';
import { optionsOf, runOf, stepOf } from './shown.ts';
import type { StageState } from './state.ts';

export interface Transport {
  timeline: Timeline;
  /** In the order of play: backwards, step 0 is the finished tree. */
  step: number;
  speed: number;
  /** What play advances at a constant rate: the steps if unset, their logarithm from either end, or the dates. */
  sweep?: 'log' | 'logBack' | IndexedTree['times'];
}

export const transportOf = cached((state: StageState): Transport => {
  const { indexed } = state.current!;
  const options = optionsOf(state);
  const { log, dates } = fadesOf(indexed, options);
  const [timeline, step, { speed, backwards }] = [runOf(state), stepOf(state), options];
  const byLog = log && !dates && isLarge(indexed);
  if (backwards) return { timeline, step: timeline.steps - step, speed, sweep: byLog ? 'logBack' : undefined };
  return { timeline, step, speed, sweep: dates ? indexed.times : byLog ? 'log' : undefined };
});

/** How far through play a step comes, from 0 to 1. */
export function shareOfStep({ timeline, sweep }: Transport, step: number): number {
  if (step >= timeline.steps) return 1;
  if (!sweep) return step / timeline.steps;
  if (sweep === 'log') return Math.log1p(step) / Math.log1p(timeline.steps);
  if (sweep === 'logBack') return 1 - Math.log1p(timeline.steps - step) / Math.log1p(timeline.steps);
  // The last step's lines are still to be drawn out, so it comes a little before the end.
  return step < 1 ? 0 : (0.999 * sweep.levels[timeline.levelAt(Math.floor(step)) - 1]) / (sweep.levels.at(-1) || 1);
}

export function stepOfShare(transport: Transport, share: number): number {
  return leastEnough(0, transport.timeline.steps + 1, (step) => shareOfStep(transport, step) > share + 1e-9) - 1;
}

/**
 * The milliseconds that the whole of play takes. A small tree gets time for each step, and a large one a fixed time.
 */
export function runDuration({ timeline: { steps }, speed, sweep }: Transport): number {
  if (typeof sweep === 'object') return Math.min(steps * 1_000, 12_000) / speed;
  return (steps > 600 ? 8_000 : steps > 40 ? 21_000 : Math.min(steps * 2_400, 32_000)) / speed;
}

/** The milliseconds from one step to the next in play. */
export function stepInterval(transport: Transport): number {
  return runDuration(transport) / Math.max(1, transport.timeline.steps);
}
