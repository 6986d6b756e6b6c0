// The permutation: in rows beside the levels where those have room, and otherwise in one strip above the tree.
import { nodeAt } from '../../core/indexed/relatives.ts';
import { between, clamp } from '../arithmetic.ts';
import { ROW } from '../directions/down.ts';
import { textWidth, type Mark } from '../marks.ts';
import { NOTE_LINE } from '../projection/areas.ts';
import { chipWidth } from '../projection/tiles.ts';
import type { Rows } from './axis.ts';
import { isItemLit } from './chip.ts';
import { note, type SceneContext } from './context.ts';
import { permutationRowMarks } from './permutationRows.ts';
import { rowMarks, sampledItems, tileSize, type Placed, type Rail } from './row.ts';
import { placeMarks, strongChoiceOf, type StrongChoice } from './strongChoices.ts';
import { stripOf } from './valueRow.ts';

const PADDING = 8;
/** The room for the strip's name, where that stands before the values. */
const NAME_ROOM = 104;

function railOf(
  { areas, look, projection, indexed, offer }: SceneContext,
  breadth: number,
  [left, right]: number[],
): Rail {
  const { panel, tile } = areas;
  const follows =
    (look.viewport.position.size < 1 || look.clade) && (look.outline || !areas.roomy || (right - left) / breadth < 14);
  const positions: Rail['positions'] = follows
    ? [Math.max(0, projection.positions[0]), Math.min(breadth, projection.positions[1])]
    : [0, breadth];
  // On a phone the strip is as wide as the tree, so its values keep together lest each seem to stand over a leaf.
  const close =
    areas.compact && !follows
      ? between(Math.max(17, 0.7 * projection.spacing), 40, offer ? offer.open * (1 - offer.grown) : 0)
      : Infinity;
  const pitch = Math.min(
    (right - left) / (positions[1] - positions[0]),
    chipWidth(indexed.measures.leaves, tile) + 4,
    close,
  );
  const [x, y] = [
    areas.compact ? left + (pitch * (positions[1] - positions[0])) / 2 : (left + right) / 2,
    panel.bottom - NOTE_LINE - 4 - tile / 2,
  ];
  const middle = (positions[0] + positions[1]) / 2;
  return {
    ...ROW,
    point: (position, off = 0) => ({ x: x + (position - middle) * pitch, y: y + off }),
    pitch,
    positions,
  };
}

/** The strip's ground and its name. */
function panelMarks(context: SceneContext, rail: Rail, breadth: number, reserved: number): Mark[] {
  const { areas, palette, opacity, indexed } = context;
  const { panel, compact } = areas;
  const [first, last] = rail.positions.map((position) => rail.point(position));
  const [left, right] = compact
    ? [panel.left, panel.right]
    : [first.x - NAME_ROOM - PADDING, last.x + reserved + PADDING];
  const whole = rail.positions[0] <= 0 && rail.positions[1] >= breadth;
  const bars = !tileSize(context, rail, Math.min(Math.ceil(breadth), indexed.measures.leaves));
  const remark = [!whole && 'in part', bars && 'height = value'].filter(Boolean);
  const at = { x: left + PADDING + 2, y: compact ? panel.top + 11 : first.y - 7 * remark.length };
  const ground = {
    x: (left + right) / 2,
    y: (panel.top + panel.bottom) / 2,
    width: right - left,
    height: panel.bottom - panel.top,
  };
  return [
    { kind: 'box', ...ground, radius: 10, fill: palette.well, opacity },
    note(context, 'permutation', at, { anchor: 'start', bold: true }),
    ...(compact
      ? [note(context, remark.join(', '), { x: right - PADDING, y: at.y }, { anchor: 'end' })]
      : remark.map((text, line) =>
          note(context, String(text), { x: at.x, y: at.y + 15 * (line + 1) }, { anchor: 'start', size: 11.5 }),
        )),
  ];
}

/** Says under the value that is lit what it did to the tree, which is what it stands for. */
function litValueMarks(context: SceneContext, rail: Rail, placed: Placed[], choice?: StrongChoice): Mark[] {
  const { areas, time, step, indexed } = context;
  const lit = placed.findLast(({ item }) => isItemLit(context, item));
  const shown = lit && lit.position > rail.positions[0] && lit.position < rail.positions[1] && rail.pitch > 14;
  if (!shown || time < step || indexed.measures.levels === 0) return [];
  const { level, firstGap } = nodeAt(indexed.minima, lit.item.gap);
  const label = `${firstGap === lit.item.gap ? 'made' : 'widened'} node ${level}`;
  const { x, y } = rail.point(lit.position, areas.tile / 2 + 10);
  const margin = textWidth(label, 12) / 2;
  const last = rail.point(rail.positions[1]).x + PADDING;
  const opacity = context.opacity * Math.max(0, 1 - 2 * (choice?.open ?? 0));
  const at = { x: clamp(x, areas.panel.left + margin, (areas.compact ? areas.panel.right : last) - margin), y };
  return [note(context, label, at, { fill: context.colour(level), bold: true, opacity })];
}

export function permutationMarks(whole: SceneContext, rows: Rows): Mark[] {
  const { indexed, look, areas, timeline, time } = whole;
  // One fades out before the other fades in.
  const context = { ...whole, opacity: whole.opacity * Math.abs(2 * areas.beside - 1) };
  if (areas.rowPitch) return permutationRowMarks(context, rows);
  const choice = strongChoiceOf(context);
  // The value that waits for its place stands at the end.
  const reserved = choice ? (areas.tile + (areas.compact ? 10 : 22)) * choice.open * (1 - choice.grown) : 0;
  const ends = [areas.panel.left + PADDING + (areas.compact ? 0 : NAME_ROOM), areas.panel.right - PADDING - reserved];
  const most = look.future ? Infinity : timeline.leavesAt(Math.ceil(time));
  const strip = look.outline ? undefined : stripOf(context, choice, ends[1] - ends[0], most);
  const breadth = strip?.breadth ?? indexed.measures.leaves;
  const rail = railOf(context, breadth, ends);
  return [
    ...panelMarks(context, rail, breadth, reserved),
    ...rowMarks(context, rail, strip?.placed ?? sampledItems(context, rail, 0.5)),
    ...litValueMarks(context, rail, strip?.placed ?? [], choice),
    ...(choice ? placeMarks(context, choice, rail, strip!.places) : []),
  ];
}
