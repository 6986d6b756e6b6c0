// Paces a movement by what the device can do.
import { create } from 'zustand';

/** Whether movement is drawn the cheap way. It is, until the device has shown that it has time to spare. */
export const useStrained = create<boolean>(() => true);

export const FRAME_MS = 1000 / 60;
const QUICK_MS = 3;
const MOST_LOST = 4;
let [quick, quickWanted, lost] = [0, 12, 0];

/** Hears how long after the last frame of a movement this one came, and how long its script took. */
function noteFrame(interval: number, work: number): void {
  if (useStrained.getState()) {
    quick = work < QUICK_MS ? quick + 1 : Math.max(0, quick - 2);
    if (quick >= quickWanted) useStrained.setState(false, true);
    return;
  }
  // One hiccup is no strain, and frames on time make up for it.
  lost = Math.max(0, lost + Math.min(interval / FRAME_MS - 1.25, 2.5));
  if (lost <= MOST_LOST) return;
  // A device on the border must not keep changing its mind.
  [quick, quickWanted, lost] = [0, 10 * quickWanted, 0];
  useStrained.setState(true, true);
}

/** Calls `draw` on each frame with the time since it last did, until the function that is returned stops it. */
export function onFrames(draw: (elapsed: number) => void): () => void {
  let [drawn, rested] = [performance.now(), false];
  let frame = requestAnimationFrame(function tick(): void {
    frame = requestAnimationFrame(tick);
    const now = performance.now();
    const elapsed = now - drawn;
    // After a drawing that overran its frame, the next frame is left to taps and scrolling.
    rested = !rested && elapsed > 1.2 * FRAME_MS && useStrained.getState();
    if (rested) return;
    drawn = now;
    draw(elapsed);
    noteFrame(elapsed, performance.now() - now);
  });
  return () => cancelAnimationFrame(frame);
}
