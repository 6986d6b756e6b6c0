// While a value is pointed at, the lines that were the tree's leaves just before it came carry the numbers they had then.
import { birthOf } from '../../core/indexed/indexedTree.ts';
import { valueItem } from '../../core/indexed/matching.ts';
import { between, clamp } from '../arithmetic.ts';
import { byDepthOf } from '../look.ts';
import { disc, type Mark } from '../marks.ts';
import { isInSight } from '../projection/projection.ts';
import type { SceneContext } from './context.ts';
import { NUMBERED_SPACING } from './leaves.ts';

export function earlierLeafMarks(context: SceneContext): Mark[] {
  const { indexed, look, layout, projection, timeAxis, palette } = context;
  const value = look.pointed?.kind === 'value' ? look.pointed.index : 0;
  if (value < 3 || look.outline || look.clade || byDepthOf(look) > 0 || projection.spacing < NUMBERED_SPACING)
    return [];
  const level = indexed.tree.gaps[valueItem(indexed, value).gap];
  const draw = indexed.permutation!.draws[value - 1];
  const existed = (gap: number): boolean => birthOf(indexed, gap) + 2 < value;
  // A value that splits a leaf comes just before its level, and one that widens a node just after.
  const time = (timeAxis.ofLevel(level) + timeAxis.ofLevel(draw === value ? level + 1 : level - 1)) / 2;
  const spots = layout.nodes.flatMap((node) =>
    node.branches
      .filter(({ gap, to }) => existed(gap) && !('firstGap' in to && existed(to.firstGap)))
      .map(({ to, knee }) => {
        const share = knee > time ? (time - node.time) / (knee - node.time) : 1;
        return {
          position: between(node.position, to.position, share),
          time: Math.min(time, to.time),
          order: to.position,
        };
      }),
  );
  const radius = clamp(projection.spacing * 0.4, 7.5, 9.5);
  return spots
    .sort((a, b) => a.order - b.order)
    .flatMap((spot, i): Mark[] => {
      if (!isInSight(projection, spot)) return [];
      const { x, y } = projection.point(spot);
      const [fill, ink] = i + 1 === draw ? [palette.ink, palette.paper] : [palette.paper, palette.ink];
      return [
        disc(x, y, radius, { fill, stroke: palette.ink, strokeWidth: 1.2, data: { earlier: i + 1 } }),
        { kind: 'text', x, y, text: String(i + 1), size: radius * 1.25, bold: i + 1 === draw, fill: ink },
      ];
    });
}
