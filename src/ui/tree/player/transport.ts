import { useEffect, useEffectEvent, useRef } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import type { Timeline } from '../../../core/indexed/timeline.ts';
import type { Command } from '../../commands/commands.ts';
import { useStrained } from '../stage/frames.ts';
import { MANUAL_STEP_MS, paceOf, type Pace } from './pace.ts';

/** The state of an evolution being played, wherever it is kept. */
export interface Transport {
  timeline: Timeline;
  step: number;
  playing: boolean;
  speed: number;
  /** The bias that the tree was sampled with, if it was. */
  bias?: number;
  /** What play moves evenly through, if not the steps: their logarithm from either end, or the tree's own times. */
  sweep?: 'log' | 'logBack' | IndexedTree['times'];
  /** Whether play starts again after a rest on the finished tree. */
  loop?: boolean;
  goTo(step: number, playing: boolean): void;
}

/** How far through the run a step is, from 0 to 1. */
export function shareOfStep({ timeline, sweep }: Transport, step: number): number {
  if (step >= timeline.steps) return 1;
  if (!sweep) return step / timeline.steps;
  if (sweep === 'log') return Math.log1p(step) / Math.log1p(timeline.steps);
  if (sweep === 'logBack') return 1 - Math.log1p(timeline.steps - step) / Math.log1p(timeline.steps);
  // The last step's lines are still to be drawn out, so it comes a little before the end.
  return step < 1 ? 0 : (0.999 * sweep.levels[timeline.levelAt(Math.floor(step)) - 1]) / (sweep.levels.at(-1) || 1);
}

export function stepOfShare(transport: Transport, share: number): number {
  let [low, high] = [0, transport.timeline.steps];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (shareOfStep(transport, middle) <= share + 1e-9) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A few steps each get time for both beats. Many share a run of seconds. */
function runDuration({ timeline: { steps }, speed, sweep }: Transport): number {
  if (typeof sweep === 'object') return Math.min(steps * 1_000, 12_000) / speed;
  return (steps > 600 ? 8_000 : steps > 40 ? 21_000 : Math.min(steps * 2_400, 32_000)) / speed;
}

/** The milliseconds from one step to the next in play. */
export function stepInterval(transport: Transport): number {
  return runDuration(transport) / Math.max(1, transport.timeline.steps);
}

/** The least time from one step that the page is told of to the next. Each telling costs far more than a picture. */
function tellingInterval(): number {
  return useStrained.getState() ? 330 : 80;
}

function isRushed(transport: Transport): boolean {
  return stepInterval(transport) < tellingInterval();
}

/** How long the beats of the present step should take, so that in play it ends before the next begins. */
export function stepPace(transport: Transport): Pace {
  const { playing, speed, sweep, step } = transport;
  if (!playing) return paceOf(MANUAL_STEP_MS / speed);
  const sweeping = { offer: 0, choose: 0, even: true, unbroken: true };
  // The picture is a little behind, so that it never has to wait for the next telling.
  if (isRushed(transport)) return { ...sweeping, grow: 1.3 * tellingInterval(), rushed: true };
  const interval = stepInterval(transport);
  if (typeof sweep !== 'object') return { ...paceOf(interval), unbroken: useStrained.getState() && interval < 1_500 };
  const untilNext = (shareOfStep(transport, step + 1) - shareOfStep(transport, step)) * runDuration(transport);
  return { ...sweeping, grow: Math.max(60, untilNext) };
}

const LOOP_REST_MS = 2_500;

/** Moves the step on while playing. */
export function usePlayback(transport: Transport): void {
  const { playing, timeline, sweep } = transport;
  // The first step comes soon, so that Play is seen to work.
  const startShare = useEffectEvent(() => shareOfStep(transport, Math.min(transport.step + 0.9, timeline.steps)));
  const told = useRef(0);
  const advance = useEffectEvent((from: number, elapsed: number, now: number) => {
    const share = from + elapsed / runDuration(transport);
    const step = stepOfShare(transport, share);
    if (transport.loop && (share - 1) * runDuration(transport) > LOOP_REST_MS) {
      transport.goTo(0, true);
      return 0;
    }
    const goesOn = step < timeline.steps || transport.loop === true;
    const due = step > transport.step && (!isRushed(transport) || now - told.current >= tellingInterval());
    if (due) told.current = now;
    if (due || !goesOn) transport.goTo(step, goesOn);
    return share;
  });
  useEffect(() => {
    if (!playing) return;
    let share = startShare();
    let before = performance.now();
    let frame = requestAnimationFrame(function tick(): void {
      const now = performance.now();
      // A hidden tab gets no frames, and should not skip ahead on its return.
      share = advance(share, Math.min(now - before, 250), now);
      before = now;
      frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [playing, timeline, sweep]);
}

export function playerCommands({
  timeline,
  step,
  playing,
  goTo,
}: Transport): Record<'start' | 'previous' | 'play' | 'next' | 'end', Command> {
  const [atStart, atEnd] = [step === 0, step === timeline.steps];
  return {
    start: { label: 'Go to start', keys: ['Home'], disabled: atStart, run: () => goTo(0, false) },
    previous: {
      label: 'Previous step',
      keys: ['ArrowLeft', 'PageUp'],
      disabled: atStart,
      run: () => goTo(step - 1, false),
    },
    play: {
      label: playing ? 'Pause' : 'Play',
      keys: [' ', 'k'],
      disabled: atStart && atEnd,
      run: () => goTo(atEnd && !playing ? 0 : step, !playing),
    },
    next: { label: 'Next step', keys: ['ArrowRight', 'PageDown'], disabled: atEnd, run: () => goTo(step + 1, false) },
    end: { label: 'Go to end', keys: ['End'], disabled: atEnd, run: () => goTo(timeline.steps, false) },
  };
}

/** The same evolution from its end: step 0 is the finished tree. */
export function reversed(transport: Transport): Transport {
  const { timeline, step, sweep, goTo } = transport;
  return {
    ...transport,
    step: timeline.steps - step,
    sweep: sweep === 'log' ? 'logBack' : undefined,
    goTo: (to, playing) => goTo(timeline.steps - to, playing),
  };
}
