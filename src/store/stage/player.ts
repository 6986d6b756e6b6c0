// Moving through the steps, by hand or by playing.
import { onFrames } from './frames.ts';
import { awaitsChoice, canGrowByHand, optionsOf, runOf, type Stage, type StageState } from './state.ts';
import { batchMs, runDuration, shareOfStep, stepInterval, stepOfShare, transportOf } from './transport.ts';

/** How many leaves have appeared at a step, counted in the order of play. */
export function atStep(state: StageState, played: number): StageState['at'] {
  const timeline = runOf(state);
  const step = optionsOf(state).backwards ? timeline.steps - played : played;
  return step < timeline.steps ? timeline.leavesAt(step) : undefined;
}

/** Goes to a step, counted in the order of play, and pauses. */
export function goTo(stage: Stage, step: number, changes: Partial<StageState> = {}): void {
  stage.setState({ at: atStep(stage.getState(), step), playing: false, ...changes });
}

/** Advances by one press of a clicker. In Ask mode, one press shows the answer and the next shows a question. */
export function stepOn(stage: Stage): boolean {
  const state = stage.getState();
  const { step, timeline } = transportOf(state);
  if (step === timeline.steps) return false;
  if (state.held) stage.setState({ held: false, motion: { phase: 'rest' } });
  else goTo(stage, step + 1, { held: state.options.ask && canGrowByHand(state) });
  return true;
}

/** Undoes exactly what `stepOn` does. Both return whether there was anywhere to go. */
export function stepBack(stage: Stage): boolean {
  const state = stage.getState();
  const { step } = transportOf(state);
  if (step === 0) return false;
  if (awaitsChoice(state)) stage.setState({ held: true, motion: { phase: 'rest' } });
  else goTo(stage, step - 1);
  return true;
}

export function togglePlay(stage: Stage): void {
  const state = stage.getState();
  const { step, timeline } = transportOf(state);
  const again = step === timeline.steps && !state.playing;
  // While the class is asked, Play goes only as far as the next answer or question.
  if (state.options.ask && !again) stepOn(stage);
  else goTo(stage, again ? 0 : step, { playing: !state.playing && !state.options.ask });
}

const LOOP_REST_MS = 2_500;

function play(stage: Stage): () => void {
  const first = transportOf(stage.getState());
  // The first step comes soon, so that Play is seen to work.
  let share = shareOfStep(first, Math.min(first.step + 0.9, first.timeline.steps));
  let sinceBatch = Infinity;
  return onFrames((elapsed) => {
    const state = stage.getState();
    const transport = transportOf(state);
    const duration = runDuration(transport);
    // A hidden tab gets no frames, and should not skip ahead on its return.
    share += Math.min(elapsed, 250) / duration;
    sinceBatch += elapsed;
    if (state.options.loop && (share - 1) * duration > LOOP_REST_MS) return goTo(stage, (share = 0), { playing: true });
    const step = stepOfShare(transport, share);
    const playing = step < transport.timeline.steps || state.options.loop;
    const due = step > transport.step && (stepInterval(transport) >= batchMs() || sinceBatch >= batchMs());
    if (due) sinceBatch = 0;
    if (due || !playing) goTo(stage, step, { playing });
  });
}

export function runPlayback(stage: Stage): void {
  let running: { of: unknown[]; stop(): void } | undefined;
  stage.subscribe(() => {
    const state = stage.getState();
    const transport = state.playing && state.current && transportOf(state);
    const of = transport ? [transport.timeline, transport.sweep, state.options.backwards] : [];
    if (running && running.of.every((part, i) => part === of[i])) return;
    running?.stop();
    running = transport ? { of, stop: play(stage) } : undefined;
  });
}
