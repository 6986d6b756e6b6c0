/** The largest canvas that every browser supports. The limit comes from iOS. */
export const SAFE_CANVAS_PIXELS = 4096 * 4096;

/** A new canvas, or undefined if it is too large. Some browsers fail silently, with a canvas that stays blank. */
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

/** Whether this browser supports a canvas of more than `SAFE_CANVAS_PIXELS`. */
export function allowsLargerCanvas(): boolean {
  return (roomy ??= newCanvas(4097, 4096) !== undefined);
}
