import { rounded, SANS, SERIF, type Picture } from '../../../drawing/marks.ts';
import { paint, SAFE_CANVAS_PIXELS } from '../../../drawing/output/canvas.ts';

/** Resolves once a canvas can use the drawing's fonts, or they have failed. A canvas does not wait for them itself. */
export function loadFonts(): Promise<unknown> {
  return Promise.allSettled([SANS, SERIF].map((family) => document.fonts.load(`12px ${family}`)));
}

/** A picture in low detail gets no more device pixels than this to each of the page's. */
const LOW_DENSITY = 1;

/** How much the page enlarges an element, as a slide does. */
export function magnificationOf(element: HTMLElement): number {
  return element.getBoundingClientRect().width / element.clientWidth || 1;
}

/** Sizes a canvas for a picture and the screen, and paints it afresh. `magnified` is its `magnificationOf`. */
export function paintCanvas(canvas: HTMLCanvasElement, picture: Picture, scale: number, magnified: number = 1): void {
  // The extra pixel each way allows for rounding up.
  const area = (picture.width * scale + 1) * (picture.height * scale + 1);
  const density = Math.min(
    rounded(magnified) * Math.min(devicePixelRatio, picture.lowDetail ? LOW_DENSITY : Infinity),
    Math.sqrt(SAFE_CANVAS_PIXELS / area),
  );
  const [width, height] = [picture.width, picture.height].map((side) => Math.round(side * scale * density));
  if (canvas.width !== width || canvas.height !== height) {
    Object.assign(canvas, { width, height });
    Object.assign(canvas.style, { width: `${width / density}px`, height: `${height / density}px` });
  }
  const context = canvas.getContext('2d')!;
  context.resetTransform();
  context.clearRect(0, 0, width, height);
  paint(context, picture, scale * density);
}
