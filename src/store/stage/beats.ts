// A single step forward is animated in phases, called beats. Any other move just grows or shrinks the tree.
import { hasChoices } from '../../core/indexed/shown.ts';
import { paceOf } from './pace.ts';
import { optionsOf, runOf, shownOf, stepOf } from './shown.ts';
import type { Motion, Stage, StageState } from './state.ts';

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

/** Ends the step's animation at once, for a user who is already trying to use its result. */
export function finishStep(stage: Stage): void {
  stage.setState({ motion: { phase: 'rest' } });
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
