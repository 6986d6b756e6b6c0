import { grouped } from '../../../core/numbers/digits.ts';
import type { Picture } from '../../../drawing/marks.ts';
import { cutIntoPages, fitToPages } from '../../../drawing/pages.ts';
import { centimetresOf, POINTS_A_CM, printed, type Paper } from '../../../drawing/paper.ts';
import type { PictureOffer } from '../../../store/pictures.ts';
import { LONGEST_SIDE } from './png.ts';
import type { StillFormat } from './settings.ts';

/** A little under TeX's longest length, and what pdflatex has memory for. */
const [TEX_POINTS, TEX_MARKS] = [16_000, 6_000];

/** An offered picture's pages, and the paper with the type size that fits them. */
export function printOffer(
  { draw }: PictureOffer,
  asked: Paper,
  transparent: boolean,
): { pages: Picture[]; paper: Paper } {
  const { pages, paper } = fitToPages(asked, (width, height) => {
    const picture = draw(width);
    return { pages: cutIntoPages({ ...picture, height: Math.ceil(picture.height) }, height) };
  });
  return { paper, pages: pages.map((page) => printed(page, paper, transparent)) };
}

/** Why a format cannot hold a picture, if it cannot. */
export function whyTooLarge({ width, height, marks }: Picture, paper: Paper, format: StillFormat): string | undefined {
  if (format === 'tikz' && marks.length > TEX_MARKS)
    return 'This picture has more parts than pdflatex can hold. Choose SVG, or fewer leaves.';
  // TikZ reads a coordinate as points before it applies the unit.
  if (format === 'tikz' && Math.max(height, centimetresOf(height, paper) * POINTS_A_CM) > TEX_POINTS)
    return 'This picture is taller than TeX allows. Choose a greater width or smaller type.';
  if (Math.max(width, height) <= LONGEST_SIDE) return undefined;
  return `A side would pass ${grouped(LONGEST_SIDE)} pixels. Choose a greater width.`;
}
