import { rulesOf, type Model } from '../../core/models/model.ts';
import { clamp } from '../../drawing/arithmetic.ts';
import { isSlow } from './frames.ts';
import type { StageState } from './state.ts';
import { runDuration, shareOfStep, stepInterval, transportOf } from './transport.ts';

/** The milliseconds of each beat of a step. */
export interface Pace {
  offer: number;
  choose: number;
  grow: number;
  /** Whether one step runs into the next without easing, as while dates sweep by. */
  linear?: boolean;
}

/** How long a step may take when it is asked for by hand, at normal speed. */
const MANUAL_STEP_MS = 2_200;

/** With fewer pixels than this for each leaf, a step's choices turn the tiles into bars, so play skips them. */
const CHOICE_SPACING: Record<Model, number> = { strong: 20, weak: 14 };

/** Shares out a step's time. The less there is, the more goes to growing, until the first beat has shrunk away. */
function sharedOut(interval: number, chooses: boolean = true): Pace {
  const choosing = chooses && interval > 800 ? Math.min(0.58 * interval, 1.2 * (interval - 600)) : 0;
  return { offer: 0.33 * choosing, choose: 0.67 * choosing, grow: clamp(0.75 * (interval - choosing), 60, 1_200) };
}

/** A React render costs far more than a canvas paint, so fast play moves several steps at a time, this often. */
export function batchMs(): number {
  return isSlow() ? 500 : 80;
}

/** How long the beats of the present step should take, so that in play it ends before the next begins. */
export function paceOf(state: StageState): Pace {
  const { model } = state.current!;
  // Whoever made the choice need not be shown it at length.
  if (state.motion.byHand) return { offer: 250, choose: rulesOf(model).ties ? 700 : 150, grow: 400 };
  const transport = transportOf(state);
  const { speed, sweep, step, timeline } = transport;
  if (!state.playing) return sharedOut(MANUAL_STEP_MS / speed);
  const sweeping = { offer: 0, choose: 0, linear: true };
  // The picture is a little behind, so that it never has to wait for the next batch.
  if (stepInterval(transport) < batchMs()) return { ...sweeping, grow: 1.3 * batchMs() };
  const roomy = timeline.leavesAt(step) * CHOICE_SPACING[model] <= (state.leavesRoom ?? Infinity);
  if (typeof sweep !== 'object') return sharedOut(stepInterval(transport), roomy);
  const untilNext = (shareOfStep(transport, step + 1) - shareOfStep(transport, step)) * runDuration(transport);
  return { ...sweeping, grow: Math.max(60, untilNext) };
}
