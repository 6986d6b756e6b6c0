import sans from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline';
import serif from '@fontsource-variable/source-serif-4/files/source-serif-4-latin-wght-normal.woff2?inline';
import { grouped } from '../../core/errors.ts';
import { allowsLargerCanvas, SURE_PIXELS } from '../../drawing/output/canvasRoom.ts';
import { toSvg } from '../../drawing/output/svgFile.ts';
import { toTikz } from '../../drawing/output/tikz.ts';
import { PALETTES } from '../../drawing/palette.ts';
import { fitted, losesNames, sheetOf, type Sheet } from '../../drawing/sheet.ts';
import { isLarge } from '../../drawing/view.ts';
import { treeTitle } from '../../formats/caption.ts';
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

export interface Picture {
  title: string;
  sheet: Sheet;
  losesNames: boolean;
  /** The sheet as SVG, for the formats that hold every line. */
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

export function pictureOf(subject: Subject, { format, matching, transparent, speed }: Choices): Picture {
  const { specimen, look } = subject;
  const n = specimen.measures.leaves;
  const vector = format === 'svg' || format === 'tikz';
  const outline = !vector && isLarge(specimen);
  const options = fitted(specimen, { ...look, matching: matching && !look.shape, outline }, MAX_WIDTH[format]);
  const moment = subject.leaves < n ? `, when ${grouped(subject.leaves)} of the leaves had appeared` : '';
  const title = treeTitle(specimen) + moment;
  const common = { title, losesNames: losesNames(specimen, options) };
  if (format === 'gif') {
    const film = filmOf(specimen, options, speed);
    return { ...common, film, sheet: film.frameOf(film.shots.at(-1)!) };
  }
  const sheet = sheetOf(specimen, options, transparent ? undefined : PALETTES.light.paper);
  return {
    ...common,
    sheet,
    svg: vector ? new Blob([toSvg(sheet, title, FONTS)], { type: 'image/svg+xml' }) : undefined,
    tikz: format === 'tikz' ? toTikz(sheet, title) : undefined,
  };
}
