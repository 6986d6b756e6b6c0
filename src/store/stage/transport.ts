// The player's current step, and how the duration of play is divided among the steps.
import { cached } from '../../core/cache.ts';
import type { IndexedTree } from '../../core/indexed/indexedTree.ts';
import { hasChoices, type Timeline } from '../../core/indexed/shown.ts';
import { isLarge } from '../../core/indexed/sight.ts';
import { rulesOf, type Model } from '../../core/models/model.ts';
import { clamp, leastEnough } from '../../drawing/arithmetic.ts';
import { fadesOf } from '../../drawing/look.ts';
import { isSlow } from './frames.ts';
import { optionsOf, runOf, shownOf, stepOf, type Motion, type Stage, type StageState } from './state.ts';

interface Transport {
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

// A single step forward is animated in phases, called beats. Any other move just grows or shrinks the tree.

/** The milliseconds for each phase of a step: showing the choices, highlighting one of them, and growing. */
interface Pace {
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

export function motionAfter(before: StageState, after: StageState): Motion {
  if (runOf(before) !== runOf(after)) return { phase: 'rest' };
  const { ask, shape, backwards } = optionsOf(after);
  const { phase } = before.motion;
  // If the user steps again while a choice is still being shown, the next step skips its choices.
  const onward = stepOf(after) === stepOf(before) + 1 && phase !== 'offer' && phase !== 'choose';
  if (onward && shownOf(before).beat === 'ask') return { phase: 'choose', chooses: true };
  // Play has stopped by its last step, which should still look like the others.
  const { choose } = paceOf({ ...after, playing: before.playing });
  const chooses = onward && !shape && !backwards && choose > 0 && hasChoices(shownOf(before), stepOf(after));
  return chooses ? { phase: 'offer', chooses } : { phase: ask ? 'grow' : 'rest' };
}

const NEXT = { offer: 'choose', choose: 'grow', grow: 'rest' } as const;

export function runBeats(stage: Stage): void {
  let timer: ReturnType<typeof setTimeout>;
  stage.subscribe((state, before) => {
    const { motion } = state;
    if (motion === before.motion) return;
    clearTimeout(timer);
    const { phase } = motion;
    if (phase !== 'rest')
      timer = setTimeout(() => stage.setState({ motion: { ...motion, phase: NEXT[phase] } }), paceOf(state)[phase]);
  });
}
