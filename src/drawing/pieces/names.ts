import { range } from 'd3-array';
import type { Names } from '../../core/tree/names.ts';
import { clamp } from '../arithmetic.ts';
import type { LaidLeaf } from '../layout/layout.ts';
import { pointBetween, stroked, textAt, textWidth, type Box, type Mark, type Point } from '../marks.ts';
import { NAMES_BEYOND } from '../projection/areas.ts';
import {
  CLOSEST_NAMES,
  drawnName,
  NAME_LINE,
  NAME_SIZE,
  SMALLEST_NAME,
  widestNameWidth,
} from '../projection/nameLines.ts';
import type { SceneContext } from './context.ts';
import { leafRadius } from './leaves.ts';

/** Names that differ often do so at their ends, so a long one loses its middle. */
function shortened(name: string, room: number, size: number): string {
  if (name.length <= 200 && textWidth(name, size) <= room) return name;
  const [head, tail] = [[...name.slice(0, 100)], [...name.slice(-100)]];
  while (head.length > 1 && textWidth([...head, ...tail].join(''), size) > room - size)
    if (head.length > tail.length) head.pop();
    else tail.shift();
  return `${head.join('')}…${tail.join('')}`;
}

/** The pixels from a point to the side of a box, along a heading. */
function roomAhead({ x, y }: Point, heading: number, { left, right, top, bottom }: Box): number {
  const [cos, sin] = [Math.cos((heading * Math.PI) / 180), Math.sin((heading * Math.PI) / 180)];
  return Math.min(Math.abs(((cos > 0 ? right : left) - x) / cos), Math.abs(((sin > 0 ? bottom : top - 14) - y) / sin));
}

/** An outline too dense to have leaves has, where room is kept for names, one for each stride to carry a name. */
function sampledLeaves(context: SceneContext, stride: number): LaidLeaf[] {
  const { clade, projection, presence, room } = context;
  const [from, to] = projection.positions;
  const first = Math.ceil(Math.max(clade.firstLeaf, from) / stride) * stride;
  context.lostNames.add('thinned');
  const isOpen = (gap: number): boolean => gap < clade.firstLeaf || gap >= clade.lastLeaf || room(presence(gap)) === 1;
  return range(first, Math.min(clade.lastLeaf + 1, to), stride)
    .filter((leaf) => isOpen(leaf - 1) && isOpen(leaf))
    .map((leaf) => ({ firstLeaf: leaf, lastLeaf: leaf, number: leaf + 1, presence: 1, position: leaf + 0.5, time: 1 }));
}

/** Names beyond their leaves, heading as time does but never upside down, and thinned where they would overlap. */
export function nameMarks(context: SceneContext, names: Names): Mark[] {
  const { areas, palette, look, projection, layout } = context;
  const { spacing, positions } = projection;
  // On a narrow picture, names in a list share one size, which shrinks for the longest.
  const listed =
    !areas.compact || projection.curved || areas.nameLines
      ? NAME_SIZE
      : (NAME_SIZE * areas.namesRoom) / widestNameWidth(names);
  const sampled = look.outline && look.namesRoom !== undefined && spacing < CLOSEST_NAMES;
  const size = clamp(Math.min(sampled ? NAME_SIZE : spacing - 0.5, listed), SMALLEST_NAME, NAME_SIZE);
  const stride = Math.ceil((sampled ? NAME_LINE : CLOSEST_NAMES) / spacing);
  const leaves = sampled ? sampledLeaves(context, stride) : layout.leaves;
  const pointed = look.pointed?.kind === 'leaf' ? look.pointed.index : look.ringed?.[0];
  const pointedAt = layout.leaves.find(({ firstLeaf }) => firstLeaf === pointed)?.position ?? -Infinity;
  const opacity = Math.max(0, 2 * Math.max(...Object.values(look.directions)) - 1);
  const leaders: Point[][] = [];
  const labels = leaves.flatMap((leaf, i): Mark[] => {
    const { firstLeaf, lastLeaf, position } = leaf;
    // While the tree grows, a line is the ancestor of several named leaves, so it has no name of its own yet.
    const alone =
      firstLeaf === lastLeaf && [leaf, leaves[i + 1] ?? leaf].every(({ presence }) => context.room(presence) === 1);
    const clear =
      firstLeaf === pointed || (firstLeaf % stride === 0 && Math.abs(position - pointedAt) * spacing >= size - 0.5);
    if (!alone || position < positions[0] || position > positions[1] || leaf.time < projection.times[0]) return [];
    if (!clear) {
      context.lostNames.add('thinned');
      return [];
    }
    // Round a ring, names that started at early tips would run into each other, so a dotted line leads to each.
    const time = projection.curved || areas.nameLines ? projection.times[1] : Math.min(leaf.time, projection.times[1]);
    const beyond =
      leafRadius(context, Math.max(look.numbers, context.offer?.open ?? 0, Number(firstLeaf === pointed))) + 4;
    const at = (further: number): Point => projection.point({ position, time }, beyond + further);
    if (projection.curved && (time - leaf.time) * projection.length > 2 * beyond)
      leaders.push([projection.point(leaf, beyond), at(-4)]);
    const part = { kind: 'leaf', index: firstLeaf } as const;
    const style = { bold: firstLeaf === pointed, fill: palette.ink, opacity };
    const lines = areas.nameLines?.[firstLeaf];
    if (lines) {
      context.targets.push({ part, ...at(areas.namesRoom / 2), width: spacing, height: areas.namesRoom });
      return lines
        .map((_, line) => at((line + 0.5) * NAME_LINE))
        .sort((a, b) => a.y - b.y)
        .map((point, line) => textAt(point, lines[line], size, style));
    }
    const heading = projection.heading(position);
    const room = projection.curved
      ? roomAhead(at(0), heading, areas.free)
      : areas.namesRoom + NAMES_BEYOND + 2 - beyond + (projection.times[1] - time) * projection.length;
    // A long name is set smaller before any of it is cut.
    const name = drawnName(names, firstLeaf);
    const fitted = clamp(room / textWidth(name.slice(0, 200), 1), SMALLEST_NAME, size);
    const text = shortened(name, room + 0.01, fitted);
    if (text !== name) context.lostNames.add('cut');
    const [from, to] = [at(0), at(textWidth(text, fitted))];
    const [width, height] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)].map((side) =>
      projection.curved ? size : Math.max(side, size),
    );
    context.targets.push({ part, ...pointBetween(from, to, 0.5), width, height });
    const [anchor, angle] = heading >= 90 ? (['end', heading - 180] as const) : (['start', heading] as const);
    return [textAt(from, text, fitted, { ...style, anchor, angle })];
  });
  return [stroked(leaders, palette.quiet, 1, { dash: [1, 3], opacity }), ...labels];
}
