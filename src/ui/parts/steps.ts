import type { CSSProperties } from 'react';
import type { Picture } from '../../drawing/marks.ts';

/** Hides something, in its place, until a clicker reaches the step `at`. Without a clicker nothing is hidden. */
export function shownFrom(at: number, step: number | undefined): CSSProperties | undefined {
  return step !== undefined && step < at ? { visibility: 'hidden' } : undefined;
}

/** Which of some even batches, from 0, an item of a list falls in. */
export function batchOf(index: number, length: number, batches: number): number {
  return Math.floor((index * batches) / length);
}

/** Keeps the room of a picture that a clicker has not yet reached. */
export function drawnFrom(at: number, step: number | undefined, picture: Picture): Picture {
  return step !== undefined && step < at ? { ...picture, marks: [] } : picture;
}
