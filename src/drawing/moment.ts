import type { IndexedTree } from '../core/indexed/indexedTree.ts';
import { timelineOf, type Timeline } from '../core/indexed/timeline.ts';
import { gapsOfPart, gapsOfStep, stepOfPart, type GapSet, type TreePart } from '../core/indexed/treePart.ts';
import { clamp } from './arithmetic.ts';
import { levelScale } from './layout/timeAxis.ts';
import type { Look } from './look.ts';
import { PALETTES, type Palette } from './palette.ts';

/** A tree at one moment of its evolution: what has appeared, when, in what colour, and what is lit. */
export interface Moment {
  indexed: IndexedTree;
  look: Look;
  palette: Palette;
  timeline: Timeline;
  step: number;
  /** 1 where parts that have yet to appear keep their room. An outline always keeps it. */
  future: number;
  levels: [number, number];
  lit?: GapSet;
  timeOf(level: number): number;
  colour(level: number): string;
  /** How far a part has appeared, from 0 to 1. */
  presence(part: TreePart): number;
  /** How much of its room a part takes, from 0 to 1. */
  room(presence: number): number;
  isLit(level: number, firstGap: number, lastGap?: number): boolean;
}

/** `lastTime` is the time of the last level, a little before that of the leaves. */
export function momentOf(indexed: IndexedTree, look: Look, lastTime: number): Moment {
  const palette = PALETTES[look.theme];
  const timeline = timelineOf(indexed, look.byNode);
  const step = Math.min(look.step, timeline.steps);
  const time = Math.min(look.time ?? step, timeline.steps);
  const future = look.outline ? 1 : look.future;
  const all: [number, number] = [1, Math.max(indexed.measures.levels, 1)];
  const levels = look.levels ?? all;
  const ofStep = look.lightStep && look.shape < 0.5 ? gapsOfStep(indexed, timeline, step) : undefined;
  const lit = look.pointed ? gapsOfPart(indexed, look.pointed) : ofStep;
  const shade = levelScale(all, look.log);
  const shades = palette.levels.length - 1;
  return {
    indexed,
    look,
    palette,
    timeline,
    step,
    future,
    levels,
    lit,
    timeOf: levelScale(levels, look.log, lastTime),
    colour: (level) => palette.levels[Math.round(shades * clamp(shade(level || 1), 0, 1))],
    presence: (part) => (time === timeline.steps ? 1 : clamp(time + 1 - stepOfPart(indexed, timeline, part), 0, 1)),
    room: (presence) => Math.max(presence, future),
    isLit: (level, firstGap, lastGap = firstGap) => lit?.level === level && firstGap <= lit.to && lastGap >= lit.from,
  };
}
