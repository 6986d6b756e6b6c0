import { create } from 'zustand';

/** Whether this device has been seen to fall behind. Movement is then drawn more cheaply, for the rest of the visit. */
export const useStrained = create<boolean>(() => false);

const LATE_MS = 24;
const MOST_LATE = 4;
let late = 0;

/** Hears the time from one frame of a movement to the next. Frames on time make up for late ones. */
export function noteFrame(ms: number): void {
  late = Math.max(0, late + (ms > LATE_MS ? 1 : -0.25));
  if (late > MOST_LATE) useStrained.setState(true, true);
}
