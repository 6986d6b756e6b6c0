import { clamp } from '../arithmetic.ts';
import { byDepthOf } from '../look.ts';
import { disc, stroked, textAt, type Mark } from '../marks.ts';
import { isInSight } from '../projection/projection.ts';
import { rimPoint, type SceneContext } from './context.ts';
import { leafRadius } from './leaves.ts';
import { dashedRing } from './strongChoices.ts';

/**
 * What the first beat of a weak step adds to the tree: a halo on each leaf that will split. While the user picks,
 * each leaf has a button beyond it that says how many leaves it is to become.
 */
export function weakChoiceMarks(context: SceneContext): Mark[] {
  const { layout, projection, palette, offer, look, areas } = context;
  if (!offer?.open) return [];
  const colour = context.colour(offer.step);
  const radius = leafRadius(context);
  const opacity = offer.open * Math.max(0, 1 - 3 * offer.grown);
  const splitting = new Set(layout.gaps.map(({ under }) => under));
  const inRow = areas.rowBeyond !== undefined && !byDepthOf(look);
  const size = clamp(projection.spacing - 2, 6, 26);
  return layout.leaves.flatMap((leaf): Mark[] => {
    if (leaf.presence < 1 || !isInSight(projection, leaf)) return [];
    const { x, y } = projection.point(leaf);
    const part = offer.parts?.[leaf.number - 1] ?? 1;
    const lit = part > 1 ? 1 : splitting.has(leaf) ? offer.lit : 0;
    const halo = disc(x, y, radius + 7 * lit, { fill: colour, opacity: 0.3 * opacity * lit });
    if (!offer.parts) return [halo];
    const at = inRow
      ? rimPoint(context, leaf.position, areas.rowBeyond! + areas.tile / 2 + 16)
      : projection.point(leaf, areas.namesRoom + radius + 17);
    context.choices.push({ choice: leaf.number, ...at, size: Math.min(projection.spacing, 44), leaf: { x, y } });
    const stroke = part > 1 ? colour : palette.quiet;
    return [
      halo,
      stroked([[{ x, y }, at]], stroke, lit ? 2 : 1, { dash: [3, 3], opacity }),
      part > 1
        ? disc(at.x, at.y, size / 2, { fill: colour, opacity })
        : dashedRing(at, size / 2, { fill: palette.paper, stroke, opacity }),
      textAt(at, part > 1 ? `×${part}` : '+', size * 0.52, {
        bold: true,
        fill: part > 1 ? palette.paper : stroke,
        opacity,
      }),
    ];
  });
}
