import sans from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline';
import serif from '@fontsource-variable/source-serif-4/files/source-serif-4-latin-wght-normal.woff2?inline';
import { isLarge } from '../../../core/indexed/sight.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import type { Picture } from '../../../drawing/marks.ts';
import { allowsLargerCanvas, SURE_PIXELS } from '../../../drawing/output/canvasRoom.ts';
import { toSvg } from '../../../drawing/output/svgFile.ts';
import { toTikz } from '../../../drawing/output/tikz.ts';
import { PALETTES } from '../../../drawing/palette.ts';
import { sceneOf } from '../../../drawing/scene.ts';
import { onPaper } from '../../../drawing/paper.ts';
import { exportLook, losesNames } from '../../../drawing/standalone.ts';
import { treeTitle } from '../../../text/caption.ts';
import { filmOf, type Film } from './film.ts';
import { stepsPicture } from './steps.ts';
import { lookOfSubject, type Subject } from './subject.ts';

export type PictureFormat = 'svg' | 'png' | 'tikz' | 'gif';

/** Past these sizes, every line is more than a format's readers or its pixels can take. */
export const MAX_LINED_LEAVES = { svg: 10_000, tikz: 600, png: 600, gif: 600 };
/** Four times a PNG's width is about the longest side that browsers give a canvas. */
const MAX_SIDE = { svg: Infinity, tikz: Infinity, png: 4_000, gif: 1_200 };
const MAX_PNG_PIXELS = 64_000_000;

/** The most pixels that a PNG may have here. Asking the browser takes memory, so it is asked only when it matters. */
export function pngLimit(wanted: number): number {
  return wanted > SURE_PIXELS && !allowsLargerCanvas() ? SURE_PIXELS : MAX_PNG_PIXELS;
}

export const FONTS = { 'Inter Variable': sans, 'Source Serif 4 Variable': serif };

export interface PictureFile {
  title: string;
  still: Picture;
  losesNames: boolean;
  outline: boolean;
  /** The still as SVG, for the formats that hold every line. */
  svg?: Blob;
  tikz?: string;
  film?: Film;
}

interface Choices {
  format: PictureFormat;
  matching: boolean;
  transparent: boolean;
  /** The steps to set side by side, if the picture is not of one moment. */
  steps?: number[];
  choices?: boolean;
}

export function pictureFileOf(
  subject: Subject,
  { format, matching, transparent, steps, choices = false }: Choices,
): PictureFile {
  const { shown } = subject;
  const { indexed } = shown;
  const look = lookOfSubject(subject);
  const leaves = shown.timeline.leavesAt(shown.step);
  const n = indexed.measures.leaves;
  const vector = format === 'svg' || format === 'tikz';
  // A file that could not hold every line gets the outline that the screen shows.
  const outline = n > MAX_LINED_LEAVES[format] || (steps !== undefined && isLarge(indexed));
  const wanted = { ...look, withMatching: matching && !look.shape, outline };
  const options = exportLook(indexed, wanted, MAX_SIDE[format]);
  const moment = steps ? ', step by step' : leaves < n ? `, when ${grouped(leaves)} of the leaves had appeared` : '';
  const title = treeTitle(indexed) + moment;
  const common = { title, outline, losesNames: !steps && losesNames(indexed, options) };
  if (format === 'gif') {
    const film = filmOf(shown, options, subject.options.speed);
    return { ...common, film, still: film.frameOf(film.shots.at(-1)!) };
  }
  const still = onPaper(
    steps ? stepsPicture(shown, wanted, steps, choices) : sceneOf(indexed, options),
    transparent ? undefined : PALETTES.light.paper,
  );
  return {
    ...common,
    still,
    svg: vector ? new Blob([toSvg(still, title, FONTS)], { type: 'image/svg+xml' }) : undefined,
    tikz: format === 'tikz' ? toTikz(still, title) : undefined,
  };
}
