// What the first beat of a step adds to the tree itself. These marks go under the leaves.
import { range } from 'd3-array';
import { between, clamp } from '../arithmetic.ts';
import type { Spot } from '../layout/layout.ts';
import { byDepthOf, slantOf } from '../look.ts';
import { disc, stroked, textAt, type Mark, type Paint, type Point } from '../marks.ts';
import type { OpenOffer } from '../moment.ts';
import { mix } from '../palette.ts';
import { isInSight, lineThrough, rimPoint } from '../projection/projection.ts';
import { note, type SceneContext } from './context.ts';
import { leafRadius } from './leaves.ts';

/** A strong step has as many places as ways to grow, each matched by a leaf or by the ghost leaf. */
export interface StrongChoice extends OpenOffer {
  /** The value that arrives, which is also the number of places. */
  value: number;
  colour: string;
}

export const DASH: [number, number] = [3, 3];

export function strongChoiceOf({ offer, timeline, indexed, colour, palette }: SceneContext): StrongChoice | undefined {
  if (!offer?.open || offer.step < 2) return undefined;
  const value = timeline.leavesAt(offer.step - 1) + 1;
  const draw = offer.draw ?? (offer.lit > 0 ? indexed.permutation!.draws[value - 1] : undefined);
  const level = timeline.levelAt(offer.step - 1) + Number(draw !== value);
  const lit = offer.draw ? 1 : offer.lit;
  return { ...offer, value, draw, lit, colour: mix(palette.quiet, colour(level), draw ? lit : 0) };
}

/** The leaf or ghost leaf that a place stands for, if it is in sight. */
export function leafOfPlace(
  { layout, projection }: SceneContext,
  choice: StrongChoice,
  place: number,
): Spot | undefined {
  // A leaf that has begun to part counts as one, and those on its right keep their numbers.
  let number = layout.leaves[0].number;
  const leaf =
    place === choice.value ? layout.ghost : layout.leaves.find(({ presence }) => presence === 1 && number++ === place);
  return leaf && isInSight(projection, leaf) ? leaf : undefined;
}

function dashedRing({ x, y }: Point, radius: number, paint: Paint): Mark {
  return disc(x, y, radius, { strokeWidth: 1.4, dash: DASH, ...paint });
}

/** The ghost leaf, and a halo on the leaf that is lit. */
export function strongChoiceMarks(context: SceneContext): Mark[] {
  const { layout, projection, palette, look, offer } = context;
  const radius = leafRadius(context);
  const choice = strongChoiceOf(context);
  const size = clamp(projection.spacing, 8, 44);
  // The first leaf has only one way to go on.
  if (offer?.step === 1) {
    const at = projection.point(layout.leaves[0]);
    context.choices.push({ choice: 2, ...at, size });
    const opacity = look.asked ? offer.open * (1 - offer.lit) : 0;
    const invitation = note(context, 'press to split', { x: at.x, y: at.y + radius + 20 }, { bold: true, opacity });
    return [dashedRing(at, radius + 9, { stroke: context.colour(1), opacity }), invitation];
  }
  if (!choice) return [];
  const { value, draw, lit, colour } = choice;
  const opacity = choice.open * Math.max(0, 1 - 2 * choice.grown);
  const marks: Mark[] = [];
  for (const place of range(1, value + 1)) {
    const leaf = leafOfPlace(context, choice, place);
    if (!leaf) continue;
    const { x, y } = projection.point(leaf);
    if (place === draw) marks.push(disc(x, y, radius + 7 * lit, { fill: colour, opacity: 0.35 * opacity }));
    if (!look.withMatching || look.shape) context.choices.push({ choice: place, x, y, size });
  }
  const { ghost } = layout;
  if (!ghost || !isInSight(projection, ghost)) return marks;
  const { parent } = ghost;
  // Once another place is lit, the ghost is a way not taken.
  const faded = opacity * (draw && draw !== value ? 1 - 0.7 * lit : 1);
  const stroke = mix(context.colour(parent.level), palette.ink, look.shape);
  const knee = { position: ghost.position, time: between(parent.time, ghost.time, slantOf(look)) };
  const at = projection.point(ghost);
  return [
    stroked([lineThrough(projection, [parent, knee, ghost])], stroke, 1.8, { corner: 9, dash: [5, 4], opacity: faded }),
    ...marks,
    dashedRing(at, radius, { fill: palette.paper, stroke, opacity: faded }),
    textAt(at, '+', radius * 1.5, { fill: stroke, opacity: faded }),
  ];
}

/** A halo on each leaf that will split. While the user picks, a button beyond each leaf counts its parts. */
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
    const picked = part > 1;
    const lit = picked ? 1 : offer.lit * Number(splitting.has(leaf));
    const halo = disc(x, y, radius + 7 * lit, { fill: colour, opacity: 0.3 * opacity * lit });
    if (!offer.parts) return [halo];
    const at = inRow
      ? rimPoint(projection, leaf.position, areas.rowBeyond! + areas.tile / 2 + 16)
      : projection.point(leaf, areas.namesRoom + radius + 17);
    context.choices.push({ choice: leaf.number, ...at, size: Math.min(projection.spacing, 44), leaf: { x, y } });
    const stroke = picked ? colour : palette.quiet;
    const stem = stroked([[{ x, y }, at]], stroke, lit ? 2 : 1, { dash: DASH, opacity });
    const button = picked
      ? disc(at.x, at.y, size / 2, { fill: colour, opacity })
      : dashedRing(at, size / 2, { fill: palette.paper, stroke, opacity });
    const [text, fill] = picked ? [`×${part}`, palette.paper] : ['+', stroke];
    return [halo, stem, button, textAt(at, text, size * 0.52, { bold: true, fill, opacity })];
  });
}
