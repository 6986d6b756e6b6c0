// What a clicker does to a figure's tree. Its presses are counted from where the figure's link starts.
import type { Link } from '../../formats/links/link.ts';
import { atStep, goTo, stepBack, stepOn, togglePlay } from './player.ts';
import { canGrowByHand, type Stage, type StageState } from './state.ts';
import { transportOf } from './transport.ts';

export type Place = Pick<StageState, 'at' | 'held'>;

/** With more steps than this to go, one press plays them all. */
const MOST_PRESSES = 40;

interface Course {
  start: number;
  end: number;
  /** A step takes two presses where the class is asked first. It is 0 where one press plays every step. */
  pressesPerStep: number;
}

/** A tree that plays by itself has no steps for a clicker. */
export function courseOf(state: StageState, { params }: Link): Course {
  const atStart = { ...state, at: Number(params.get('at')) || undefined };
  const { step: start, timeline } = transportOf(atStart);
  const { ask, autoplay } = state.options;
  const end = autoplay ? start : timeline.steps;
  return { start, end, pressesPerStep: ask && canGrowByHand(atStart) ? 2 : Number(ask || end - start <= MOST_PRESSES) };
}

/** Takes the next step or undoes the last, and returns whether there was one. */
export function pressTree(stage: Stage, link: Link, by: 1 | -1): boolean {
  const state = stage.getState();
  if (!state.current || state.options.autoplay) return false;
  const { start, end, pressesPerStep } = courseOf(state, link);
  const { step } = transportOf(state);
  if (by > 0 ? step === end : step <= start) return false;
  if (pressesPerStep > 0) return (by > 0 ? stepOn : stepBack)(stage);
  if (by > 0 && !state.playing) togglePlay(stage);
  else goTo(stage, by > 0 ? end : start);
  return true;
}

/** How many presses lead to the step on screen. */
export function pressesOf(state: StageState, link: Link): number {
  const { start, end, pressesPerStep } = courseOf(state, link);
  const taken = Math.max(0, Math.min(transportOf(state).step, end) - start);
  if (pressesPerStep === 0) return Math.sign(taken);
  return Math.max(0, taken * pressesPerStep - Number(pressesPerStep === 2 && Boolean(state.held)));
}

/** Where some presses lead. Those past the last step do nothing. */
export function placeAfter(state: StageState, link: Link, presses: number): Place {
  const { start, end, pressesPerStep } = courseOf(state, link);
  if (start === end) return {};
  const step = presses === 0 ? start : Math.min(start + Math.ceil(presses / pressesPerStep), end);
  return { at: atStep(state, step), held: pressesPerStep === 2 && (presses % 2 === 1 || step === end) };
}
