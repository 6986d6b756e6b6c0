import { grouped } from '../../../core/numbers/digits.ts';
import type { Picture } from '../../../drawing/marks.ts';
import { centimetresOf, pixelsAcross, POINTS_A_CM, printed, type Paper } from '../../../drawing/paper.ts';
import type { PictureOffer } from '../../../store/pictures.ts';
import type { StillFormat } from './settings.ts';

/** A little under TeX's longest length, the longest side that browsers draw, and what pdflatex has memory for. */
const [TEX_POINTS, MOST_PIXELS, TEX_MARKS] = [16_000, 32_000, 6_000];

export function printOffer({ draw }: PictureOffer, paper: Paper, transparent: boolean): Picture {
  const picture = draw(pixelsAcross(paper));
  return printed({ ...picture, height: Math.ceil(picture.height) }, paper, transparent);
}

/** Why a format cannot hold a picture, if it cannot. */
export function tooLarge(
  { width, height, marks }: Picture,
  paper: Paper,
  format: StillFormat,
  scale: number,
): string | undefined {
  if (format === 'tikz' && marks.length > TEX_MARKS)
    return 'This picture has more parts than pdflatex can hold. Choose SVG, or fewer leaves.';
  // TikZ reads a coordinate as points before it applies the unit.
  if (format === 'tikz' && Math.max(height, centimetresOf(height, paper) * POINTS_A_CM) > TEX_POINTS)
    return 'This picture is taller than TeX allows. Choose a greater width or smaller type.';
  if (Math.max(width, height) * scale <= MOST_PIXELS) return undefined;
  return `A side would pass ${grouped(MOST_PIXELS)} pixels. Choose a greater width${scale > 1 ? ' or a smaller scale' : ''}.`;
}
