// Typing a choice's number takes that choice, even if it is off screen or the last step is still animating.
import { choose, picksOf } from './hand.ts';
import { awaitsChoice, runOf, stepOf } from './shown.ts';
import type { Stage, StageState } from './state.ts';

/** How long to wait for another digit, if the digits so far could start the number of another choice. */
const DIGIT_WAIT_MS = 900;

/** A weak step has a choice for each leaf. A strong one has one more, except that the first leaf has only place 2. */
function choicesOf(state: StageState): { first: number; last: number } {
  const leaves = runOf(state).leavesAt(stepOf(state));
  return picksOf(state) ? { first: 1, last: leaves } : { first: leaves === 1 ? 2 : 1, last: leaves + 1 };
}

/** Takes the number that has been typed so far, if there is one. */
export function takeDigits(stage: Stage): void {
  const state = stage.getState();
  const { digits } = state;
  if (digits === undefined) return;
  stage.setState({ digits: undefined, preview: undefined });
  const { first, last } = choicesOf(state);
  // The first step of a strong tree has only choice 2, but typing 1 takes that choice too.
  if (Number(digits) >= 1 && Number(digits) <= last) choose(stage, Math.max(first, Number(digits)));
  else stage.setState({ refusal: `There is no choice ${digits}. They run from ${first} to ${last}.` });
}

const timers = new WeakMap<Stage, ReturnType<typeof setTimeout>>();

export function typeDigit(stage: Stage, digit: string): void {
  const state = stage.getState();
  if (!awaitsChoice(state)) return;
  clearTimeout(timers.get(stage));
  const digits = (state.digits ?? '') + digit;
  const number = Number(digits);
  const mayGoOn = number > 0 && 10 * number <= choicesOf(state).last;
  stage.setState({ digits, preview: mayGoOn && !picksOf(state) ? number : undefined });
  if (mayGoOn) timers.set(stage, setTimeout(takeDigits, DIGIT_WAIT_MS, stage));
  else takeDigits(stage);
}
