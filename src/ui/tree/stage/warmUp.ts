// A page's first moving pictures take many times as long as later ones, so a few are painted before anyone waits.
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import type { PartialLook } from '../../../drawing/look.ts';
import { sceneOf } from '../../../drawing/scene.ts';
import { isSlow, noteWarmUp } from '../../../store/stage/frames.ts';
import { paintCanvas, type Scaling } from './paintCanvas.ts';

const PICTURES = 3;

let begun = false;

/**
 * Paints a step's choices as they open, twice over. The first round is timed, which tells a slow device before its first
 * step. The second goes to the stage's own canvases while they are off the page, as each has its own cache of shaped text.
 */
export function warmUp(own: HTMLCanvasElement[], indexed: IndexedTree, look: PartialLook, scaling: Scaling): void {
  if (begun) return;
  begun = true;
  // Reading pixels back can cost a canvas its GPU, so the timed ones go to a spare.
  const spare = document.createElement('canvas');
  const costs: number[] = [];
  const paintNext = (): void => {
    const start = performance.now();
    const timed = costs.length < PICTURES;
    const canvas = timed ? spare : own[costs.length % own.length];
    if (canvas.isConnected) return;
    const offer = { ...look.offer!, open: ((costs.length % PICTURES) + 1) / (PICTURES + 1) };
    paintCanvas(canvas, sceneOf(indexed, { ...look, offer, lowDetail: !timed && isSlow() }), scaling);
    // Reading a pixel makes the browser fill them all now.
    if (timed) spare.getContext('2d')!.getImageData(0, 0, 1, 1);
    if (costs.push(performance.now() - start) === PICTURES) noteWarmUp(Math.min(...costs));
    if (costs.length < 2 * PICTURES) setTimeout(paintNext, 30);
  };
  setTimeout(paintNext, 150);
}
