// The picture of Explore's tree: at one moment, as steps side by side, or as a film.
import { sum } from 'd3-array';
import { isGrowing, type Shown } from '../../../core/indexed/shown.ts';
import { isLarge, type Viewport } from '../../../core/indexed/sight.ts';
import { grouped, leaves } from '../../../core/words.ts';
import { clamp } from '../../../drawing/arithmetic.ts';
import { restingLook } from '../../../drawing/look.ts';
import { texLoad } from '../../../drawing/output/tikz.ts';
import { fitToPages } from '../../../drawing/pages.ts';
import { centimetresOf, PAPER_LIMITS, PAPERS, pixelsAcross, pixelsDown } from '../../../drawing/paper.ts';
import { sceneOf, type Scene } from '../../../drawing/scene.ts';
import { exportLook, lookAtWidth, type StandaloneLook } from '../../../drawing/standalone.ts';
import type { Options } from '../../../formats/links/options.ts';
import { stemOf } from '../../../store/stage/fileName.ts';
import { picksOf } from '../../../store/stage/hand.ts';
import { optionsOf, settled, shownOf, type StageState } from '../../../store/stage/state.ts';
import { treeTitle } from '../../../text/caption.ts';
import { filmOf } from './film.ts';
import { stillFileOf, svgFileOf, type Pages, type PictureFile, type PictureSettings } from './pictureFile.ts';
import { toGif } from './raster.ts';
import { framesOf, frameWidth, stepsPages } from './steps.ts';

/** The tree to export: what a stage shows, with the stage's drawing options. */
export interface ExportedTree {
  shown: Shown;
  options: Options;
  viewport?: Viewport;
  /** How many leaves each leaf is to become, in a weak tree's question. */
  picks?: number[];
  /** A file's name, before its extension. */
  stem: string;
}

export function exportedTreeOf(state: StageState): ExportedTree {
  const shown = shownOf(settled(state));
  const stem = stemOf(state.current!, shown);
  return { shown, options: optionsOf(state), viewport: state.sight.viewport, picks: picksOf(state), stem };
}

export function lookOfExportedTree({ shown, options, viewport, picks }: ExportedTree): StandaloneLook {
  const look = restingLook(shown, options);
  const offer = shown.beat === 'ask' ? { ...look.offer!, parts: picks } : undefined;
  return { ...look, viewport, offer, lightStep: look.lightStep && isGrowing(shown) };
}

/** Above these sizes a tree is exported as an outline, as the format or its viewers cannot cope with every line. */
const MAX_LINED_LEAVES = { svg: 10_000, tikz: 600, png: 600, gif: 600 };
/** The longest side, in the picture's own pixels. A larger PNG would have too few dots for its text. */
const MAX_SIDE = { svg: 30_000, tikz: 12_000, png: 4_000, gif: 1_200 };
/** The longest side in print. TeX's lengths end at 575 cm, and 32,767 of an SVG's pixels are 866 cm. */
const MAX_CENTIMETRES = { svg: 800, tikz: 500, png: Infinity, gif: Infinity };
/** An outline gains nothing from more pixels, and a tree cannot be laid out in fewer. */
const [MAX_OUTLINE_SIDE, LEAST_WIDTH] = [4_000, 180];

function nameCautions(scenes: Scene[]): string[] {
  const lost = new Set(scenes.flatMap(({ lostNames }) => [...lostNames]));
  const thinned = lost.has('thinned') ? 'Only some of the names have room. ' : '';
  const cut = lost.has('cut') ? 'Long names are cut short. ' : '';
  return lost.size > 0 ? [`${thinned}${cut}Newick holds them all.`] : [];
}

/** Draws the picture on the chosen paper, or on the nearest size at which no side exceeds `longest` pixels. */
function drawn(
  { shown }: ExportedTree,
  look: StandaloneLook,
  settings: PictureSettings,
  longest: number,
): Pages & { scenes: Scene[] } {
  const { indexed } = shown;
  const { format, steps, fitted, paper: asked } = settings;
  const pixel = centimetresOf(1, asked);
  const tallest = Math.floor(Math.min(longest, MAX_CENTIMETRES[format] / pixel));
  const widest = Math.min(tallest, PAPER_LIMITS.width[1] / pixel);
  const frames = steps && framesOf(shown, look, steps, settings);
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
  const height = Math.min(tallest, pixelsDown(paper));
  const picture = sceneOf(indexed, lookAtWidth(indexed, look, pixelsAcross(paper), height));
  return { paper, pages: [picture], scenes: [picture] };
}

export function treeFileOf(subject: ExportedTree, chosen: PictureSettings): PictureFile {
  const { format, steps, fitted } = chosen;
  const { blackAndWhite } = chosen.paper;
  const settings = fitted ? { ...chosen, paper: { ...PAPERS.page, height: undefined, blackAndWhite } } : chosen;
  const { shown, stem } = subject;
  const { indexed } = shown;
  const n = indexed.measures.leaves;
  const onScreen = lookOfExportedTree(subject);
  const lined = MAX_LINED_LEAVES[steps && isLarge(indexed) ? 'png' : format];
  const look = {
    ...onScreen,
    withAxis: settings.axis,
    withBands: settings.bands,
    withLeafNumbers: true,
    withMatching: settings.matching && !onScreen.shape,
    withPlot: settings.plot && !onScreen.shape,
    blackAndWhite: format !== 'gif' && blackAndWhite,
    // A file that could not hold every line gets the outline that the screen shows.
    outline: n > lined,
  };
  const soFar = shown.timeline.leavesAt(shown.step);
  const moment = steps ? ', step by step' : soFar < n ? `, when ${grouped(soFar)} of the leaves had appeared` : '';
  const title = treeTitle(indexed) + moment;
  const cautions = look.outline ? [`Past ${leaves(lined)}, this is an outline, with narrow clades as wedges.`] : [];
  if (format === 'gif') {
    const sized = exportLook(indexed, { ...look, step: Infinity, offer: undefined }, MAX_SIDE.gif);
    const film = filmOf(shown, sized, subject.options.speed, settings.sentences);
    cautions.push(...nameCautions([sceneOf(indexed, sized)]));
    if (film.skips) cautions.push('There are too many steps to show each one, so it skips some.');
    const still = film.frameOf(film.shots.at(shown.beat === 'merge' ? 0 : -1)!);
    const seconds = Math.ceil(sum(film.shots, ({ delay }) => delay) / 1000);
    const facts = `${grouped(still.width)} × ${grouped(still.height)} pixels · ${seconds} s`;
    const make: PictureFile['make'] = (turn) => toGif(film, turn);
    return { name: `${stem}.gif`, make, title, facts, cautions, still, svg: svgFileOf(still, title), film };
  }

  let made = drawn(subject, look, settings, Math.min(MAX_SIDE[format], look.outline ? MAX_OUTLINE_SIDE : Infinity));
  const overloaded = (): boolean => format === 'tikz' && made.pages.some((page) => texLoad(page) > 1);
  for (let longest = MAX_OUTLINE_SIDE; overloaded() && longest > LEAST_WIDTH; longest *= 0.6) {
    cautions[0] = 'More detail would pass TeX’s memory, so this is an outline, with narrow clades as wedges.';
    made = drawn(subject, { ...look, outline: true }, settings, longest);
  }
  const names = nameCautions(made.scenes);
  cautions.push(...names);
  const { width, type } = made.paper;
  const bound = width < settings.paper.width ? 'most' : 'least';
  if (!fitted && width !== settings.paper.width)
    cautions.push(`With ${type} pt type, this picture is ${width} cm wide at ${bound}.`);
  const file = stillFileOf({ title, stem: steps ? `${stem}-steps` : stem, cautions }, made, settings);
  return { ...file, cramped: names.length > 0 && !fitted && !look.outline };
}
