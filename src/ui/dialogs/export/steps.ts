// Chosen steps side by side, for a handout.
import { range, sum } from 'd3-array';
import { MATCHING } from '../../../core/indexed/matching.ts';
import { hasChoices, type Shown } from '../../../core/indexed/shown.ts';
import { InputError } from '../../../core/inputError.ts';
import { stretchesOf } from '../../../core/lists.ts';
import { blockAt } from '../../../core/tree/blocks.ts';
import { grouped, quoted } from '../../../core/words.ts';
import type { PartialLook } from '../../../drawing/look.ts';
import type { Picture, Size } from '../../../drawing/marks.ts';
import { TYPE_PIXELS } from '../../../drawing/paper.ts';
import { mainAreas } from '../../../drawing/projection/areas.ts';
import { sceneOf, type Scene } from '../../../drawing/scene.ts';
import { captioned, columnWidth, GUTTER, inRows, wrapped } from '../../../drawing/sheet.ts';
import { exportLook, extentOf, lookAtWidth, type StandaloneLook } from '../../../drawing/standalone.ts';
import { narrate } from '../../../text/narration.ts';

const MOST_STEPS_SHOWN = 12;
const MOST_NORMALISED_LEAVES = 40;
/** The most height that the words under a picture take. */
const WORDS_ROOM = 260;
/** The least height at which a picture has room for the working of a weak step. */
const WORKING_HEIGHT = 230;
/** The narrowest frame, and the share of its usual width at which a frame can still be read. */
const [LEAST_FRAME, TIGHT_SHARE] = [180, 0.8];

/** The last few steps up to the one on screen. */
export function usualSteps(step: number, last: number): string {
  const to = Math.min(Math.max(step, 3), last);
  return to <= 1 ? String(to) : `${Math.max(1, to - 2)}-${to}`;
}

/** Reads a list such as `1, 3-5`. */
export function readSteps(text: string, last: number): number[] {
  const steps = text
    .trim()
    .replace(/\s*(?:[-–]|to|\.\.)\s*/g, '-')
    .split(/[\s,;]+/)
    .flatMap((word) => {
      const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(word) ?? [];
      if (!(Number(from) <= Number(to)))
        throw new InputError(`List steps as in 1, 3-5. ${quoted(word)} is not a step or a range of them.`);
      if (Number(to) > last)
        throw new InputError(`The steps run from 0 to ${grouped(last)}, and ${quoted(to)} is past that.`);
      return range(Number(from), Math.min(Number(to), Number(from) + MOST_STEPS_SHOWN) + 1);
    });
  if (steps.length > MOST_STEPS_SHOWN) throw new InputError(`A figure takes up to ${MOST_STEPS_SHOWN} steps.`);
  return steps;
}

/** The blocks so far, with their elements renumbered from 1 in the same order. */
function normalisedText({ indexed: { blocks }, timeline }: Shown, step: number): string {
  const elements = blocks.order.slice(0, timeline.leavesAt(step) - 1).sort();
  const sets = range(1, step + 1).map((level) =>
    Array.from(blockAt(blocks, level), (gap) => elements.indexOf(gap) + 1),
  );
  return `Normalised: ${sets.map((set) => `{${set.join(', ')}}`).join(' ')}`;
}

export interface StepFrame {
  look: StandaloneLook;
  /** A heading, and then paragraphs. */
  words: string[];
}

/**
 * With `choices`, a step has two frames: the choice, and what grows from it. Played backwards, steps are counted from
 * the present.
 */
export function framesOf(
  shown: Shown,
  wanted: StandaloneLook,
  steps: number[],
  { choices, sentences }: { choices: boolean; sentences: boolean },
): StepFrame[] {
  const { indexed, timeline, bias } = shown;
  const frame = (step: number, beat: Shown['beat'], more: string[], look: StandaloneLook = {}): StepFrame => {
    const { heading, sentence } = narrate({ ...shown, step, beat }, wanted.shape === 1);
    return {
      look: { ...wanted, step, offer: undefined, lightStep: beat !== 'merge', ...look },
      words: [heading, ...more, ...(sentences ? [sentence] : [])],
    };
  };
  if (shown.beat === 'merge') return steps.map((back) => frame(timeline.steps - back, 'merge', []));
  const blocked = MATCHING[indexed.model].inGaps && wanted.withMatching && !wanted.shape;
  return steps.flatMap((step) => {
    const normalised = blocked && step > 0 && timeline.leavesAt(step) <= MOST_NORMALISED_LEAVES;
    const grown = frame(step, 'grow', normalised ? [normalisedText(shown, step)] : []);
    if (!choices || step === 0 || wanted.shape || !hasChoices(shown, step)) return grown;
    return [frame(step - 1, 'choose', [], { offer: { step, open: 1, lit: 1, bias } }), grown];
  });
}

/** The least width at which the widest of some frames can be read. */
export function frameWidth({ indexed }: Shown, frames: StepFrame[], longest: number): number {
  const widths = frames.map(({ look }) => {
    const { leaves, levels } = extentOf(indexed, look);
    const { leafLine, exportSizing } = mainAreas(indexed, { ...look, width: 0, height: 0 }).direction;
    if (indexed.names && !look.outline && (!leafLine.horizontal || leaves > 12))
      return exportLook(indexed, look, longest).width;
    const beside = look.withMatching && MATCHING[indexed.model].inGaps ? 110 : 50;
    const tree = exportSizing.stepWidth(leaves, levels, look.offer ? 23 : 17);
    return Math.min(Math.max(beside + tree, LEAST_FRAME) / (look.plot && look.withPlot ? 0.58 : 1), 600);
  });
  return Math.max(...widths);
}

interface Row {
  /** The frames, with their looks at one size and their words in lines. */
  cells: { look: PartialLook; lines: string[] }[];
  mostLines: number;
  height: number;
}

/**
 * Arranges the frames in as many columns as fit the page, aiming for a total height within `tallest`. With `tight`,
 * frames may be narrower than usual, and do not grow taller to use a column's spare width.
 */
function rowsOf(shown: Shown, frames: StepFrame[], page: Size, tallest: number, tight: boolean): Row[] {
  const { indexed } = shown;
  const usual = frameWidth(shown, frames, tallest);
  const least = tight ? Math.max(TIGHT_SHARE * usual, LEAST_FRAME) : usual;
  const fitting = Math.max(1, Math.min(Math.floor(page.width / least), frames.length));
  const count = Math.ceil(frames.length / fitting);
  // Of the ways to fill that many rows, this leaves the fewest holes.
  const columns = Math.ceil(frames.length / count);
  const width = columnWidth(page.width, columns);
  return range(count).map((row) => {
    const own = frames.slice(row * columns, (row + 1) * columns);
    const lines = own.map(({ words }) => words.flatMap((text) => wrapped(text, width, TYPE_PIXELS)));
    const mostLines = Math.max(...lines.map(({ length }) => length));
    const wordsHeight = captioned({ width, height: 0, marks: [] }, [], mostLines, TYPE_PIXELS).height;
    const most = Math.min(
      Math.max(Math.floor(tallest / count) - WORDS_ROOM, 400),
      Math.max(page.height - GUTTER - wordsHeight, WORKING_HEIGHT),
    );
    const looks = own.map(({ look }) => lookAtWidth(indexed, look, tight ? Math.min(width, least) : width, most));
    const height = Math.max(
      ...looks.map(({ height, offer }) =>
        offer && MATCHING[indexed.model].inGaps ? Math.max(height, WORKING_HEIGHT) : height,
      ),
    );
    const cells = own.map(({ look }, i) => ({
      look: { ...(tight ? lookAtWidth(indexed, look, width, height) : looks[i]), height },
      lines: lines[i],
    }));
    return { cells, mostLines, height: height + wordsHeight };
  });
}

/** The frames on pages of a size, set tightly where that saves a page. */
export function stepsPages(
  shown: Shown,
  frames: StepFrame[],
  page: Size,
  tallest: number,
): { pages: Picture[]; scenes: Scene[] } {
  const fitsAfter = (rows: Row[], row: Row): boolean =>
    sum([...rows, row], (one) => one.height + GUTTER) <= page.height;
  const laidOut = (tight: boolean): Row[][] => stretchesOf(rowsOf(shown, frames, page, tallest, tight), fitsAfter);
  const loose = laidOut(false);
  // A radial tree is never set tightly, as it would have no room for its levels.
  const { curved } = mainAreas(shown.indexed, { ...frames[0].look, width: 0, height: 0 }).direction;
  const tight = loose.length > 1 && !curved ? laidOut(true) : loose;
  const scenes: Scene[] = [];
  const draw = ({ cells, mostLines }: Row): Picture[] =>
    cells.map(({ look, lines }) => {
      scenes.push(sceneOf(shown.indexed, look));
      return captioned(scenes.at(-1)!, lines, mostLines, TYPE_PIXELS);
    });
  const pages = (tight.length < loose.length ? tight : loose).map((rows) => inRows(rows.map(draw), page.width));
  return { pages, scenes };
}
