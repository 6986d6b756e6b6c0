// The page's single animation loop, which also detects whether the device is too slow for full detail.

export const FRAME_MS = 1000 / 60;

const listeners = new Set<(elapsed: number) => void>();
let lastFrame: number | undefined;

function tick(): void {
  const now = performance.now();
  for (const listener of [...listeners]) if (listeners.has(listener)) listener(now - lastFrame!);
  lastFrame = listeners.size > 0 ? now : undefined;
  if (listeners.size > 0) requestAnimationFrame(tick);
}

/** Calls a listener on every frame with the time since the last frame. Returns a function that stops the calls. */
export function onFrames(listener: (elapsed: number) => void): () => void {
  if (lastFrame === undefined) requestAnimationFrame(tick);
  lastFrame ??= performance.now();
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

let slow = false;
/** Consecutive frames that contradict `slow`. */
let against = 0;
let lastPicture = -Infinity;

/** Records an animation frame whose painting began at `start`. One late frame does not make a device slow. */
export function notePicture(start: number): void {
  const [work, late] = [performance.now() - start, start - lastPicture > 1.3 * FRAME_MS];
  lastPicture = start;
  against = (slow ? work < 1.2 : work > 3 && late) ? against + 1 : 0;
  if (against >= (slow ? 30 : 4)) [slow, against] = [!slow, 0];
}

/** Records how long a whole picture took to paint before anything moved. The browser needs part of each frame too. */
export function noteWarmUp(ms: number): void {
  slow ||= ms > 0.75 * FRAME_MS;
}

/** Whether the device cannot keep up, so that moving pictures are drawn in low detail. */
export function isSlow(): boolean {
  return slow;
}

let stillness: MediaQueryList | undefined;

export function prefersStillness(): boolean {
  return (stillness ??= matchMedia('(prefers-reduced-motion: reduce)')).matches;
}
