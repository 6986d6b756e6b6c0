import { rulesOf, type Model } from '../../core/models/model.ts';
import { clamp } from '../../drawing/arithmetic.ts';
import { isSlow } from './frames.ts';
import type { StageState } from './state.ts';
import { runDuration, shareOfStep, stepInterval, transportOf } from './transport.ts';

/** The milliseconds for each phase of a step: showing the choices, highlighting one of them, and growing. */
export interface Pace {
  offer: number;
  choose: number;
  grow: number;
  /** Whether steps run into each other without easing, as they do when play follows the dates. */
  linear?: boolean;
}

/** How long a step may take when it is asked for by hand, at normal speed. */
const MANUAL_STEP_MS = 2_200;

/** With fewer pixels than this for each leaf, a step's choices turn the tiles into bars, so play skips them. */
const CHOICE_SPACING: Record<Model, number> = { strong: 20, weak: 14 };

/** Divides a step's time among its phases. A short step spends less on its choices, and a very short one skips them. */
function sharedOut(interval: number, chooses: boolean = true): Pace {
  const choosing = chooses && interval > 800 ? Math.min(0.58 * interval, 1.2 * (interval - 600)) : 0;
  return { offer: 0.33 * choosing, choose: 0.67 * choosing, grow: clamp(0.75 * (interval - choosing), 60, 1_200) };
}

/** A React render costs far more than a canvas paint, so fast play moves several steps at a time, this often. */
export function batchMs(): number {
  return isSlow() ? 500 : 80;
}

/** How long each phase of the current step should take, so that in play the step ends before the next begins. */
export function paceOf(state: StageState): Pace {
  const { model } = state.current!;
  // The user made this choice, so it is shown only briefly.
  if (state.motion.byHand) return { offer: 250, choose: rulesOf(model).ties ? 700 : 150, grow: 400 };
  const transport = transportOf(state);
  const { speed, sweep, step, timeline } = transport;
  if (!state.playing) return sharedOut(MANUAL_STEP_MS / speed);
  const sweeping = { offer: 0, choose: 0, linear: true };
  // The animation lasts a little longer than a batch, so that it never stops to wait for the next batch.
  if (stepInterval(transport) < batchMs()) return { ...sweeping, grow: 1.3 * batchMs() };
  const roomy = timeline.leavesAt(step) * CHOICE_SPACING[model] <= (state.leavesRoom ?? Infinity);
  if (typeof sweep !== 'object') return sharedOut(stepInterval(transport), roomy);
  const untilNext = (shareOfStep(transport, step + 1) - shareOfStep(transport, step)) * runDuration(transport);
  return { ...sweeping, grow: Math.max(60, untilNext) };
}
