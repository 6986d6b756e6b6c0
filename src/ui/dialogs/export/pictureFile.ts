import sans from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline';
import serif from '@fontsource-variable/source-serif-4/files/source-serif-4-latin-wght-normal.woff2?inline';
import { isLarge } from '../../../core/indexed/sight.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import { clamp } from '../../../drawing/arithmetic.ts';
import type { Picture } from '../../../drawing/marks.ts';
import { toSvg } from '../../../drawing/output/svgFile.ts';
import { missingGlyphs } from '../../../drawing/output/texText.ts';
import { texLoad, toTikz } from '../../../drawing/output/tikz.ts';
import { fitToPages } from '../../../drawing/pages.ts';
import {
  centimetresOf,
  PAPER_LIMITS,
  PAPERS,
  pixelsAcross,
  pixelsDown,
  POINTS_A_CM,
  printed,
  type Paper,
} from '../../../drawing/paper.ts';
import { sceneOf, type Scene } from '../../../drawing/scene.ts';
import { exportLook, lookAtWidth, type StandaloneLook } from '../../../drawing/standalone.ts';
import { treeTitle } from '../../../text/caption.ts';
import { leaves } from '../../../text/words.ts';
import { filmOf, type Film } from './film.ts';
import { resolutionOf, type Resolution } from './png.ts';
import { toGif, toPng } from './raster.ts';
import type { ExportSettings } from './settings.ts';
import { framesOf, frameWidth, stepsPages } from './steps.ts';
import { lookOfExportedTree, type ExportedTree } from './subject.ts';
import type { Output } from './useSave.ts';

export type PictureFormat = 'svg' | 'png' | 'tikz' | 'gif';

/** Above these sizes a tree is exported as an outline, as the format or its viewers cannot cope with every line. */
const MAX_LINED_LEAVES = { svg: 10_000, tikz: 600, png: 600, gif: 600 };
/** The longest side, in the picture's own pixels. A larger PNG would have too few dots for its text. */
const MAX_SIDE = { svg: 30_000, tikz: 12_000, png: 4_000, gif: 1_200 };
/** The longest side in print. TeX's lengths end at 575 cm, and 32,767 of an SVG's pixels are 866 cm. */
const MAX_CENTIMETRES = { svg: 800, tikz: 500, png: Infinity, gif: Infinity };
/** An outline gains nothing from more pixels, and a tree cannot be laid out in fewer. */
const [MAX_OUTLINE_SIDE, LEAST_WIDTH] = [4_000, 180];

const FONTS = { 'Inter Variable': sans, 'Source Serif 4 Variable': serif };

export function svgFileOf(picture: Picture, title: string): Blob {
  return new Blob([toSvg(picture, title, FONTS)], { type: 'image/svg+xml' });
}

export function glyphCautions({ marks }: Picture): string[] {
  const missing = missingGlyphs(marks.map((mark) => (mark.kind === 'text' ? mark.text : '')));
  const listed = missing.slice(0, 8).join(' ') + (missing.length > 8 ? ' …' : '');
  return listed ? [`pdflatex lacks some characters, and prints “?” for them: ${listed}. SVG shows them.`] : [];
}

/** Says how a picture was fitted to its page. */
export function pageCautions(asked: Paper, used: Paper, pages: number): string[] {
  return [
    ...(used.type < asked.type ? [`To fit the page, the type is ${used.type} pt.`] : []),
    ...(pages > 1 ? [`This takes ${pages} pages. Save each as a file of its own.`] : []),
  ];
}

/** A printed picture's size, as its file states it. */
export function printedSizeText({ still: { width, height, unit }, png }: Pick<PictureFile, 'still' | 'png'>): string {
  const sides = [width, height].map((side) => Number(((side * unit!) / POINTS_A_CM).toFixed(1)));
  const size = `${sides.join(' × ')} cm`;
  return png ? `${grouped(png.width)} × ${grouped(png.height)} pixels at ${png.dpi} dpi · ${size}` : size;
}

export interface PictureFile {
  title: string;
  still: Picture;
  /** The number, from 0, of the page that `still` shows, and the number of pages. */
  page: number;
  pages: number;
  /** The paper that the picture was made for. An animation has none. */
  paper?: Paper;
  /** Warnings about what the picture leaves out, or how it differs from the settings. */
  cautions: string[];
  /** Whether more width might show more of the names. */
  cramped?: boolean;
  /** The still as SVG, for the formats that hold every line. */
  svg?: Blob;
  tikz?: string;
  png?: Resolution;
  film?: Film;
}

export interface PictureSettings extends Pick<
  ExportSettings,
  'paper' | 'fitted' | 'axis' | 'bands' | 'matching' | 'plot' | 'sentences' | 'choices' | 'transparent' | 'dpi'
> {
  format: PictureFormat;
  /** The steps to set side by side, if the picture is not of one moment. */
  steps?: number[];
  /** The page to make, from 0, where the steps take several. */
  page?: number;
}

function nameCautions(scenes: Scene[]): string[] {
  const lost = new Set(scenes.flatMap(({ lostNames }) => [...lostNames]));
  const what = [
    lost.has('thinned') && 'Only some of the names have room.',
    lost.has('cut') && 'Long names are cut short.',
  ];
  return lost.size > 0 ? [[...what, 'Newick holds them all.'].filter(Boolean).join(' ')] : [];
}

/** Draws the picture on the chosen paper, or on the nearest size at which no side exceeds `longest` pixels. */
function drawn(
  { shown }: ExportedTree,
  look: StandaloneLook,
  choices: PictureSettings,
  longest: number,
): { pages: Picture[]; scenes: Scene[]; paper: Paper } {
  const { indexed } = shown;
  const { format, steps, fitted } = choices;
  const asked = fitted
    ? { ...PAPERS.page, height: undefined, blackAndWhite: choices.paper.blackAndWhite }
    : choices.paper;
  const pixel = centimetresOf(1, asked);
  const tallest = Math.floor(Math.min(longest, MAX_CENTIMETRES[format] / pixel));
  const widest = Math.min(tallest, PAPER_LIMITS.width[1] / pixel);
  const frames = steps && framesOf(shown, look, steps, choices);
  const needed = (): number =>
    frames ? frameWidth(shown, frames, widest) + 2 : exportLook(indexed, look, widest).width;
  const wanted = fitted ? Math.max(asked.width, Math.ceil(needed() * pixel)) : asked.width;
  const most = Math.floor(10 * widest * pixel + 1e-6) / 10;
  const paper = { ...asked, width: clamp(wanted, Math.ceil(10 * LEAST_WIDTH * pixel) / 10, most) };
  // Steps that would run past the longest page get more columns.
  const longestPage = Math.min(MAX_SIDE.tikz, MAX_CENTIMETRES[format] / pixel);
  while (frames) {
    const made = fitToPages(paper, (width, height) => stepsPages(shown, frames, { width, height }, tallest));
    if (made.pages[0].height <= longestPage || paper.width === most) return made;
    paper.width = Math.min(Math.ceil(1.3 * paper.width), most);
  }
  const picture = sceneOf(
    indexed,
    lookAtWidth(indexed, look, pixelsAcross(paper), Math.min(tallest, pixelsDown(paper))),
  );
  return { paper, pages: [picture], scenes: [picture] };
}

export function pictureFileOf(subject: ExportedTree, choices: PictureSettings): PictureFile {
  const { format, steps, fitted } = choices;
  const { shown } = subject;
  const { indexed } = shown;
  const n = indexed.measures.leaves;
  const onScreen = lookOfExportedTree(subject);
  const lined = MAX_LINED_LEAVES[steps && isLarge(indexed) ? 'png' : format];
  const look = {
    ...onScreen,
    withAxis: choices.axis,
    withBands: choices.bands,
    withLeafNumbers: true,
    withMatching: choices.matching && !onScreen.shape,
    withPlot: choices.plot && !onScreen.shape,
    blackAndWhite: format !== 'gif' && choices.paper.blackAndWhite,
    // A file that could not hold every line gets the outline that the screen shows.
    outline: n > lined,
  };
  const soFar = shown.timeline.leavesAt(shown.step);
  const moment = steps ? ', step by step' : soFar < n ? `, when ${grouped(soFar)} of the leaves had appeared` : '';
  const title = treeTitle(indexed) + moment;
  const cautions = look.outline ? [`Past ${leaves(lined)}, this is an outline, with narrow clades as wedges.`] : [];
  if (format === 'gif') {
    const sized = exportLook(indexed, { ...look, step: Infinity, offer: undefined }, MAX_SIDE.gif);
    const film = filmOf(shown, sized, subject.options.speed, choices.sentences);
    cautions.push(...nameCautions([sceneOf(indexed, sized)]));
    if (film.skips) cautions.push('There are too many steps to show each one, so it skips some.');
    return {
      title,
      cautions,
      page: 0,
      pages: 1,
      film,
      still: film.frameOf(film.shots.at(shown.beat === 'merge' ? 0 : -1)!),
    };
  }

  let longest = Math.min(MAX_SIDE[format], look.outline ? MAX_OUTLINE_SIDE : Infinity);
  let { pages, scenes, paper } = drawn(subject, look, choices, longest);
  const overloaded = (): boolean => pages.some((page) => texLoad(page) > 1);
  if (format === 'tikz' && overloaded()) {
    cautions[0] = 'More detail would pass TeX’s memory, so this is an outline, with narrow clades as wedges.';
    for (longest = MAX_OUTLINE_SIDE; overloaded() && longest > LEAST_WIDTH; longest *= 0.6)
      ({ pages, scenes, paper } = drawn(subject, { ...look, outline: true }, choices, longest));
  }
  const page = Math.min(choices.page ?? 0, pages.length - 1);
  const picture = pages[page];
  if (!fitted) cautions.push(...pageCautions(choices.paper, paper, pages.length));
  const names = nameCautions(scenes);
  cautions.push(...names);
  if (!fitted && paper.width !== choices.paper.width)
    cautions.push(
      `With ${paper.type} pt type, this picture is ${paper.width} cm wide at ${paper.width < choices.paper.width ? 'most' : 'least'}.`,
    );
  if (format === 'tikz') cautions.push(...glyphCautions(picture));

  const still = printed(picture, paper, choices.transparent);
  const png = format === 'png' ? resolutionOf(still, choices.dpi) : undefined;
  cautions.push(...(png?.cautions ?? []));
  // A LaTeX document's font is most often a serif, so the preview of TikZ has one.
  const previewed =
    format === 'tikz' ? { ...still, marks: still.marks.map((mark) => ({ ...mark, serif: true })) } : still;
  return {
    title,
    still,
    page,
    pages: pages.length,
    png,
    paper,
    cautions,
    cramped: names.length > 0 && !fitted && !look.outline,
    svg: format === 'png' ? undefined : svgFileOf(previewed, title),
    tikz: format === 'tikz' ? toTikz(still, title) : undefined,
  };
}

/** The file to save: the film, the TikZ or the SVG, whichever there is first, and otherwise a PNG. */
export function outputOf(
  { still, page, pages, svg, tikz, png, film }: Omit<PictureFile, 'title' | 'cautions'>,
  name: string,
): Output {
  const stem = pages > 1 ? `${name}-page-${page + 1}-of-${pages}` : name;
  if (film) return { name: `${stem}.gif`, make: (report, signal) => toGif(film, report, signal) };
  if (tikz) return { name: `${stem}.tex`, make: () => new Blob([tikz], { type: 'application/x-tex' }) };
  return svg ? { name: `${stem}.svg`, make: () => svg } : { name: `${stem}.png`, make: () => toPng(still, png!) };
}
