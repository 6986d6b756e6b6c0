// PNG and GIF are painted on the page, which has the fonts and the tree, so that neither is copied to a worker.
import { gzipSync, strFromU8, strToU8 } from 'fflate';
import { applyPalette, GIFEncoder, quantize } from 'gifenc';
import { InputError } from '../../../core/inputError.ts';
import type { Turn } from '../../../core/report.ts';
import { grouped } from '../../../core/words.ts';
import type { Picture, Size } from '../../../drawing/marks.ts';
import { allowsLargerCanvas, newCanvas, paint, SAFE_CANVAS_PIXELS } from '../../../drawing/output/canvas.ts';
import { nextTask } from '../../../store/task.ts';
import { loadFonts } from '../../tree/stage/paintCanvas.ts';
import type { Film, Shot } from './film.ts';

const MOST_PIXELS = 64_000_000;
/** About the longest side that browsers draw. */
export const LONGEST_SIDE = 32_000;
/** The signature and the header, which come first in every PNG. */
const HEADER_BYTES = 33;
const TOO_LARGE = 'The browser could not make a picture this large. Try a lower resolution.';
const WHITE = [255, 255, 255];
const LEAVE_IN_PLACE = 1;

export interface Resolution extends Size {
  /** A whole number, as pdflatex rounds it. */
  dpi: number;
  /** A warning, if the resolution is lower than was asked for. */
  cautions: string[];
}

/** The pixels of a printed picture at `asked` dots an inch, or at the most that this browser can draw. */
export function resolutionOf({ width, height, unit }: Picture, asked: number): Resolution {
  const at = (dpi: number): Size => ({
    width: Math.round((width * unit! * dpi) / 72),
    height: Math.round((height * unit! * dpi) / 72),
  });
  // Testing the browser's limit takes memory, so it is tested only for a picture that may exceed it.
  const most =
    at(asked).width * at(asked).height > SAFE_CANVAS_PIXELS && !allowsLargerCanvas() ? SAFE_CANVAS_PIXELS : MOST_PIXELS;
  const fits = ({ width, height }: Size): boolean => width * height <= most && Math.max(width, height) <= LONGEST_SIDE;
  let dpi = asked;
  while (!fits(at(dpi))) dpi--;
  const limit = `${grouped(most)} pixels, or ${grouped(LONGEST_SIDE)} a side`;
  return { ...at(dpi), dpi, cautions: dpi < asked ? [`A PNG holds up to ${limit}, so this one has ${dpi} dpi.`] : [] };
}

/** The chunk that gives the pixels in a metre: its length, name, data and checksum. */
function sizeChunk(dpi: number): Uint8Array<ArrayBuffer> {
  const chunk = new Uint8Array(21);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, 9);
  chunk.set(strToU8('pHYs'), 4);
  for (const at of [8, 12]) view.setUint32(at, Math.round(dpi / 0.0254));
  chunk[16] = 1;
  // Gzip ends with the same checksum, its bytes in the other order.
  chunk.set(gzipSync(chunk.subarray(4, 17)).slice(-8, -4).reverse(), 17);
  return chunk;
}

/** A PNG that states its resolution, in place of any that the browser wrote. */
export function withResolution(png: Uint8Array<ArrayBuffer>, dpi: number): Blob {
  const view = new DataView(png.buffer, png.byteOffset);
  const parts = [png.subarray(0, HEADER_BYTES), sizeChunk(dpi)];
  for (let at = HEADER_BYTES; at < png.length;) {
    const chunk = png.subarray(at, (at += 12 + view.getUint32(at)));
    if (!['pHYs', 'eXIf'].includes(strFromU8(chunk.subarray(4, 8)))) parts.push(chunk);
  }
  return new Blob(parts, { type: 'image/png' });
}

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

export async function toGif({ shots, frameOf }: Film, { report, signal }: Turn): Promise<Blob> {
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
