import { useEffect, useEffectEvent } from 'react';
import type { Timeline } from '../../../core/indexed/timeline.ts';
import { clamp } from '../../../drawing/arithmetic.ts';
import type { Command } from '../../commands/commands.ts';

/** The state of an evolution being played, wherever it is kept. */
export interface Transport {
  timeline: Timeline;
  step: number;
  playing: boolean;
  speed: number;
  /** Whether play and the scrubber move evenly down a logarithmic axis, rather than evenly through the steps. */
  log: boolean;
  /** Whether play starts again after a rest on the finished tree. */
  loop?: boolean;
  goTo(step: number, playing: boolean): void;
}

/** How far through the run a step is, from 0 to 1. */
export function shareOfStep({ timeline, log }: Transport, step: number): number {
  if (timeline.steps === 0) return 1;
  return log ? Math.log1p(step) / Math.log1p(timeline.steps) : step / timeline.steps;
}

export function stepOfShare({ timeline, log }: Transport, share: number): number {
  if (share >= 1) return timeline.steps;
  return Math.floor((log ? Math.expm1(share * Math.log1p(timeline.steps)) : share * timeline.steps) + 1e-6);
}

/** A few steps each get time to be read. Many share a run of seconds. */
function runDuration({ timeline: { steps }, speed }: Transport): number {
  return (steps > 600 ? 8_000 : Math.min(steps * 1_500, 21_000)) / speed;
}

/** The milliseconds from one step to the next in play. */
export function stepInterval(transport: Transport): number {
  return runDuration(transport) / Math.max(1, transport.timeline.steps);
}

/** How long a step should take to draw, so that in play it ends before the next begins. */
export function stepDuration(transport: Transport): number {
  return transport.playing ? clamp(stepInterval(transport) * 0.8, 60, 600) : 450;
}

const LOOP_REST_MS = 2_500;

/** Moves the step on while playing. */
export function usePlayback(transport: Transport): void {
  const { playing, timeline, log } = transport;
  // The first step comes soon, so that Play is seen to work.
  const startShare = useEffectEvent(() => shareOfStep(transport, Math.min(transport.step + 0.75, timeline.steps)));
  const advance = useEffectEvent((from: number, elapsed: number) => {
    const share = from + elapsed / runDuration(transport);
    const step = stepOfShare(transport, share);
    if (transport.loop && (share - 1) * runDuration(transport) > LOOP_REST_MS) {
      transport.goTo(0, true);
      return 0;
    }
    const goesOn = step < timeline.steps || transport.loop === true;
    if (step > transport.step || !goesOn) transport.goTo(step, goesOn);
    return share;
  });
  useEffect(() => {
    if (!playing) return;
    let share = startShare();
    let before = performance.now();
    let frame = requestAnimationFrame(function tick(): void {
      const now = performance.now();
      // A hidden tab gets no frames, and should not skip ahead on its return.
      share = advance(share, Math.min(now - before, 250));
      before = now;
      frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [playing, timeline, log]);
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
