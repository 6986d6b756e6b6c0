import type { IndexedTree } from '../core/indexed/indexedTree.ts';
import type { Clade } from '../core/indexed/relatives.ts';
import { gapNumber, timelineOf, type Timeline } from '../core/indexed/shown.ts';
import { isLarge, wholeTree } from '../core/indexed/sight.ts';
import { gapsOfPart, gapsOfStep, type GapSet } from '../core/indexed/treePart.ts';
import { lensOf, type Lens } from '../statistics/shared/lens.ts';
import { between, clamp } from './arithmetic.ts';
import { levelScale, timeAxisOf, type TimeAxis } from './layout/timeAxis.ts';
import type { Look, Offer } from './look.ts';
import { levelColour, mix, PALETTES, shadeAt, type Palette } from './palette.ts';

/** The choices on offer, with how far the step that follows them has grown. */
export type OpenOffer = Offer & { grown: number };

/** A tree at one moment of its evolution: what has appeared, when, in what colour, and what is lit. */
export interface Moment {
  indexed: IndexedTree;
  look: Look;
  palette: Palette;
  timeline: Timeline;
  clade: Clade;
  step: number;
  /** The step with a fraction, while one is being drawn. */
  time: number;
  timeAxis: TimeAxis;
  offer?: OpenOffer;
  /** How much of their room the choices take, from 0 to 1. They give it up as their step grows. */
  opening: number;
  lens?: Lens;
  /** The second lens, which is lit only beside a first. */
  against?: Lens;
  lit?: GapSet;
  colour(level: number): string;
  /** How far a gap has appeared, from 0 to 1. */
  presence(gap: number): number;
  /** The number that a gap is shown with. */
  numberOf(gap: number): number;
  /** How much of its room a gap takes, from 0 to 1. */
  room(presence: number): number;
  isLit(level: number, firstGap: number, lastGap?: number): boolean;
}

function offerAt(time: number, { offer, outline }: Look): OpenOffer | undefined {
  const grown = offer ? time - (offer.step - 1) : 0;
  if (!offer || outline || Math.abs(grown) >= 1) return undefined;
  // Choices open only as the step before them comes to rest.
  return { ...offer, open: offer.open * Math.min(1, 1 + grown), grown: Math.max(grown, 0) };
}

/** Up to this many leaves, every node has its level, however little room there is. */
export const MOST_LEAVES_WITH_LEVELS = 40;

/** The pixels that a node and a numbered leaf under it need between them. */
const TAIL_PIXELS = 23;

function coloursOf(indexed: IndexedTree, look: Look): Moment['colour'] {
  const palette = PALETTES[look.theme];
  const shade = levelScale([1, Math.max(indexed.measures.levels, 2)], look.log);
  const numbered = indexed.measures.leaves <= MOST_LEAVES_WITH_LEVELS;
  const axisTells = look.depth === 0 && (look.withAxis || look.withBands);
  // In black and white, a level that no number or axis tells goes from black to grey.
  if (look.blackAndWhite && !numbered && !axisTells) return (level) => mix('#303030', '#909090', shade(level));
  const coarse = look.lowDetail && !numbered;
  if (isLarge(indexed)) return (level) => shadeAt(palette, shade(level), coarse);
  return (level) => levelColour(palette, level, coarse);
}

/** `length` is how many pixels the time axis has. */
export function momentOf(indexed: IndexedTree, look: Look, length: number = Infinity): Moment {
  const timeline = timelineOf(indexed, look.byNode);
  const step = Math.min(look.step, timeline.steps);
  const time = Math.min(look.time ?? step, timeline.steps);
  const [before, after] = [Math.floor(time), Math.ceil(time)].map(timeline.levelAt);
  const clade = look.clade ?? wholeTree(indexed);
  const offer = offerAt(time, look);
  const lights = look.lightStep && !look.lens && look.shape < 0.5 && !(offer && offer.open > 0 && offer.step > step);
  const litStep = lights ? gapsOfStep(indexed, timeline, step) : undefined;
  const lit = look.pointed ? gapsOfPart(indexed, look.pointed) : litStep;
  const levelsSoFar = between(between(before, after, time % 1), indexed.measures.levels, look.future);
  // A block's gaps are counted from the moment that the block is shown.
  const numbered = offer?.open && !offer.parts ? offer.step : Math.ceil(time);
  const numbering = { indexed, timeline, step: Math.min(numbered, timeline.steps), asked: look.asked };
  const shown = { indexed, timeline, step: Math.ceil(time), beat: 'grow', clade: look.clade } as const;
  const lens = look.lens && lensOf(shown, look.lens);
  const against = lens && look.against && lensOf(shown, look.against);
  return {
    indexed,
    look,
    palette: PALETTES[look.theme],
    timeline,
    clade,
    step,
    time,
    offer,
    opening: offer ? offer.open * (1 - offer.grown) : 0,
    lit,
    // Beside a second lens, the first one's reading of the matching object would pass for something counted.
    lens: against ? { ...lens, groups: [] } : lens,
    against,
    timeAxis: timeAxisOf(indexed, look, clade, levelsSoFar, clamp(TAIL_PIXELS / length, 0.08, 0.25)),
    colour: coloursOf(indexed, look),
    presence(gap) {
      const level = indexed.tree.gaps[gap];
      if (level < before || level > after) return Number(level < before);
      return clamp(time + 1 - timeline.stepOfGap(gap), 0, 1);
    },
    numberOf: (gap) => gapNumber(numbering, gap),
    room: (presence) => Math.max(presence, look.future),
    isLit: (level, firstGap, lastGap = firstGap) => lit?.level === level && firstGap <= lit.to && lastGap >= lit.from,
  };
}
