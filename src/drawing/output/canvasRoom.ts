/** The largest canvas that every browser gives. iOS sets the limit. */
export const SAFE_CANVAS_PIXELS = 4096 * 4096;

/** A new canvas, if the browser has room for it. Some refuse by giving one that stays blank. */
export function newCanvas(width: number, height: number): OffscreenCanvasRenderingContext2D | undefined {
  try {
    const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
    context.fillRect(0, 0, 1, 1);
    const [, , , alpha] = context.getImageData(0, 0, 1, 1).data;
    context.clearRect(0, 0, 1, 1);
    return alpha > 0 ? context : undefined;
  } catch {
    return undefined;
  }
}

let roomy: boolean | undefined;

/** Whether this browser gives a canvas of more than `SURE_PIXELS`. */
export function allowsLargerCanvas(): boolean {
  return (roomy ??= newCanvas(4097, 4096) !== undefined);
}
