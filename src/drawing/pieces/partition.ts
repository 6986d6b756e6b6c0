// The ordered partition's elements in the gaps that they name, and the working of a weak step's first beat.
import { group, range } from 'd3-array';
import { gapItem } from '../../core/indexed/matching.ts';
import { between, clamp } from '../arithmetic.ts';
import { pointBetween, stroked, Strokes, textWidth, type Mark, type Point } from '../marks.ts';
import type { Rows } from './axis.ts';
import { blockTiles } from './blocks.ts';
import { colourOfItem, isItemLit, levelOfItem, tileMarks } from './chip.ts';
import { note, rimPoint, type SceneContext } from './context.ts';
import { leafRadius } from './leaves.ts';
import { hasArcs } from './lens.ts';
import { rowMarks, sampledItems, tileSize, type Placed, type Rail } from './row.ts';

function railOf(context: SceneContext): Rail {
  const { areas, projection } = context;
  const point = (position: number, off: number = 0): Point => rimPoint(context, position, areas.rowBeyond! + off);
  return { ...areas.direction.leafLine, point, pitch: projection.spacing, positions: projection.positions };
}

/** Dashed guides tie lit gaps to their node. */
function guideMarks(context: SceneContext, rail: Rail, placed: Placed[]): Mark[] {
  const { projection, timeAxis, areas, opacity } = context;
  const guides = new Strokes();
  for (const { item, position } of rail.pitch < 5 || !context.look.pointed ? [] : placed) {
    if (!isItemLit(context, item) || position < rail.positions[0] || position > rail.positions[1]) continue;
    const time = clamp(timeAxis.ofLevel(levelOfItem(context, item)), ...projection.times);
    guides.add(colourOfItem(context, item), [
      rail.point(position, -areas.tile / 2),
      projection.point({ position, time }),
    ]);
  }
  return guides.marks({ strokeWidth: 1.2, dash: [3, 4], square: true, opacity });
}

/** The block's elements travel to the leaves that they will split, and each run gets its bracket. */
function workingMarks(context: SceneContext, rail: Rail, sources: Map<number, Point>): Mark[] {
  const { layout, projection, areas, palette } = context;
  const { step, lit, grown } = context.offer!;
  const colour = context.colour(step);
  const size = tileSize(context, rail, context.indexed.tree.gaps.length) ?? { width: 18, height: 18 };
  const opacity = context.opacity * clamp(3 * lit - 2, 0, 1) * Math.max(0, 1 - 3 * grown);
  const { across, along } = rail.footprint(size);
  const [reach, together] = [along / 2, Math.min(1, (across + 3) / rail.pitch)];
  const marks: Mark[] = [];
  const inSight = layout.gaps.filter(({ position }) => position >= rail.positions[0] && position <= rail.positions[1]);
  for (const [leaf, run] of group(inSight, ({ under }) => under)) {
    if (!leaf) continue;
    const middle = (run[0].position + run.at(-1)!.position) / 2;
    const places = run.map(({ position }) => between(middle, position, between(together, 1, context.room(grown))));
    // With the future drawn, a later gap may stand in the middle of a run.
    const foot = between(middle, places[0], context.look.future);
    const stem = [projection.point(leaf, leafRadius(context)), rail.point(foot, -reach)];
    marks.push(stroked([stem], colour, 2, { opacity }));
    run.forEach(({ gap, presence }, i) => {
      const at = pointBetween(sources.get(gap) ?? rail.point(places[i]), rail.point(places[i]), lit);
      const [box, text] = tileMarks(context, { ...at, ...size }, context.numberOf(gap), colour, true);
      marks.push(box, presence > 0 ? { ...text, data: { row: context.numberOf(gap) } } : text);
    });
    if (!areas.roomy) continue;
    const ends = [places[0] - together / 2, places.at(-1)! + together / 2];
    const bracket = [
      rail.point(ends[0], reach + 19),
      ...range(9).map((i) => rail.point(between(ends[0], ends[1], i / 8), reach + 25)),
      rail.point(ends[1], reach + 19),
    ];
    marks.push(stroked([bracket], colour, 1.6, { opacity }));
    const words = [`splits into ${run.length + 1} leaves`, `${run.length + 1} leaves`, `→${run.length + 1}`];
    const text = words.find((choice) => textWidth(choice, 12.5) < rail.pitch * (run.length + 1));
    const style = { fill: colour, bold: true, opacity };
    if (text && rail.horizontal) marks.push(note(context, text, rail.point(middle, reach + 37), style));
    marks.push(...run.map((gap, i) => note(context, String(gap.normalised), rail.point(places[i], reach + 10), style)));
  }
  if (!areas.roomy || rail.pitch < 16) return marks;
  for (const { position, normalised } of inSight.filter(({ under, normalised }) => !under && normalised))
    marks.push(note(context, String(normalised), rail.point(position, reach + 10), { fill: palette.quiet, opacity }));
  if (rail.horizontal) marks.push(...rowName(context, rail, 'renumbered', reach + 10, opacity));
  return marks;
}

/** A word at the start of the row, where the gaps leave room for it. */
function rowName(context: SceneContext, rail: Rail, text: string, off: number, opacity: number): Mark[] {
  const { x, y } = rail.point(context.layout.gaps[0]?.position ?? 0, off);
  const left = context.areas.compact ? 6 : 20;
  return x - 22 > left + textWidth(text, 12) ? [note(context, text, { x: left, y }, { anchor: 'start', opacity })] : [];
}

function gapsCaption(context: SceneContext, rail: Rail): string {
  const { indexed, presence } = context;
  if (!tileSize(context, rail, indexed.tree.gaps.length))
    return `a bar for each gap, ${context.look.blackAndWhite ? 'as tall as' : 'in the colour of'} its level`;
  const unfinished = !context.look.asked && presence(indexed.blocks.order.at(-1)!) === 0;
  return unfinished ? 'gaps, numbered as in the finished tree' : 'the gaps between the leaves';
}

export function partitionMarks(whole: SceneContext, rows: Rows): Mark[] {
  const { look, layout, offer, areas } = whole;
  const { marks, sources } = blockTiles(whole, rows);
  // By depth the leaves stand in no row, so there is none of gaps between them.
  if (areas.rowBeyond === undefined || look.depth === 1) return marks;
  const context = { ...whole, opacity: whole.opacity * (1 - look.depth) };
  const rail = railOf(context);
  const working = Boolean(offer?.lit);
  const appeared = layout.gaps.filter(({ under, presence }) => !under && context.room(presence) > 0);
  const placed = look.outline
    ? sampledItems(context, rail, 1)
    : appeared.map(({ gap, position }) => ({ item: gapItem(gap), position }));
  const opacity = context.opacity * (1 - (offer ? offer.open * Math.min(1, 2 - 2 * offer.grown) : 0));
  const words = placed.length > 0 && !hasArcs(context) ? gapsCaption(context, rail) : '';
  const under = rail.point((rail.positions[0] + rail.positions[1]) / 2, areas.tile / 2 + 16);
  // Under a narrow tree, the caption would start outside the picture.
  const x = Math.max(under.x, Math.min(textWidth(words, 11.5), look.width) / 2);
  const caption = note(context, words, { ...under, x }, { opacity });
  return [
    ...guideMarks(context, rail, placed),
    ...marks,
    ...rowMarks(context, rail, placed),
    ...(working ? workingMarks(context, rail, sources) : []),
    ...(rail.horizontal
      ? [caption, ...(layout.gaps.length > 0 ? rowName(context, rail, 'gaps', 0, context.opacity - opacity) : [])]
      : []),
  ];
}
