import { birthOf } from '../../core/indexed/indexedTree.ts';
import { MATCHING, valueItem } from '../../core/indexed/matching.ts';
import { samePart } from '../../core/indexed/treePart.ts';
import { MOST_SPLITS_TOLD } from '../../text/weakWording.ts';
import { between, clamp } from '../arithmetic.ts';
import type { LaidLeaf } from '../layout/layout.ts';
import { byDepthOf } from '../look.ts';
import { disc, segment, textAt, textWidth, type Mark } from '../marks.ts';
import { mix } from '../palette.ts';
import { isInSight } from '../projection/projection.ts';
import { obstacleOf } from './clearance.ts';
import type { SceneContext } from './context.ts';
import { branchWidth } from './branches.ts';

/** From this spacing on, a leaf has room for its number inside it. */
const NUMBERED_SPACING = 17;
const NUMBER_SIZE = 11.5;

/** The leaves that the step's sentence names by their positions, each as the first leaf that will come from it. */
function toldLeaves({ indexed, timeline, step, look, layout }: SceneContext): number[] {
  if (!look.lightStep || indexed.names || step === 0 || look.outline) return [];
  const added = [...indexed.blocks.order.subarray(timeline.leavesAt(step - 1) - 1, timeline.leavesAt(step) - 1)];
  const made = layout.nodes.filter(({ firstGap }) => added.includes(firstGap));
  const before = (gap: number): number =>
    layout.leaves.findLast(({ firstLeaf, presence }) => firstLeaf <= gap && presence > 0)!.firstLeaf;
  if (!MATCHING[indexed.model].inGaps)
    return step > 1 || look.shape ? made.map(({ firstGap }) => before(firstGap)) : [];
  return made.length > MOST_SPLITS_TOLD ? [] : made.flatMap(({ firstGap, lastGap }) => [before(firstGap), lastGap + 1]);
}

/** How far each leaf shows its number: while a step offers it, while it is named or pointed at, or on request. */
function numbering(context: SceneContext): (leaf: LaidLeaf) => number {
  const { look, opening, step, time, timeline } = context;
  // An outline knows only the numbers that its leaves will end with.
  if (!(look.withLeafNumbers || look.numbers) || (look.outline && step < timeline.steps)) return () => 0;
  const all = Math.max(look.numbers, opening);
  const told = context.projection.spacing < 7 ? [] : toldLeaves(context);
  const { kind, index } = look.pointed ?? {};
  const isPointed = ({ firstLeaf, lastLeaf }: LaidLeaf): boolean =>
    kind === 'leaf' ? index === firstLeaf : kind === 'gap' && (index === lastLeaf || index === firstLeaf - 1);
  const asked = (leaf: LaidLeaf): boolean =>
    isPointed(leaf) || (!context.indexed.names && look.ringed?.includes(leaf.firstLeaf) === true);
  return (leaf) => (asked(leaf) ? 1 : Math.max(all, told.includes(leaf.firstLeaf) ? clamp(time + 1 - step, 0, 1) : 0));
}

/** The radius of a leaf that shows its number by a share from 0 to 1. */
export function leafRadius({ projection: { spacing }, indexed, look }: SceneContext, numbered: number = 1): number {
  const plain = clamp(spacing * (indexed.names ? 0.15 : 0.24), 1.5, Math.min(4.5, look.height / 28));
  return (look.withLeafNumbers || look.numbers) && spacing >= NUMBERED_SPACING
    ? between(plain, Math.min(spacing * 0.46, 11), numbered)
    : plain;
}

/** A leaf is a small ring, which grows to hold its number from the left when that is needed. */
export function leafMarks(context: SceneContext): Mark[] {
  const { palette, look, projection, layout, indexed, room } = context;
  const { spacing } = projection;
  const marks: Mark[] = [];
  if (look.lowDetail && spacing < 7) return marks;
  const numberedShare = numbering(context);
  // Too close for rings, the numbers stand beyond the leaves, and as far apart as they need.
  const widest = { width: textWidth(String(layout.leaves.at(-1)?.number), NUMBER_SIZE), height: NUMBER_SIZE - 2 };
  const needed = context.areas.direction.leafLine.footprint(widest).across;
  const strokeWidth = Math.min(1.4, branchWidth(spacing) * 0.8);
  let lastNumbered = -Infinity;
  layout.leaves.forEach((leaf, i) => {
    const { firstLeaf, number, presence, position } = leaf;
    if (room(presence) === 0 || !isInSight(projection, leaf)) return;
    const { x, y } = projection.point(leaf);
    const numbered = presence > 0 ? numberedShare(leaf) : 0;
    const radius = leafRadius(context, numbered);
    const part = { kind: 'leaf', index: firstLeaf } as const;
    context.targets.push({ part, x, y, width: 2 * radius, height: 2 * radius });
    if (room(presence) === 1) context.obstacles.push(obstacleOf(segment(x, y, x, y), radius));
    const ringed = look.ringed?.includes(firstLeaf);
    if (ringed || samePart(look.pointed, part))
      marks.push(disc(x, y, radius + 4, { stroke: palette.ink, strokeWidth: 1.5 }));
    if (spacing < 7 && !ringed && indexed.measures.leaves > 200) return;
    const ink = mix(palette.ink, palette.future, (1 - presence) * look.future);
    const data = presence > 0 ? { leaf: number } : undefined;
    marks.push(disc(x, y, radius, { fill: ringed ? ink : palette.paper, stroke: ink, strokeWidth, data }));
    if (numbered === 0) return;
    const text = String(number);
    // The numbers of leaves that are still parting would run into each other.
    const apart = Math.min(room(presence), room(layout.leaves[i + 1]?.presence ?? 1) || 1);
    const opacity = clamp((apart * spacing) / radius - 1, 0, 1) * clamp(2 * numbered - 1, 0, 1);
    const size = Math.min(12.5, radius * 1.3, (radius * 3) / text.length);
    if (spacing >= NUMBERED_SPACING && size >= 8) {
      marks.push({ kind: 'text', x, y, text, size, fill: ringed ? palette.paper : ink, opacity });
    } else if (!indexed.names && Math.abs(position - lastNumbered) * spacing >= needed) {
      lastNumbered = position;
      marks.push(textAt(projection.point(leaf, radius + 8), text, NUMBER_SIZE, { fill: ink, opacity }));
    }
  });
  return marks;
}

/** While a value is pointed at, the lines that were leaves just before it came carry the numbers they had then. */
export function earlierLeafMarks(context: SceneContext): Mark[] {
  const { indexed, look, layout, projection, timeAxis, palette } = context;
  const value = look.pointed?.kind === 'value' ? look.pointed.index : 0;
  if (value < 3 || look.outline || look.clade || byDepthOf(look) > 0 || projection.spacing < NUMBERED_SPACING)
    return [];
  const level = indexed.tree.gaps[valueItem(indexed, value).gap];
  const draw = indexed.permutation!.draws[value - 1];
  const existed = (gap: number): boolean => birthOf(indexed, gap) + 2 < value;
  // A value that splits a leaf comes just before its level, and one that widens a node just after.
  const time = (timeAxis.ofLevel(level) + timeAxis.ofLevel(draw === value ? level + 1 : level - 1)) / 2;
  const spots = layout.nodes.flatMap((node) =>
    node.branches
      .filter(({ gap, to }) => existed(gap) && !('firstGap' in to && existed(to.firstGap)))
      .map(({ to, knee }) => {
        const share = knee > time ? (time - node.time) / (knee - node.time) : 1;
        const position = between(node.position, to.position, share);
        return { position, time: Math.min(time, to.time), order: to.position };
      }),
  );
  const radius = clamp(projection.spacing * 0.4, 7.5, 9.5);
  spots.sort((a, b) => a.order - b.order);
  return spots.flatMap((spot, i) => {
    if (!isInSight(projection, spot)) return [];
    const at = projection.point(spot);
    const [fill, ink] = i + 1 === draw ? [palette.ink, palette.paper] : [palette.paper, palette.ink];
    return [
      disc(at.x, at.y, radius, { fill, stroke: palette.ink, strokeWidth: 1.2, data: { earlier: i + 1 } }),
      textAt(at, String(i + 1), radius * 1.25, { bold: i + 1 === draw, fill: ink }),
    ];
  });
}
