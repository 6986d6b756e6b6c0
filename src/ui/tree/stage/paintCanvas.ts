import type { Picture } from '../../../drawing/marks.ts';
import { paint } from '../../../drawing/output/canvas.ts';
import { SURE_PIXELS } from '../../../drawing/output/canvasRoom.ts';
import { isSlow, noteRehearsal } from '../../../store/stage/frames.ts';

/** A draft gets no more device pixels than this to each of the page's. */
const DRAFT_DENSITY = 1;
const REHEARSALS = 3;

export interface Sharpness {
  /** The page's pixels to one of the picture's. */
  scale: number;
  /** How much the page enlarges the whole canvas, as a slide does. */
  magnified?: number;
  draft?: boolean;
}

/** Sizes a canvas for a picture and the screen, and paints it afresh. */
export function paintCanvas(
  canvas: HTMLCanvasElement,
  picture: Picture,
  { scale, magnified = 1, draft }: Sharpness,
): void {
  // The extra pixel each way allows for rounding up.
  const area = (picture.width * scale + 1) * (picture.height * scale + 1);
  const density = Math.min(
    magnified * Math.min(devicePixelRatio, draft ? DRAFT_DENSITY : Infinity),
    Math.sqrt(SURE_PIXELS / area),
  );
  const [width, height] = [picture.width, picture.height].map((side) => Math.round(side * scale * density));
  if (canvas.width !== width || canvas.height !== height) {
    Object.assign(canvas, { width, height });
    Object.assign(canvas.style, { width: `${width / density}px`, height: `${height / density}px` });
  }
  const context = canvas.getContext('2d')!;
  context.resetTransform();
  context.clearRect(0, 0, width, height);
  paint(context, picture.marks, scale * density, draft);
}

let rehearsed = false;

/**
 * A page's first moving pictures take many times as long as later ones, so a few are painted before anyone waits for them.
 * Their cost also tells a slow device before its first step. The last go to the stage's own canvases while they are off
 * the page, as each has its own cache of shaped text.
 */
export function rehearse(
  own: HTMLCanvasElement[],
  sceneAt: (share: number, draft: boolean) => Picture,
  sharpness: Sharpness,
): void {
  if (rehearsed) return;
  rehearsed = true;
  // Reading pixels back can cost a canvas its GPU, so the timed ones go to a spare.
  const spare = document.createElement('canvas');
  const costs: number[] = [];
  const paintNext = (): void => {
    const start = performance.now();
    const timed = costs.length < REHEARSALS;
    const draft = !timed && isSlow();
    const canvas = timed ? spare : own[costs.length % own.length];
    if (canvas.isConnected) return;
    const scene = sceneAt(((costs.length % REHEARSALS) + 1) / (REHEARSALS + 1), draft);
    paintCanvas(canvas, scene, { ...sharpness, draft });
    // Reading a pixel makes the browser fill them all now.
    if (timed) spare.getContext('2d')!.getImageData(0, 0, 1, 1);
    if (costs.push(performance.now() - start) === REHEARSALS) noteRehearsal(Math.min(...costs));
    if (costs.length < 2 * REHEARSALS) setTimeout(paintNext, 30);
  };
  setTimeout(paintNext, 150);
}
