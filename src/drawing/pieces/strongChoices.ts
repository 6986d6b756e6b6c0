// The first beat of a strong step: as many places as ways to grow, each matched by a leaf or by the ghost leaf.
import { range } from 'd3-array';
import { drawChances } from '../../core/strong/algorithm1.ts';
import { between, clamp } from '../arithmetic.ts';
import type { Spot } from '../layout/layout.ts';
import { byDepthOf } from '../look.ts';
import {
  disc,
  pointBetween,
  stroked,
  textAt,
  textWidth,
  type BoxMark,
  type Mark,
  type Point,
  type Size,
} from '../marks.ts';
import { mix } from '../palette.ts';
import { lineThrough } from '../projection/straightLines.ts';
import { isInSight } from '../projection/projection.ts';
import { chipTextSize, chipWidth } from '../projection/tiles.ts';
import { tileMarks } from './chip.ts';
import { note, type SceneContext } from './context.ts';
import { leafRadius } from './leaves.ts';
import { tileSize, type Rail } from './row.ts';

export interface StrongChoice {
  /** The value that arrives, which is also the number of places. */
  value: number;
  /** The place that is lit, if one is. */
  draw?: number;
  open: number;
  lit: number;
  grown: number;
  colour: string;
}

const DASH: [number, number] = [3, 3];

export function strongChoiceOf({ offer, timeline, indexed, colour, palette }: SceneContext): StrongChoice | undefined {
  if (!offer?.open || offer.step < 2) return undefined;
  const value = timeline.leavesAt(offer.step - 1) + 1;
  const draw = offer.draw ?? (offer.lit > 0 ? indexed.permutation!.draws[value - 1] : undefined);
  const level = timeline.levelAt(offer.step - 1) + Number(draw !== value);
  const lit = offer.draw ? 1 : offer.lit;
  return { ...offer, value, draw, lit, colour: mix(palette.quiet, colour(level), draw ? lit : 0) };
}

function spotOf({ layout }: SceneContext, { value }: StrongChoice, draw: number): Spot | undefined {
  if (draw === value) return layout.ghost;
  // A leaf that has begun to part counts as one, and those on its right keep their numbers.
  let number = layout.leaves[0].number;
  return layout.leaves.find(({ presence }) => presence === 1 && number++ === draw);
}

export function dashedRing({ x, y }: Point, radius: number, paint: Partial<BoxMark>): BoxMark {
  return { ...disc(x, y, radius, { strokeWidth: 1.4, ...paint }), dash: DASH };
}

/** What the choices add to the tree: the ghost leaf, and a halo on the leaf that is lit. They go under the leaves. */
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
    const spot = spotOf(context, choice, place);
    if (!spot || !isInSight(projection, spot)) continue;
    const { x, y } = projection.point(spot);
    if (place === draw) marks.push(disc(x, y, radius + 7 * lit, { fill: colour, opacity: 0.35 * opacity }));
    if (!look.withMatching || look.shape) context.choices.push({ choice: place, x, y, size });
  }
  const { ghost } = layout;
  if (!ghost || !isInSight(projection, ghost)) return marks;
  const { parent } = ghost;
  // Once another place is lit, the ghost is a way not taken.
  const faded = opacity * (draw && draw !== value ? 1 - 0.7 * lit : 1);
  const stroke = mix(context.colour(parent.level), palette.ink, look.shape);
  const knee = {
    position: ghost.position,
    time: between(parent.time, ghost.time, Math.max(look.slanted, byDepthOf(look))),
  };
  const at = projection.point(ghost);
  return [
    stroked([lineThrough(projection, [parent, knee, ghost])], stroke, 1.8, { corner: 9, dash: [5, 4], opacity: faded }),
    ...marks,
    dashedRing(at, radius, { fill: palette.paper, stroke, opacity: faded }),
    textAt(at, '+', radius * 1.5, { fill: stroke, opacity: faded }),
  ];
}

/** Names the place that stands for the ghost leaf or, once another is lit, for that leaf. */
function placeLabel(context: SceneContext, choice: StrongChoice, opacity: number): Mark[] {
  const { projection, areas, indexed, look, layout } = context;
  const place = choice.draw ?? choice.value;
  const spot = spotOf(context, choice, place);
  if (!spot || !isInSight(projection, spot) || indexed.names) return [];
  const ghost = spot === layout.ghost;
  const roomy = areas.direction.leafLine.horizontal && projection.spacing >= 17 && !layout.tidiness;
  if (!roomy && !ghost) return [];
  const text = roomy ? `place ${place}: ${ghost ? 'widen' : 'split'}` : String(place);
  const { x, y } = projection.point(spot, leafRadius(context) + (roomy ? 11 : 8));
  const margin = textWidth(text, 12) / 2;
  const fill = ghost ? context.colour(layout.ghost!.parent.level) : choice.colour;
  return [
    note(
      context,
      text,
      { x: clamp(x, margin, (areas.rowPitch ? areas.free.right : look.width) - margin), y },
      { fill, bold: true, opacity },
    ),
  ];
}

/** The numbered places of a row, and the value that waits for one. */
export function placeMarks(
  context: SceneContext,
  choice: StrongChoice,
  rail: Rail,
  places: number[],
  size?: Size,
): Mark[] {
  const { palette, projection, areas, indexed } = context;
  const { value, draw, lit, grown, colour } = choice;
  const opacity = context.opacity * choice.open * Math.max(0, 1 - 2 * grown);
  const tile = size ?? tileSize(context, rail, value) ?? { width: chipWidth(value, 18), height: 18 };
  const apart = Math.max(1, ((places.at(-1)! - places[0]) / (value - 1)) * rail.pitch);
  // Beside the levels, the older values are bare numbers, which leave a place more room.
  const valueWidth = size
    ? Math.min(rail.pitch, textWidth(String(value - 1), chipTextSize(size.height)) + 3)
    : rail.pitch;
  const width = clamp(apart - valueWidth - 1.5, 0, tile.width * 0.62);
  const chances = drawChances(value, context.offer!.bias ?? 1);
  const numberEvery = Math.ceil((textWidth(String(value), 11) + 3) / apart);
  const marks: Mark[] = [];
  places.forEach((position, i) => {
    if (position < rail.positions[0] || position > rail.positions[1]) return;
    const [place, at] = [i + 1, rail.point(position)];
    const taken = place === draw;
    const stroke = taken ? colour : palette.quiet;
    const box = { kind: 'box', ...at, width, height: tile.height, radius: Math.min(4, width / 2), opacity } as const;
    marks.push({
      ...box,
      fill: mix(palette.paper, colour, taken ? 0.35 * lit : 0),
      stroke,
      strokeWidth: taken ? 1 + lit : 1,
      dash: taken || context.look.lowDetail ? undefined : DASH,
    });
    if (chances.split !== chances.widen && (context.offer!.bias ?? 1) !== 1) {
      const height =
        (tile.height * chances[place === value ? 'widen' : 'split']) / Math.max(chances.split, chances.widen);
      marks.push({
        ...box,
        y: at.y + (tile.height - height) / 2,
        height,
        radius: 0,
        fill: stroke,
        opacity: 0.35 * opacity,
      });
    }
    const numbered = taken || (i % numberEvery === 0 && Math.abs(place - (draw ?? -Infinity)) >= numberEvery);
    if (numbered)
      marks.push(
        note(context, String(place), rail.point(position, tile.height / 2 + 10), {
          fill: stroke,
          bold: taken,
          opacity,
        }),
      );
    const spot = spotOf(context, choice, place);
    const leaf = spot && isInSight(projection, spot) ? projection.point(spot) : undefined;
    // A narrow place is pressed by its number.
    const pressed = width < 12 ? rail.point(position, tile.height / 2 + 8) : at;
    if (!context.look.shape)
      context.choices.push({ choice: place, ...pressed, size: width < 12 ? apart : apart - rail.pitch, leaf });
  });

  const waiting = rail.point(rail.positions[1] + (areas.tile / 2 + (areas.compact || size ? 10 : 18)) / rail.pitch);
  const at =
    grown > 0 && draw ? pointBetween(waiting, rail.point(places[draw - 1]), Math.min(1, 1.4 * grown)) : waiting;
  const lift = Math.sin(Math.PI * Math.min(1, 1.4 * grown)) * tile.height;
  const [box, text] = tileMarks(
    { ...context, opacity: context.opacity * choice.open },
    { x: at.x, y: at.y + lift, ...tile },
    value,
    colour,
    true,
  );
  const arrived = value <= indexed.measures.leaves && grown > 0;
  return [
    ...marks,
    ...placeLabel(context, choice, opacity),
    note(context, 'next', { x: waiting.x, y: waiting.y + tile.height / 2 + 10 }, { opacity }),
    box,
    arrived ? { ...text, data: { row: value } } : text,
  ];
}
