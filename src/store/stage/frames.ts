// The page's one frame loop, and what it has learnt of the device.

export const FRAME_MS = 1000 / 60;

const listeners = new Set<(elapsed: number) => void>();
let lastFrame: number | undefined;

function tick(): void {
  const now = performance.now();
  for (const listener of [...listeners]) if (listeners.has(listener)) listener(now - lastFrame!);
  lastFrame = listeners.size > 0 ? now : undefined;
  if (listeners.size > 0) requestAnimationFrame(tick);
}

/** Calls a listener on each frame with the time since the last, until the function that is returned stops it. */
export function onFrames(listener: (elapsed: number) => void): () => void {
  if (lastFrame === undefined) requestAnimationFrame(tick);
  lastFrame ??= performance.now();
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** A running mean of the milliseconds that a moving picture takes to work out. Filling its pixels takes longer still. */
let cost = 0;
let slow = false;

export function notePicture(ms: number): void {
  // One hiccup is no slowness, and the two bounds keep a device on the border from changing its mind.
  cost += (Math.min(ms, 12) - cost) / 8;
  slow = cost > (slow ? 1.2 : 4);
}

/** Whether the device cannot keep up, so that moving pictures are drawn as drafts. */
export function isSlow(): boolean {
  return slow;
}

export function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}
