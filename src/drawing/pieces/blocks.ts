// The ordered partition: each block on its level beside a tree that grows down, and otherwise in a list.
import { gapItem } from '../../core/indexed/matching.ts';
import { blockAt } from '../../core/tree/blocks.ts';
import { clamp } from '../arithmetic.ts';
import { textAt, type Mark, type Point } from '../marks.ts';
import { chipWidth } from '../projection/tiles.ts';
import type { Rows } from './axis.ts';
import { chipMarks, tileMarks } from './chip.ts';
import { note, type SceneContext } from './context.ts';

const MORE_SIZE = 11;

export interface BlockTiles {
  marks: Mark[];
  /** Where each gap of the step on offer stands in its block. */
  sources: Map<number, Point>;
}

/** One block between braces, with an ellipsis for the elements that do not fit. Returns where it ends. */
function addBlock(
  context: SceneContext,
  into: BlockTiles,
  level: number,
  start: Point,
  right: number,
  height: number,
): number {
  const { indexed, areas, palette, offer } = context;
  const block = blockAt(indexed.blocks, level);
  const offered = offer?.step === level && offer.open > 0 && !offer.parts;
  const opacity = context.opacity * Math.max(context.room(context.presence(block[0])), offered ? offer.open : 0);
  const { y } = start;
  const braceWidth = height * 0.36;
  const brace = (text: string, x: number): Mark =>
    textAt({ x, y: y - height * 0.08 }, text, height, { serif: true, fill: palette.quiet, opacity });
  const space = areas.compact ? 2 : 3;
  const more = (shown: number): string => (shown < block.length ? '…' : '');

  into.marks.push(brace('{', start.x + braceWidth / 2));
  let x = start.x + braceWidth + space / 2;
  let shown = 0;
  for (; shown < block.length; shown++) {
    const item = gapItem(block[shown]);
    const number = context.numberOf(item.gap);
    const width = chipWidth(number, height);
    if (x + width + more(shown + 1).length * MORE_SIZE + braceWidth > right + 4) break;
    const tile = { x: x + width / 2, y, width, height };
    if (offered) into.sources.set(item.gap, tile);
    into.marks.push(
      ...(offered
        ? tileMarks({ ...context, opacity }, tile, number, context.colour(level), true)
        : chipMarks(context, item, tile, 'column')),
    );
    x += width + space;
  }
  into.marks.push(note(context, more(shown), { x, y }, { size: MORE_SIZE, anchor: 'start', opacity }));
  if (shown < block.length) x += MORE_SIZE + 2;
  into.marks.push(brace('}', x + braceWidth / 2 - space / 2));
  if (!offered)
    context.targets.push({
      part: { kind: 'level', index: level },
      x: (start.x + x) / 2,
      y,
      width: x - start.x + 2 * braceWidth,
      height,
    });
  return x + braceWidth;
}

export function blockTiles(whole: SceneContext, rows: Rows): BlockTiles {
  // Without a time axis, the blocks leave their levels for a list.
  const context = { ...whole, opacity: whole.opacity * Math.abs(2 * whole.look.depth - 1) };
  const { indexed, areas, projection, timeAxis, offer, look } = context;
  const { panel } = areas;
  const tiles: BlockTiles = { marks: [], sources: new Map() };
  const next = offer?.open && !offer.parts && offer.step <= indexed.measures.levels ? offer.step : undefined;
  const soFar = look.future ? indexed.measures.levels : (next ?? Math.ceil(context.time));
  let count = 0;
  if (areas.blocks === 'onLevels' && look.depth < 0.5) {
    const height = rows.height - (rows.height > 24 ? 4 : rows.height > 18 ? 3 : 1);
    const yOf = (level: number): number => projection.point({ position: 0, time: timeAxis.ofLevel(level) }).y;
    const levels = next
      ? [...rows.levels.filter((level) => Math.abs(yOf(next) - yOf(level)) >= height), next]
      : rows.levels;
    for (const level of levels) addBlock(context, tiles, level, { x: panel.left, y: yOf(level) }, panel.right, height);
    count = levels.length + Number(context.time % 1 > 0);
  } else if (areas.blocks !== 'below') {
    const fitting = Math.floor((panel.bottom - panel.top) / 27);
    const first = clamp((next ?? context.lit?.level ?? 1) - fitting + 1, 1, Infinity);
    for (; count < fitting && first + count <= soFar; count++)
      addBlock(context, tiles, first + count, { x: panel.left, y: panel.top + 14 + 27 * count }, panel.right, 23);
  } else {
    const widthOf = (level: number): number =>
      26 + blockAt(indexed.blocks, level).length * (chipWidth(indexed.measures.leaves, 22) + 3);
    // The line ends with the block that is lit, if it cannot hold them all.
    let first = Math.max(1, next ?? context.lit?.level ?? 1);
    for (let used = soFar ? widthOf(first) : 0; first > 1 && (used += widthOf(first - 1)) < panel.right - panel.left;)
      first--;
    for (let x = panel.left; first + count <= soFar && x < panel.right - 70; count++)
      x = addBlock(context, tiles, first + count, { x, y: panel.bottom - 14 }, panel.right, 22) + 8;
  }
  // Where levels are thinned out, the blocks must not pass for the whole object.
  const caption = count < soFar ? 'some blocks' : panel.right - panel.left < 120 ? 'blocks' : 'the ordered partition';
  tiles.marks.push(
    note(context, caption, { x: panel.left, y: areas.blocks === 'below' ? panel.top + 8 : 12 }, { anchor: 'start' }),
  );
  return tiles;
}
