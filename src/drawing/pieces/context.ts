import type { Layout, Spot } from '../layout/layout.ts';
import { textAt, type Box, type Line, type Point, type Rect, type Target, type TextMark } from '../marks.ts';
import type { Moment } from '../moment.ts';
import type { Areas } from '../projection/areas.ts';
import type { Projection } from '../projection/projection.ts';

/** A place where the user can take one of the choices on offer. */
export interface ChoiceTarget extends Point {
  /** A strong step's draw, or the number of a leaf to split in a weak one. */
  choice: number;
  size: number;
  /** The leaf that stands for the same choice. */
  leaf?: Point;
}

/** A drawn branch or leaf, which the nodes at neither of its ends must keep clear of, with the box round it. */
export interface Obstacle extends Box {
  line: Line;
  /** Half its thickness. */
  reach: number;
  from?: Spot;
  to?: Spot;
}

/** What every piece of one scene draws from. */
export interface SceneContext extends Moment {
  areas: Areas;
  layout: Layout;
  projection: Projection;
  /** How strongly the labels and the matching object show. They fade with the levels, and as the direction changes. */
  opacity: number;
  /** The pieces add to these as they draw. */
  targets: Target[];
  /** The tile or bar of each value or element in the matching object's row, by its label. */
  tiles: Map<number, Rect>;
  /** The same for the elements where they stand in the partition's blocks. */
  blockTiles: Map<number, Rect>;
  choices: ChoiceTarget[];
  obstacles: Obstacle[];
  /** Names without room are left out, or lose their middles. */
  lostNames: Set<'thinned' | 'cut'>;
}

/** The context of a piece that shows only by a share from 0 to 1. */
export function faded(context: SceneContext, share: number): SceneContext {
  return { ...context, opacity: context.opacity * share };
}

/** A few quiet words that say what a piece is. */
export function note(context: SceneContext, text: string, at: Point, more?: Partial<TextMark>): TextMark {
  const { areas, palette, opacity } = context;
  return textAt(at, text, areas.compact ? 11.5 : 12.5, { fill: palette.quiet, opacity, ...more });
}
