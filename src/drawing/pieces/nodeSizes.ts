// How large nodes are drawn, where nothing is in their way.
import { between, clamp } from '../arithmetic.ts';
import { MOST_LEAVES_WITH_LEVELS } from '../moment.ts';
import type { SceneContext } from './context.ts';

export const SMALLEST_BADGE = 7.2;

export function showsEveryLevel({ look, layout }: SceneContext): boolean {
  return !look.outline && layout.leaves.length <= MOST_LEAVES_WITH_LEVELS;
}

/** The radius of a node's badge, and that of its dot. */
export function radiiOf(context: SceneContext): { badge: number; dot: number } {
  const { projection, timeAxis, indexed, look, layout } = context;
  const { spacing, length } = projection;
  const rowHeight = length / Math.max(1, between(timeAxis.length, layout.height, look.depth));
  const badge = Math.min(
    spacing * (indexed.names ? 0.3 : 0.47),
    clamp(rowHeight * 0.5, spacing > 40 ? 10.5 : 8.5, 13.5),
  );
  const every = showsEveryLevel(context);
  return { badge: Math.max(badge, every ? 8.5 : 0), dot: clamp(spacing * 0.2, every ? 3.5 : 1.2, 4.5) };
}

export function hasBadges(context: SceneContext): boolean {
  return context.look.shape < 1 && radiiOf(context).badge >= SMALLEST_BADGE;
}

export function nodeRadius(context: SceneContext): number {
  const { badge, dot } = radiiOf(context);
  return hasBadges(context) ? between(badge, dot, context.look.shape) : dot;
}
