import { nameOf, type Names } from '../../core/tree/names.ts';
import { clamp } from '../arithmetic.ts';
import { pointBetween, textWidth, type Mark, type Point } from '../marks.ts';
import { NAMES_BEYOND } from '../projection/areas.ts';
import { CLOSEST_NAMES, NAME_LINE, NAME_SIZE, SMALLEST_NAME } from '../projection/nameLines.ts';
import type { SceneContext } from './context.ts';
import { leafRadius } from './leaves.ts';

function shortened(name: string, room: number, size: number): string {
  const characters = [...name.slice(0, 200)];
  if (textWidth(characters.join(''), size) <= room) return name;
  while (characters.length > 1 && textWidth(characters.join(''), size) > room - size) characters.pop();
  return `${characters.join('')}…`;
}

/** Names beyond their leaves, heading as time does but never upside down, and thinned where they would overlap. */
export function nameMarks(context: SceneContext, names: Names): Mark[] {
  const { areas, palette, look, projection, layout } = context;
  const { spacing, positions } = projection;
  const size = clamp(spacing - 0.5, SMALLEST_NAME, NAME_SIZE);
  const stride = Math.ceil(CLOSEST_NAMES / spacing);
  const pointed = look.pointed?.kind === 'leaf' ? look.pointed.index : look.ringed?.[0];
  const pointedAt = layout.leaves.find(({ firstLeaf }) => firstLeaf === pointed)?.position ?? -Infinity;
  const opacity = Math.max(0, 2 * Math.max(...Object.values(look.directions)) - 1);
  const leaders: Point[][] = [];
  const labels = layout.leaves.flatMap((leaf, i): Mark[] => {
    const { firstLeaf, lastLeaf, position } = leaf;
    // While the tree grows, a line is the ancestor of several named leaves, so it has no name of its own yet.
    const alone =
      firstLeaf === lastLeaf &&
      [leaf, layout.leaves[i + 1] ?? leaf].every(({ presence }) => context.room(presence) === 1);
    const clear =
      firstLeaf === pointed || (firstLeaf % stride === 0 && Math.abs(position - pointedAt) * spacing >= size - 0.5);
    if (!alone || !clear || position < positions[0] || position > positions[1] || leaf.time < projection.times[0])
      return [];
    // Round a ring, names that started at early tips would run into each other, so a dotted line leads to each.
    const time = projection.curved || areas.nameLines ? projection.times[1] : Math.min(leaf.time, projection.times[1]);
    const beyond = leafRadius(context) + 4;
    const at = (further: number): Point => projection.point({ position, time }, beyond + further);
    if (projection.curved && (time - leaf.time) * projection.length > 2 * beyond)
      leaders.push([projection.point(leaf, beyond), at(-4)]);
    const part = { kind: 'leaf', index: firstLeaf } as const;
    const style = {
      kind: 'text',
      size,
      bold: firstLeaf === pointed,
      fill: palette.ink,
      opacity,
    } as const;
    const lines = areas.nameLines?.[firstLeaf];
    if (lines) {
      context.targets.push({ part, ...at(areas.namesRoom / 2), width: spacing, height: areas.namesRoom });
      return lines.map((text, line) => ({ ...style, ...at((line + 0.5) * NAME_LINE), text }));
    }
    const room = areas.namesRoom + NAMES_BEYOND + 2 - beyond + (projection.times[1] - time) * projection.length;
    const text = shortened(nameOf(names, firstLeaf), room, size);
    const [from, to] = [at(0), at(textWidth(text, size))];
    const [width, height] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)].map((side) =>
      projection.curved ? size : Math.max(side, size),
    );
    context.targets.push({ part, ...pointBetween(from, to, 0.5), width, height });
    const heading = projection.heading(position);
    const flipped = heading >= 90;
    return [{ ...style, ...from, text, anchor: flipped ? 'end' : 'start', angle: flipped ? heading - 180 : heading }];
  });
  if (leaders.length === 0) return labels;
  return [
    { kind: 'path', lines: leaders, stroke: palette.quiet, strokeWidth: 1, dash: [1, 3], square: true, opacity },
    ...labels,
  ];
}
