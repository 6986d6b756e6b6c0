import { samePart } from '../../core/indexed/treePart.ts';
import { nameOf, type Names } from '../../core/tree/names.ts';
import { clamp } from '../arithmetic.ts';
import { strideOf } from '../layout/outline.ts';
import { disc, textWidth, type Mark } from '../marks.ts';
import { mix } from '../palette.ts';
import { NAME_LINE, NAME_SIZE } from '../projection/nameLines.ts';
import type { SceneContext } from './context.ts';
import { edgeWidth } from './edges.ts';

function shortened(name: string, room: number): string {
  const characters = [...name.slice(0, 200)];
  if (textWidth(characters.join(''), NAME_SIZE) <= room) return name;
  while (characters.length > 1 && textWidth(characters.join(''), NAME_SIZE) > room - NAME_SIZE) characters.pop();
  return `${characters.join('')}…`;
}

/** Names under the leaves, thinned where they would overlap. */
function nameMarks(context: SceneContext, names: Names): Mark[] {
  const { leaves } = context.layout;
  const { point, spacing, positions } = context.projection;
  const { areas, palette, look } = context;
  const stride = strideOf(spacing, NAME_SIZE + 1);
  const pointed = look.pointed?.kind === 'leaf' ? look.pointed.index : look.picked?.[0];
  const xOf = (leaf: number): number => point(look.outline ? { position: leaf + 0.5, time: 1 } : leaves[leaf]).x;
  const first = look.outline ? Math.max(0, Math.floor(positions[0] / stride) * stride) : 0;
  const shown = pointed === undefined ? [] : [pointed];
  let lastX = -Infinity;
  for (let leaf = first; leaf < names.ends.length && xOf(leaf) <= areas.right; leaf += look.outline ? stride : 1) {
    const x = xOf(leaf);
    const crowded = x - lastX <= NAME_SIZE || (pointed !== undefined && Math.abs(x - xOf(pointed)) <= NAME_SIZE);
    // While the tree grows, a line is the ancestor of several named leaves, so it has no name of its own yet.
    const alone = [leaf, leaf + 1].every(
      (i) => i === names.ends.length || look.outline || context.room(leaves[i].presence) === 1,
    );
    if (crowded || !alone || x < areas.left) continue;
    shown.push(leaf);
    lastX = x;
  }
  return shown.flatMap((leaf): Mark[] => {
    const [x, y, height] = [xOf(leaf), areas.baseline + 10, areas.namesHeight - 10];
    const lines = areas.nameLines?.[leaf];
    const width = lines ? spacing : NAME_SIZE;
    context.targets.push({ part: { kind: 'leaf', index: leaf }, x, y: y + height / 2, width, height });
    const style = { kind: 'text', x, size: NAME_SIZE, bold: leaf === pointed, fill: palette.ink } as const;
    if (lines) return lines.map((text, i) => ({ ...style, y: y + (i + 0.5) * NAME_LINE, text }));
    return [{ ...style, y, text: shortened(nameOf(names, leaf), height), anchor: 'end', upright: true }];
  });
}

export function leafMarks(context: SceneContext): Mark[] {
  const { palette, look, indexed } = context;
  const { point, spacing } = context.projection;
  const radius = clamp(spacing * 0.24, 1.5, Math.min(5.5, look.height / 28));
  const marks: Mark[] = [];
  for (const laid of context.layout.leaves) {
    const { leaf, presence } = laid;
    const { x, y } = point(laid);
    const room = context.room(presence);
    if (room === 0) continue;
    const part = { kind: 'leaf', index: leaf } as const;
    context.targets.push({ part, x, y, width: 2 * radius, height: 2 * radius });
    const picked = look.picked?.includes(leaf);
    if (picked || samePart(look.pointed, part))
      marks.push(disc(x, y, radius + 4, { stroke: palette.ink, strokeWidth: 1.5 }));
    if (picked) {
      marks.push(disc(x, y, radius + 1, { fill: palette.ink, data: { leaf: leaf + 1 } }));
    } else if (spacing >= 7) {
      const stroke = mix(palette.ink, palette.future, (1 - presence) * context.future);
      const data = presence > 0 ? { leaf: leaf + 1 } : undefined;
      marks.push(disc(x, y, radius, { fill: palette.paper, stroke, strokeWidth: edgeWidth(spacing) * 0.9, data }));
    }
  }
  return indexed.names ? [...marks, ...nameMarks(context, indexed.names)] : marks;
}
