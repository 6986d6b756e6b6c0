import sans from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline';
import serif from '@fontsource-variable/source-serif-4/files/source-serif-4-latin-wght-normal.woff2?inline';
import { grouped } from '../../../core/numbers/digits.ts';
import { isLarge } from '../../../drawing/look.ts';
import { allowsLargerCanvas, SURE_PIXELS } from '../../../drawing/output/canvasRoom.ts';
import { toSvg } from '../../../drawing/output/svgFile.ts';
import { toTikz } from '../../../drawing/output/tikz.ts';
import { PALETTES } from '../../../drawing/palette.ts';
import { exportLook, losesNames, standalonePicture, type Picture } from '../../../drawing/standalone.ts';
import { treeTitle } from '../../../text/caption.ts';
import { filmOf, type Film } from './film.ts';
import type { Subject } from './subject.ts';

export type PictureFormat = 'svg' | 'png' | 'tikz' | 'gif';

/** SVG and TikZ hold every line, which past these sizes is more than their readers can take. */
export const MAX_PICTURE_LEAVES = { svg: 10_000, tikz: 600, png: Infinity, gif: Infinity };
/** Four times a PNG's width is about the longest side that browsers give a canvas. */
const MAX_WIDTH = { svg: Infinity, tikz: Infinity, png: 4_000, gif: 1_200 };
const MAX_PNG_PIXELS = 64_000_000;

/** The most pixels that a PNG may have here. Asking the browser takes memory, so it is asked only when it matters. */
export function pngLimit(wanted: number): number {
  return wanted > SURE_PIXELS && !allowsLargerCanvas() ? SURE_PIXELS : MAX_PNG_PIXELS;
}

const FONTS = { 'Inter Variable': sans, 'Source Serif 4 Variable': serif };

export interface PictureFile {
  title: string;
  still: Picture;
  losesNames: boolean;
  /** The still as SVG, for the formats that hold every line. */
  svg?: Blob;
  tikz?: string;
  film?: Film;
}

interface Choices {
  format: PictureFormat;
  matching: boolean;
  transparent: boolean;
  speed: number;
}

export function pictureFileOf(subject: Subject, { format, matching, transparent, speed }: Choices): PictureFile {
  const { indexed, look } = subject;
  const n = indexed.measures.leaves;
  const vector = format === 'svg' || format === 'tikz';
  const outline = !vector && isLarge(indexed);
  const options = exportLook(indexed, { ...look, matching: matching && !look.shape, outline }, MAX_WIDTH[format]);
  const moment = subject.leaves < n ? `, when ${grouped(subject.leaves)} of the leaves had appeared` : '';
  const title = treeTitle(indexed) + moment;
  const common = { title, losesNames: losesNames(indexed, options) };
  if (format === 'gif') {
    const film = filmOf(indexed, options, speed);
    return { ...common, film, still: film.frameOf(film.shots.at(-1)!) };
  }
  const still = standalonePicture(indexed, options, transparent ? undefined : PALETTES.light.paper);
  return {
    ...common,
    still,
    svg: vector ? new Blob([toSvg(still, title, FONTS)], { type: 'image/svg+xml' }) : undefined,
    tikz: format === 'tikz' ? toTikz(still, title) : undefined,
  };
}
