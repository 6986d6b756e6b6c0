// A picture's pages as a file, with all that the dialog says about that file.
import sans from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline';
import serif from '@fontsource-variable/source-serif-4/files/source-serif-4-latin-wght-normal.woff2?inline';
import { grouped } from '../../../core/words.ts';
import type { Picture } from '../../../drawing/marks.ts';
import { toSvg } from '../../../drawing/output/svgFile.ts';
import { missingGlyphs } from '../../../drawing/output/texText.ts';
import { toTikz } from '../../../drawing/output/tikz.ts';
import { cutIntoPages, fitToPages } from '../../../drawing/pages.ts';
import { centimetresOf, POINTS_A_CM, printed, type Paper } from '../../../drawing/paper.ts';
import type { PictureOffer } from '../../../store/pictures.ts';
import type { Film } from './film.ts';
import type { Output } from './Panel.tsx';
import { LONGEST_SIDE, resolutionOf, toPng, type Resolution } from './raster.ts';
import type { ExportSettings, StillFormat } from './settings.ts';

const FONTS = { 'Inter Variable': sans, 'Source Serif 4 Variable': serif };
/** A little under TeX's longest length, and what pdflatex has memory for. */
const [TEX_POINTS, TEX_MARKS] = [16_000, 6_000];

export type PictureFormat = StillFormat | 'gif';

export interface PictureSettings extends ExportSettings {
  format: PictureFormat;
  /** The steps to set side by side, if the picture is not of one moment. */
  steps?: number[];
  /** The page to make, from 0, where the picture takes several. */
  page?: number;
}

/** A picture's pages, and the paper with the type size that fits them. */
export interface Pages {
  pages: Picture[];
  paper: Paper;
}

export interface PictureFile extends Output {
  title: string;
  /** Its size, in a few words. */
  facts: string;
  /** Warnings about what the picture leaves out, or how it differs from the settings. */
  cautions: string[];
  /** Why the format cannot hold the picture, if it cannot. */
  refusal?: string;
  still: Picture;
  /** The still as SVG, which is also the preview of every other format. */
  svg: Blob;
  /** The page that `still` shows, from 0, the number of pages, and their paper. An animation has none of these. */
  page?: number;
  pages?: number;
  paper?: Paper;
  /** Whether more width might show more of the names. */
  cramped?: boolean;
  tikz?: string;
  png?: Resolution;
  film?: Film;
}

export function svgFileOf(picture: Picture, title: string): Blob {
  return new Blob([toSvg(picture, title, FONTS)], { type: 'image/svg+xml' });
}

function glyphCautions({ marks }: Picture): string[] {
  const missing = missingGlyphs(marks.map((mark) => (mark.kind === 'text' ? mark.text : '')));
  const listed = missing.slice(0, 8).join(' ') + (missing.length > 8 ? ' …' : '');
  return listed ? [`pdflatex lacks some characters, and prints “?” for them: ${listed}. SVG shows them.`] : [];
}

/** The chosen page as SVG, PNG or TikZ. */
export function stillFileOf(
  { title, stem, cautions: given }: { title: string; stem: string; cautions: string[] },
  { pages, paper }: Pages,
  settings: PictureSettings,
): PictureFile {
  const { format } = settings;
  const page = Math.min(settings.page ?? 0, pages.length - 1);
  const still = printed(pages[page], paper, settings.transparent);
  const png = format === 'png' ? resolutionOf(still, settings.dpi) : undefined;
  const tikz = format === 'tikz' ? toTikz(still, title) : undefined;
  // A LaTeX document's font is most often a serif, so the preview of TikZ has one.
  const marks = tikz ? still.marks.map((mark) => ({ ...mark, serif: true })) : still.marks;
  const svg = svgFileOf({ ...still, marks }, title);
  const text = tikz ? new Blob([tikz], { type: 'application/x-tex' }) : svg;
  const make: Output['make'] = () => (png ? toPng(still, png) : text);
  const name = `${stem}${pages.length > 1 ? `-page-${page + 1}-of-${pages.length}` : ''}.${tikz ? 'tex' : format}`;

  const cautions = [...given, ...(png?.cautions ?? []), ...(tikz ? glyphCautions(still) : [])];
  if (paper.type < settings.paper.type) cautions.push(`To fit the page, the type is ${paper.type} pt.`);
  if (pages.length > 1) cautions.push(`This takes ${pages.length} pages. Save each as a file of its own.`);
  const pixels = png ? `${grouped(png.width)} × ${grouped(png.height)} pixels at ${png.dpi} dpi · ` : '';
  const sides = [still.width, still.height].map((side) => Number(((side * still.unit!) / POINTS_A_CM).toFixed(1)));
  const facts = `${pixels}${sides.join(' × ')} cm, ${paper.type} pt type`;
  return { name, make, title, facts, cautions, still, svg, page, pages: pages.length, paper, tikz, png };
}

export function pagesOfOffer({ draw }: PictureOffer, paper: Paper): Pages {
  return fitToPages(paper, (width, height) => {
    const picture = draw(width);
    return { pages: cutIntoPages({ ...picture, height: Math.ceil(picture.height) }, height) };
  });
}

/** Why a format cannot hold a picture, if it cannot. */
export function whyTooLarge(
  { width, height, marks }: Picture,
  paper: Paper,
  format: PictureFormat,
): string | undefined {
  if (format === 'tikz' && marks.length > TEX_MARKS)
    return 'This picture has more parts than pdflatex can hold. Choose SVG, or fewer leaves.';
  // TikZ reads a coordinate as points before it applies the unit.
  if (format === 'tikz' && Math.max(height, centimetresOf(height, paper) * POINTS_A_CM) > TEX_POINTS)
    return 'This picture is taller than TeX allows. Choose a greater width or smaller type.';
  if (Math.max(width, height) <= LONGEST_SIDE) return undefined;
  return `A side would pass ${grouped(LONGEST_SIDE)} pixels. Choose a greater width.`;
}

/** A tree is simplified until it fits its format. An offered picture cannot be, so it may be refused. */
export function offerFileOf(
  { title, file: stem, caution }: PictureOffer,
  made: Pages,
  settings: PictureSettings,
): PictureFile {
  const file = stillFileOf({ title, stem, cautions: caution ? [caution] : [] }, made, settings);
  return { ...file, refusal: whyTooLarge(file.still, made.paper, settings.format) };
}
