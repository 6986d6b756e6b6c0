// A page's first moving pictures take many times as long as later ones, so a few are painted unseen beforehand. Without
// this, a slow phone's first play visibly stutters.
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import type { PartialLook } from '../../../drawing/look.ts';
import { sceneOf } from '../../../drawing/scene.ts';
import { isSlow, noteWarmUp } from '../../../store/stage/frames.ts';
import { paintCanvas } from './paintCanvas.ts';

const PICTURES = 3;
const [FIRST_MS, BETWEEN_MS] = [150, 30];

let begun = false;

/**
 * Paints a step's choices as they open, twice over. The first round is timed, to detect a slow device. The second goes
 * to the stage's own canvas while that is off the page, as each canvas has its own cache of shaped text.
 */
export function warmUp(own: HTMLCanvasElement, indexed: IndexedTree, look: PartialLook, scale: number): void {
  if (begun) return;
  begun = true;
  // Reading pixels back can cost a canvas its GPU, so the timed pictures go to a spare one.
  const spare = document.createElement('canvas');
  const costs: number[] = [];
  const paintNext = (): void => {
    if (own.isConnected) return;
    const start = performance.now();
    const timed = costs.length < PICTURES;
    const offer = { ...look.offer!, open: ((costs.length % PICTURES) + 1) / (PICTURES + 1) };
    paintCanvas(timed ? spare : own, sceneOf(indexed, { ...look, offer, lowDetail: !timed && isSlow() }), scale);
    // Reading a pixel makes the browser fill them all now.
    if (timed) spare.getContext('2d')!.getImageData(0, 0, 1, 1);
    if (costs.push(performance.now() - start) === PICTURES) noteWarmUp(Math.min(...costs));
    if (costs.length < 2 * PICTURES) setTimeout(paintNext, BETWEEN_MS);
  };
  setTimeout(paintNext, FIRST_MS);
}
