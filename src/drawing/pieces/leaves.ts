import { samePart } from '../../core/indexed/treePart.ts';
import { clamp } from '../arithmetic.ts';
import { disc, type Mark } from '../marks.ts';
import { mix } from '../palette.ts';
import { isInSight } from '../projection/projection.ts';
import type { SceneContext } from './context.ts';
import { edgeWidth } from './edges.ts';

/** From this spacing on, a leaf has room for its number. */
const NUMBERED_SPACING = 17;

/** Names stand in for numbers, until the steps need them. */
function isNumbered({ look, projection, indexed, offer, step, timeline }: SceneContext): boolean {
  const wanted = !indexed.names || (step < timeline.steps && look.lightStep) || Boolean(offer?.open);
  return (
    look.withAxis && wanted && projection.spacing >= NUMBERED_SPACING && (!look.outline || step === timeline.steps)
  );
}

export function leafRadius(context: SceneContext): number {
  const { spacing } = context.projection;
  if (isNumbered(context)) return Math.min(spacing * 0.46, 11.5);
  return clamp(spacing * (context.indexed.names ? 0.15 : 0.24), 1.5, Math.min(5.5, context.look.height / 28));
}

/** A leaf is a small ring with its number from the left. */
export function leafMarks(context: SceneContext): Mark[] {
  const { palette, look, projection, layout, indexed } = context;
  const { spacing } = projection;
  const [numbered, radius] = [isNumbered(context), leafRadius(context)];
  const marks: Mark[] = [];
  if (look.draft && spacing < 7) return marks;
  layout.leaves.forEach((leaf, i) => {
    const { firstLeaf, number, presence } = leaf;
    if (context.room(presence) === 0 || !isInSight(projection, leaf)) return;
    const { x, y } = projection.point(leaf);
    const part = { kind: 'leaf', index: firstLeaf } as const;
    context.targets.push({ part, x, y, width: 2 * radius, height: 2 * radius });
    const ringed = look.ringed?.includes(firstLeaf);
    if (ringed || samePart(look.pointed, part))
      marks.push(disc(x, y, radius + 4, { stroke: palette.ink, strokeWidth: 1.5 }));
    if (spacing < 7 && !ringed && indexed.measures.leaves > 200) return;
    const ink = mix(palette.ink, palette.future, (1 - presence) * look.future);
    const data = presence > 0 ? { leaf: number } : undefined;
    const strokeWidth = numbered ? 1.3 : edgeWidth(spacing) * 0.8;
    marks.push(disc(x, y, radius, { fill: ringed ? ink : palette.paper, stroke: ink, strokeWidth, data }));
    if (!numbered || presence === 0) return;
    const text = String(number);
    const size = Math.min(12.5, radius * 1.3, (radius * 3) / text.length);
    // The numbers of leaves that are still parting would run into each other.
    const apart = Math.min(...[leaf, layout.leaves[i + 1] ?? leaf].map((own) => context.room(own.presence) || 1));
    const opacity = clamp((apart * spacing) / radius - 1, 0, 1);
    if (size >= 8) marks.push({ kind: 'text', x, y, text, size, fill: ringed ? palette.paper : ink, opacity });
  });
  return marks;
}
