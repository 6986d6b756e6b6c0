// A PNG's pixels and its size in print.
import { gzipSync, strFromU8, strToU8 } from 'fflate';
import { grouped } from '../../../core/numbers/digits.ts';
import type { Picture, Size } from '../../../drawing/marks.ts';
import { allowsLargerCanvas, SAFE_CANVAS_PIXELS } from '../../../drawing/output/canvasRoom.ts';

const MOST_PIXELS = 64_000_000;
/** About the longest side that browsers draw. */
export const LONGEST_SIDE = 32_000;
/** The signature and the header, which come first in every PNG. */
const HEADER_BYTES = 33;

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
