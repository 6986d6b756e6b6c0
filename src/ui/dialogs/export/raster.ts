// PNG and GIF are painted on the page, which has the fonts and the tree, so that neither is copied to a worker.
import { applyPalette, GIFEncoder, quantize } from 'gifenc';
import { InputError } from '../../../core/inputError.ts';
import type { Report } from '../../../core/report.ts';
import type { Picture, Size } from '../../../drawing/marks.ts';
import { paint } from '../../../drawing/output/canvas.ts';
import { newCanvas } from '../../../drawing/output/canvasRoom.ts';
import { nextTask } from '../../../store/nextTask.ts';
import { loadFonts } from '../../browser/fonts.ts';
import type { Film, Shot } from './film.ts';
import { withResolution, type Resolution } from './png.ts';

const TOO_LARGE = 'The browser could not make a picture this large. Try a lower resolution.';
const WHITE = [255, 255, 255];
const LEAVE_IN_PLACE = 1;

async function canvasFor({ width, height }: Size): Promise<OffscreenCanvasRenderingContext2D> {
  await loadFonts();
  const context = newCanvas(width, height);
  if (!context) throw new InputError(TOO_LARGE);
  return context;
}

export async function toPng(picture: Picture, resolution: Resolution): Promise<Blob> {
  const context = await canvasFor(resolution);
  // Width and height were rounded separately, and the background must reach both edges.
  paint(context, picture, Math.max(resolution.width / picture.width, resolution.height / picture.height));
  const png = await context.canvas.convertToBlob().catch(() => Promise.reject(new InputError(TOO_LARGE)));
  return withResolution(new Uint8Array(await png.arrayBuffer()), resolution.dpi);
}

export async function toGif({ shots, frameOf }: Film, report: Report, signal: AbortSignal): Promise<Blob> {
  const context = await canvasFor(frameOf(shots[0]));
  const { width, height } = context.canvas;
  const pixelsOf = (shot: Shot): Uint8ClampedArray => {
    paint(context, frameOf(shot), 1);
    return context.getImageData(0, 0, width, height).data;
  };
  // One palette serves every frame, so that colours do not flicker.
  const samples = [0.1, 0.5, 1].map((share) => pixelsOf(shots[Math.floor(share * (shots.length - 1))]));
  const joined = new Uint8ClampedArray(samples.length * samples[0].length);
  samples.forEach((pixels, i) => joined.set(pixels, i * pixels.length));
  const palette = [WHITE, ...quantize(joined, 254)];
  const unchanged = palette.length;

  const gif = GIFEncoder();
  let before: Uint8Array | undefined;
  for (const [i, shot] of shots.entries()) {
    report(i / shots.length);
    await nextTask();
    signal.throwIfAborted();
    const indices = applyPalette(pixelsOf(shot), palette);
    // Pixels that stay the same are left transparent, which makes the file much smaller.
    const changes = indices.slice();
    for (let p = 0; before && p < changes.length; p++) if (changes[p] === before[p]) changes[p] = unchanged;
    gif.writeFrame(changes, width, height, {
      palette: before ? undefined : [...palette, WHITE],
      delay: shot.delay,
      transparent: before !== undefined,
      transparentIndex: unchanged,
      dispose: LEAVE_IN_PLACE,
    });
    before = indices;
  }
  gif.finish();
  return new Blob([gif.bytes()], { type: 'image/gif' });
}
