import { clamp } from '../../../drawing/arithmetic.ts';

/** The milliseconds of each beat of a step. */
export interface Pace {
  offer: number;
  choose: number;
  grow: number;
  /** Whether one step runs into the next, as while dates sweep by. */
  even?: boolean;
  /** Whether steps come too fast to be told one by one, so that the picture runs through several at a time. */
  rushed?: boolean;
  /** Whether the rests between steps are too short to be worth a still picture. */
  unbroken?: boolean;
}

/** How long a step may take when it is asked for by hand, at normal speed. */
export const MANUAL_STEP_MS = 2_200;

/** Shares out a step's time. The less there is, the more goes to growing, until the first beat has shrunk away. */
export function paceOf(interval: number): Pace {
  const choosing = interval > 800 ? Math.min(0.58 * interval, 1.2 * (interval - 600)) : 0;
  return {
    offer: 0.33 * choosing,
    choose: 0.67 * choosing,
    grow: clamp(0.75 * (interval - choosing), 60, 1_200),
  };
}
