// What a lens counts is ringed in ink, as colour means level.
import type { Parameter } from '../../core/tree/measure.ts';
import { clamp } from '../arithmetic.ts';
import type { LaidNode, Spot } from '../layout/layout.ts';
import { byDepthOf } from '../look.ts';
import { disc, type Mark } from '../marks.ts';
import { isInSight } from '../projection/projection.ts';
import type { SceneContext } from './context.ts';
import { leafRadius } from './leaves.ts';
import { nodeRadius } from './nodeSizes.ts';

/** The nodes and leaves that a parameter counts. Levels are counted on the axis. */
function countedSpots({ layout, look, timeAxis }: SceneContext, parameter: Parameter): Spot[] {
  const appeared = layout.nodes.filter(({ presence }) => presence > 0);
  const childrenOf = (node?: LaidNode): Spot[] =>
    node?.branches.filter(({ presence }) => presence > 0).map(({ to }) => to) ?? [];
  const ofRoot = childrenOf(appeared[0]);
  const isLeaf = (spot: Spot): boolean => !appeared.includes(spot as LaidNode);
  if (parameter === 'levels' && look.withAxis && !byDepthOf(look))
    return [...new Set(appeared.map(({ level }) => level))].map((level) => ({
      position: NaN,
      time: timeAxis.ofLevel(level),
    }));
  return {
    levels: appeared.filter(({ level }, i) => appeared.findIndex((node) => node.level === level) === i),
    internalNodes: appeared,
    binaryNodes: appeared.filter((node) => childrenOf(node).length === 2),
    rootArity: ofRoot,
    rootLeaves: ofRoot.filter(isLeaf),
  }[parameter];
}

export function lensMarks(context: SceneContext): Mark[] {
  const { lens, projection, palette, look, timeAxis } = context;
  if (!lens || look.outline) return [];
  const apart = projection.length / Math.max(1, timeAxis.length);
  return countedSpots(context, lens.parameter).flatMap((spot): Mark[] => {
    const onAxis = Number.isNaN(spot.position);
    if (!isInSight(projection, onAxis ? { ...spot, position: projection.positions[0] } : spot)) return [];
    const paint = { stroke: palette.ink, strokeWidth: projection.spacing < 12 ? 1 : 1.6, data: { counted: 1 } };
    // Levels too close for a ring each get a tick at the end of their line.
    if (onAxis && (apart < 22 || look.dates)) {
      const { x, y } = projection.point({ ...spot, position: projection.positions[0] });
      return [disc(x, y, clamp(apart / 3, 1, 3), { ...paint, fill: palette.ink })];
    }
    const { x, y } = onAxis ? projection.axisPoint(spot.time) : projection.point(spot);
    const own = onAxis ? 7 : 'branches' in spot ? nodeRadius(context) : leafRadius(context, 0.6);
    return [disc(x, y, own + clamp(projection.spacing / 6, 1.5, 4), paint)];
  });
}
