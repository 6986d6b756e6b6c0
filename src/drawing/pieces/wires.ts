import { between, clamp } from '../arithmetic.ts';
import type { LaidNode } from '../layout/layout.ts';
import type { Mark, WiresMark } from '../marks.ts';
import { mix } from '../palette.ts';
import type { SceneContext } from './context.ts';
import { edgeWidth } from './edges.ts';

/** The colour of each height: that of its level down to the time front, and grey below. */
function stopsOf(context: SceneContext): WiresMark['stops'] {
  const { palette, look, timeline, step, areas } = context;
  const [first, last] = context.levels;
  const STOPS = 16;
  const stops = Array.from({ length: STOPS + 1 }, (_, i): [number, string] => {
    const level = between(between(first, last, i / STOPS), first * (last / first) ** (i / STOPS), Math.round(look.log));
    return [context.levelY(level), mix(context.colour(level), palette.ink, look.shape)];
  });
  if (step === timeline.steps || look.shape > 0) return stops;
  const level = timeline.levelAt(step);
  const front = level < first ? 0 : Math.min(context.levelY(level) + 2, areas.baseline);
  const past = stops.filter(([y]) => y < front);
  return [...past, [front, past.at(-1)?.[1] ?? palette.future], [front, palette.future]];
}

/** The edges of a large tree. */
export function wireMarks(context: SceneContext): Mark[] {
  const { point, spacing } = context.projection;
  const { areas, palette, look, timeline, step } = context;
  const ceiling = Math.min(areas.top - 12, areas.top / 2);
  const trace = (segments: number[], node: LaidNode, branches = node.branches): void => {
    const from = point(node);
    const ends = branches.map(({ to }) => point(to));
    const y = Math.max(from.y, ceiling);
    const [left, right] = [Math.min(from.x, ends[0].x), Math.max(from.x, ends.at(-1)!.x)];
    if (from.y >= ceiling && right >= areas.left && left <= areas.right) {
      segments.push(clamp(left, areas.left, areas.right), y, clamp(right, areas.left, areas.right), y);
    }
    for (const end of ends) {
      if (end.x >= areas.left && end.x <= areas.right && end.y > y) segments.push(end.x, y, end.x, end.y);
    }
  };
  const [plain, faint, lit]: number[][] = [[], [], []];
  const newest = timeline.levelAt(step);
  for (const node of context.layout.nodes) {
    const { level, branches } = node;
    const widening = level === newest && timeline.stepOfGap(branches.at(-1)!.gap) > step;
    // Without levels there is no front to grey the future below, so it is greyed node by node.
    trace(widening || (look.shape > 0 && node.presence === 0) ? faint : plain, node);
    const grown = widening ? branches.filter(({ gap }) => timeline.stepOfGap(gap) <= step) : [];
    if (grown.length > 0) trace(plain, node, grown);
    if (!context.isLit(level, node.firstGap, node.lastGap)) continue;
    // An edge stands for all the gaps from its own to the next that is drawn.
    const shining = branches.filter(({ gap }, i) =>
      context.isLit(level, gap, Math.max(gap, (branches[i + 1]?.gap ?? Infinity) - 1)),
    );
    trace(lit, node, shining.length > 0 ? shining : branches.slice(0, 1));
  }
  const strokeWidth = Math.max(1, edgeWidth(spacing));
  return [
    { kind: 'wires', segments: faint, strokeWidth, stops: [[0, palette.future]] },
    { kind: 'wires', segments: plain, strokeWidth, stops: stopsOf(context) },
    { kind: 'wires', segments: lit, strokeWidth: strokeWidth + 1, stops: [[0, palette.ink]] },
  ];
}
