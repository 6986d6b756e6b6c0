// A picture for print is laid out in pixels, as many as put its ordinary type at the chosen size on the chosen width.
import { lab, rgb } from 'd3-color';
import { boxOver, type Mark, type Picture } from './marks.ts';
import { PALETTES } from './palette.ts';

export interface Paper {
  /** In centimetres. */
  width: number;
  /** The most that fits a page, in centimetres. A size of the user's own has no such limit. */
  height?: number;
  /** The size of ordinary type, in points. */
  type: number;
  blackAndWhite: boolean;
}

/** The heights are those of a 16:9 slide, and of the text on A4 or Letter less a caption. */
export const PAPERS = {
  slide: { width: 30, height: 16.8, type: 14, blackAndWhite: false },
  column: { width: 8.5, height: 22, type: 8, blackAndWhite: false },
  page: { width: 16, height: 22, type: 9, blackAndWhite: false },
} satisfies Record<string, Paper>;

export const PAPER_LIMITS = { width: [5, 200], type: [5, 36] };

/** The size of ordinary type in a picture, in pixels. */
export const TYPE_PIXELS = 12;
export const POINTS_A_CM = 72 / 2.54;

/** The width to lay a picture out at. */
export function pixelsAcross({ width, type }: Paper): number {
  return Math.round((width * POINTS_A_CM * TYPE_PIXELS) / type);
}

/** The most height that a page has for a picture, in its pixels. */
export function pixelsDown(paper: Paper): number {
  return Math.floor(((paper.height ?? Infinity) * pixelsAcross(paper)) / paper.width);
}

/** How long some of a picture's pixels are in print. */
export function centimetresOf(pixels: number, { type }: Paper): number {
  return (pixels * type) / TYPE_PIXELS / POINTS_A_CM;
}

/** Ink and full colours turn black. Tints and greys, which tell lit from unlit and past from future, stay as light. */
function greyOf(colour: string): string {
  const { l, a, b } = lab(colour);
  return l < 20 || (l < 56 && Math.hypot(a, b) > 15) ? '#000000' : rgb(lab(l, 0, 0)).formatHex();
}

function inGrey(mark: Mark): Mark {
  return { ...mark, fill: mark.fill && greyOf(mark.fill), stroke: mark.stroke && greyOf(mark.stroke) };
}

/** A picture that was laid out at `pixelsAcross(paper)`, with its size in print, its colours and its ground. */
export function printed({ width, height, marks }: Picture, paper: Paper, transparent: boolean = false): Picture {
  const picture = { width, height, marks: paper.blackAndWhite ? marks.map(inGrey) : marks };
  const unit = (paper.width * POINTS_A_CM) / pixelsAcross(paper);
  return { ...(transparent ? picture : onPaper(picture, PALETTES.light.paper)), unit };
}

export function onPaper({ width, height, marks }: Picture, fill: string): Picture {
  return { width, height, marks: [boxOver({ width, height }, 0, { fill }), ...marks] };
}
