import type { IndexedTree } from '../core/indexed/indexedTree.ts';
import { timelineOf, type Timeline } from '../core/indexed/timeline.ts';
import { gapsOfPart, gapsOfStep, stepOfPart, type GapSet, type TreePart } from '../core/indexed/treePart.ts';
import { between, clamp } from './arithmetic.ts';
import type { Look } from './look.ts';
import type { Target } from './marks.ts';
import { PALETTES, type Palette } from './palette.ts';
import { areasOf, type Areas } from './projection/areas.ts';

/** What every piece of one picture shares: its scales, its colours, and what has appeared and is lit. */
export interface SceneContext {
  indexed: IndexedTree;
  look: Look;
  areas: Areas;
  palette: Palette;
  timeline: Timeline;
  step: number;
  /** 1 where parts that have yet to appear keep their room. An outline always keeps it. */
  future: number;
  levels: [number, number];
  lit?: GapSet;
  /** The pieces add to this as they draw. */
  targets: Target[];
  levelY(level: number): number;
  colour(level: number): string;
  /** How far a part has appeared, from 0 to 1. */
  presence(part: TreePart): number;
  /** How much of its room a part takes, from 0 to 1. */
  room(presence: number): number;
  isLit(level: number, firstGap: number, lastGap?: number): boolean;
}

/** Where a level lies between two others, from 0 to 1. `log` blends from a linear to a logarithmic scale. */
export function shareOf(level: number, [first, last]: [number, number], log: number): number {
  if (last <= first) return level - first;
  return between((level - first) / (last - first), Math.log(level / first) / Math.log(last / first), log);
}

export function contextOf(indexed: IndexedTree, look: Look): SceneContext {
  const areas = areasOf(indexed, look);
  const palette = PALETTES[look.theme];
  const timeline = timelineOf(indexed, look.byNode);
  const step = Math.min(look.step, timeline.steps);
  const time = Math.min(look.time ?? step, timeline.steps);
  const future = look.outline ? 1 : look.future;
  const all: [number, number] = [1, Math.max(indexed.measures.levels, 1)];
  const levels = look.levels ?? all;
  const ofStep = look.lightStep && look.shape < 0.5 ? gapsOfStep(indexed, timeline, step) : undefined;
  const lit = look.pointed ? gapsOfPart(indexed, look.pointed) : ofStep;
  const shades = palette.levels.length - 1;
  return {
    indexed,
    look,
    areas,
    palette,
    timeline,
    step,
    future,
    levels,
    lit,
    targets: [],
    levelY: (level) => between(areas.top, areas.bottom, shareOf(level, levels, look.log)),
    colour: (level) => palette.levels[Math.round(shades * clamp(shareOf(level || 1, all, look.log), 0, 1))],
    presence: (part) => (time === timeline.steps ? 1 : clamp(time + 1 - stepOfPart(indexed, timeline, part), 0, 1)),
    room: (presence) => Math.max(presence, future),
    isLit: (level, firstGap, lastGap = firstGap) => lit?.level === level && firstGap <= lit.to && lastGap >= lit.from,
  };
}
