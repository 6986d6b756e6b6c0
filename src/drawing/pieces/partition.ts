// The ordered partition: its blocks, its elements in the gaps that they name, and the working of a weak step's first
// beat. Each block stands on its level beside a tree that grows down, and otherwise in a list.
import { group, range } from 'd3-array';
import { gapItem } from '../../core/indexed/matching.ts';
import { blockAt } from '../../core/tree/blocks.ts';
import { between, clamp } from '../arithmetic.ts';
import { pointBetween, stroked, Strokes, textAt, textWidth, type Mark, type Point } from '../marks.ts';
import { chipWidth, labelWidth } from '../projection/areas.ts';
import { rimPoint } from '../projection/projection.ts';
import { heightOfLevel, type Rows } from './axis.ts';
import { chipMarks, colourOfItem, isItemLit, levelOfItem, tileMarks } from './chip.ts';
import { faded, note, type SceneContext } from './context.ts';
import { leafRadius } from './leaves.ts';
import { hasArcs } from './lens.ts';
import { isOnRail, rowMarks, sampledItems, tileSize, type Placed, type Rail } from './row.ts';

const ELLIPSIS_SIZE = 11;

interface Blocks {
  marks: Mark[];
  /** Where each gap of the step on offer stands in its block. */
  sources: Map<number, Point>;
}

/** One block between braces, with an ellipsis for the elements that do not fit. Returns where it ends. */
function addBlock(context: SceneContext, into: Blocks, level: number, { x: left, y }: Point, height: number): number {
  const { indexed, areas, palette, offer } = context;
  const block = blockAt(indexed.blocks, level);
  const offered = offer?.step === level && offer.open > 0 && !offer.parts;
  const opacity = context.opacity * Math.max(context.room(context.presence(block[0])), offered ? offer.open : 0);
  const braceWidth = height * 0.36;
  const brace = (text: string, x: number): Mark =>
    textAt({ x, y: y - height * 0.08 }, text, height, { serif: true, fill: palette.quiet, opacity });
  const space = areas.compact ? 2 : 3;
  const right = areas.panel.right + 4 - braceWidth;

  into.marks.push(brace('{', left + braceWidth / 2));
  let x = left + braceWidth + space / 2;
  // Tiles get narrower than square if the whole block then fits.
  const share = (right - x) / block.length - space;
  const widest = share >= labelWidth(context.numberOf(block.at(-1)!), height) ? share : Infinity;
  for (const gap of block) {
    const number = context.numberOf(gap);
    const width = Math.min(chipWidth(number, height), widest);
    if (x + width + (gap === block.at(-1) ? 0 : ELLIPSIS_SIZE) > right) {
      into.marks.push(note(context, '…', { x, y }, { size: ELLIPSIS_SIZE, anchor: 'start', opacity }));
      x += ELLIPSIS_SIZE + 2;
      break;
    }
    const tile = { x: x + width / 2, y, width, height };
    if (offered) {
      into.sources.set(gap, tile);
      into.marks.push(...tileMarks({ ...context, opacity }, tile, number, context.colour(level), true));
    } else into.marks.push(...chipMarks(context, gapItem(gap), tile, 'column'));
    x += width + space;
  }
  into.marks.push(brace('}', x + braceWidth / 2 - space / 2));
  const whole = { x: (left + x) / 2, y, width: x - left + 2 * braceWidth, height };
  if (!offered) context.targets.push({ part: { kind: 'level', index: level }, ...whole });
  return x + braceWidth;
}

function blocksOf(context: SceneContext, rows: Rows): Blocks {
  const { indexed, areas, offer, look } = context;
  const { left, right, top, bottom } = areas.panel;
  const blocks: Blocks = { marks: [], sources: new Map() };
  const next = offer?.open && !offer.parts && offer.step <= indexed.measures.levels ? offer.step : undefined;
  const soFar = look.future ? indexed.measures.levels : (next ?? Math.ceil(context.time));
  // A list that cannot hold all of the blocks ends with this one.
  const lit = next ?? context.lit?.level ?? 1;
  let count = 0;
  if (areas.blocks === 'onLevels' && look.depth < 0.5) {
    const height = rows.height - (rows.height > 24 ? 4 : rows.height > 18 ? 3 : 1);
    const yOf = (level: number): number => heightOfLevel(context, level);
    const levels = rows.levels.filter((level) => !next || Math.abs(yOf(next) - yOf(level)) >= height);
    if (next) levels.push(next);
    for (const level of levels) addBlock(context, blocks, level, { x: left, y: yOf(level) }, height);
    count = levels.length + Number(context.time % 1 > 0);
  } else if (areas.blocks !== 'below') {
    const fitting = Math.floor((bottom - top) / 27);
    for (const first = Math.max(1, lit - fitting + 1); count < fitting && first + count <= soFar; count++)
      addBlock(context, blocks, first + count, { x: left, y: top + 14 + 27 * count }, 23);
  } else {
    const widthOf = (level: number): number =>
      26 + blockAt(indexed.blocks, level).length * (chipWidth(indexed.measures.leaves, 22) + 3);
    let first = lit;
    for (let used = soFar ? widthOf(first) : 0; first > 1 && (used += widthOf(first - 1)) < right - left;) first--;
    for (let x = left; first + count <= soFar && x < right - 70; count++)
      x = addBlock(context, blocks, first + count, { x, y: bottom - 14 }, 22) + 8;
  }
  const name = right - left < 120 ? 'blocks' : 'the ordered partition';
  const at = { x: left, y: areas.blocks === 'below' ? top + 8 : 12 };
  // Where levels are thinned out, the blocks must not pass for the whole object.
  blocks.marks.push(note(context, count < soFar ? 'some blocks' : name, at, { anchor: 'start' }));
  return blocks;
}

/** Dashed guides tie the gaps that are pointed at to their node. */
function guideMarks(context: SceneContext, rail: Rail, placed: Placed[]): Mark[] {
  const { projection, timeAxis, areas, opacity } = context;
  const guides = new Strokes();
  for (const { item, position } of rail.pitch < 5 || !context.look.pointed ? [] : placed) {
    if (!isItemLit(context, item) || !isOnRail(rail, position)) continue;
    const node = { position, time: clamp(timeAxis.ofLevel(levelOfItem(context, item)), ...projection.times) };
    guides.add(colourOfItem(context, item), [rail.point(position, -areas.tile / 2), projection.point(node)]);
  }
  return guides.marks({ strokeWidth: 1.2, dash: [3, 4], square: true, opacity });
}

/** The block's elements travel to the leaves that they will split, and each run gets its bracket. */
function workingMarks(context: SceneContext, rail: Rail, sources: Blocks['sources']): Mark[] {
  const { layout, projection, areas } = context;
  const { step, lit, grown } = context.offer!;
  const colour = context.colour(step);
  const size = tileSize(context, rail, context.indexed.tree.gaps.length) ?? { width: 18, height: 18 };
  const opacity = context.opacity * clamp(3 * lit - 2, 0, 1) * Math.max(0, 1 - 3 * grown);
  const style = { fill: colour, bold: true, opacity };
  const { across, along } = rail.footprint(size);
  const [reach, together] = [along / 2, Math.min(1, (across + 3) / rail.pitch)];
  const marks: Mark[] = [];
  const inSight = layout.gaps.filter(({ position }) => isOnRail(rail, position));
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
    const [from, to] = [places[0] - together / 2, places.at(-1)! + together / 2];
    const bar = range(9).map((i) => rail.point(between(from, to, i / 8), reach + 25));
    marks.push(stroked([[rail.point(from, reach + 19), ...bar, rail.point(to, reach + 19)]], colour, 1.6, { opacity }));
    const words = [`splits into ${run.length + 1} leaves`, `${run.length + 1} leaves`, `→${run.length + 1}`];
    const text = words.find((choice) => textWidth(choice, 12.5) < rail.pitch * (run.length + 1));
    if (text && rail.horizontal) marks.push(note(context, text, rail.point(middle, reach + 37), style));
    marks.push(...run.map((gap, i) => note(context, String(gap.normalised), rail.point(places[i], reach + 10), style)));
  }
  if (!areas.roomy || rail.pitch < 16) return marks;
  for (const { position, normalised } of inSight.filter(({ under, normalised }) => !under && normalised))
    marks.push(note(context, String(normalised), rail.point(position, reach + 10), { opacity }));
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
  const { look, layout, projection, offer, areas } = whole;
  // Without a time axis, the blocks fade from their levels, and come back in a list.
  const { marks, sources } = blocksOf(faded(whole, Math.abs(2 * look.depth - 1)), rows);
  // By depth the leaves stand in no row, so there is none of gaps between them.
  if (areas.rowBeyond === undefined || look.depth === 1) return marks;
  const context = faded(whole, 1 - look.depth);
  const point: Rail['point'] = (position, off = 0) => rimPoint(projection, position, areas.rowBeyond! + off);
  const rail = { ...areas.direction.leafLine, point, pitch: projection.spacing, positions: projection.positions };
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
  const name = layout.gaps.length > 0 ? rowName(context, rail, 'gaps', 0, context.opacity - opacity) : [];
  return [
    ...guideMarks(context, rail, placed),
    ...marks,
    ...rowMarks(context, rail, placed),
    ...(offer?.lit ? workingMarks(context, rail, sources) : []),
    ...(rail.horizontal ? [caption, ...name] : []),
  ];
}
