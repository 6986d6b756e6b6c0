// The permutation, in a strip of its own, so that its values cannot be taken for the names of the leaves.
import { range } from 'd3-array';
import { valueItem } from '../../core/indexed/matching.ts';
import { placesText } from '../../text/strongWording.ts';
import { between, clamp } from '../arithmetic.ts';
import { textWidth, type Mark } from '../marks.ts';
import { chipWidth } from '../projection/areas.ts';
import { linkLine } from '../projection/links.ts';
import { isInSight } from '../projection/projection.ts';
import { isItemLit, itemPresence } from './chip.ts';
import { note, rimPoint, type SceneContext } from './context.ts';
import { dotPlotMarks } from './dotPlot.ts';
import { rowMarks, sampledItems, type Placed, type Rail } from './row.ts';
import { PLACE, placeMarks, strongChoiceOf, tieLine, type StrongChoice } from './strongChoices.ts';

const PADDING = 10;

interface Strip {
  placed: Placed[];
  /** The position of each place on offer, from place 1. */
  places: number[];
  breadth: number;
}

/** The values that have appeared, with a place open before and after each while a strong step is on offer. */
function stripOf(context: SceneContext, choice: StrongChoice | undefined): Strip {
  const { indexed, room } = context;
  const open = choice ? PLACE * choice.open * (1 - choice.grown) : 0;
  const strip: Strip = { placed: [], places: [], breadth: 0 };
  let arriving = 0;
  const addPlace = (): void => {
    strip.places.push(strip.breadth + (open - arriving) / 2);
    strip.breadth += open;
    arriving = 0;
  };
  for (const value of indexed.permutation!.values) {
    const item = valueItem(indexed, value);
    const taken = room(itemPresence(context, item));
    if (choice && value < choice.value) addPlace();
    // The new value is drawn with the choices, on its way to its place.
    if (value === choice?.value) arriving = taken;
    else if (taken > 0) strip.placed.push({ item, position: strip.breadth + taken / 2 });
    strip.breadth += taken;
  }
  if (choice) addPlace();
  return strip;
}

function straightRail(context: SceneContext, breadth: number, reserved: number): Rail {
  const { areas, look, projection, indexed } = context;
  const { panel, tile } = areas;
  const length = panel.right - panel.left - 2 * PADDING - reserved;
  const follows =
    (look.viewport.position.size < 1 || look.clade) && (look.outline || !areas.roomy || length / breadth < 14);
  const positions: Rail['positions'] = follows
    ? [Math.max(0, projection.positions[0]), Math.min(breadth, projection.positions[1])]
    : [0, breadth];
  // The values keep closer together than the leaves, so that they do not line up under them.
  const closest =
    follows || look.outline || areas.direction !== 'down' ? Infinity : Math.max(15, 0.82 * projection.spacing);
  const pitch = Math.min(length / (positions[1] - positions[0]), chipWidth(indexed.measures.leaves, tile) + 4, closest);
  const [x, y] = [(panel.left + panel.right - reserved) / 2, panel.top + 9 + tile / 2];
  const middle = (positions[0] + positions[1]) / 2;
  return {
    point: (position, off = 0) => ({ x: x + (position - middle) * pitch, y: y + off }),
    pitch,
    positions,
    runs: 'across',
  };
}

/** Round the rim, a short permutation keeps together, starting where the leaves do. */
function ringRail(context: SceneContext, breadth: number): Rail {
  const { areas, projection, look } = context;
  const [from, to] = projection.positions;
  const follows = look.viewport.position.size < 1 || look.clade;
  const positions: Rail['positions'] = follows ? [from, Math.min(to, breadth)] : [0, breadth];
  const radius = Math.max(1, projection.length * (projection.times[1] - projection.times[0]));
  const length = 2 * Math.PI * 0.93 * (radius + areas.rowBeyond);
  const pitch = Math.min(length / (positions[1] - positions[0]), areas.tile * 1.5);
  const shareOf = (position: number): number => ((position - positions[0]) * pitch) / length;
  return {
    point: (position, off = 0) => rimPoint(context, between(from, to, shareOf(position)), areas.rowBeyond + off),
    pitch,
    positions,
    runs: 'round',
  };
}

/** The strip's ground and its words. */
function panelMarks(
  context: SceneContext,
  rail: Rail,
  breadth: number,
  reserved: number,
  choice?: StrongChoice,
): Mark[] {
  const { areas, palette, opacity } = context;
  const { panel } = areas;
  const [from, to] = rail.positions;
  const choosing = choice && choice.open > 0.5 && choice.grown < 0.5;
  const whole = from <= 0 && to >= breadth;
  const resting =
    whole && areas.roomy ? `${panel.right - panel.left > 350 ? 'a record of the steps, ' : ''}not leaf names` : '';
  const words = choosing ? placesText(choice.value, context.offer!.bias) : resting;
  const labels = (left: number, right: number): Mark[] => [
    note(
      context,
      whole ? 'permutation' : 'part of the permutation',
      { x: left, y: panel.bottom - 11 },
      { anchor: 'start', bold: true },
    ),
    note(context, words, { x: right, y: panel.bottom - 11 }, { anchor: 'end' }),
  ];
  if (rail.runs === 'round') {
    const off = areas.roomy ? 7 : 0;
    const lines = [range(91).map((i) => rail.point(between(from, to, i / 90), off))];
    return [
      { kind: 'path', lines, stroke: palette.well, strokeWidth: areas.tile + 10 + 2 * off, opacity },
      ...labels(panel.left + 4, panel.right),
    ];
  }
  const width = clamp(
    (to - from) * rail.pitch + reserved + 2 * PADDING,
    Math.min(400, panel.right - panel.left),
    panel.right - panel.left,
  );
  const [x, y] = [(panel.left + panel.right) / 2, (panel.top + panel.bottom) / 2];
  return [
    {
      kind: 'box',
      x,
      y,
      width,
      height: panel.bottom - panel.top,
      radius: 10,
      fill: palette.well,
      stroke: palette.rule,
      strokeWidth: 0.6,
      opacity,
    },
    ...labels(x - width / 2 + PADDING, x + width / 2 - PADDING),
  ];
}

/** Ties the value that is lit to the node that it made or widened, which is what it stands for. */
function litValueMarks(context: SceneContext, rail: Rail, placed: Placed[], choice?: StrongChoice): Mark[] {
  const { layout, projection, areas, look, time, step } = context;
  const lit = placed.findLast(({ item }) => isItemLit(context, item));
  const gap = lit && layout.gaps.find((laid) => laid.gap === lit.item.gap);
  const node = lit && layout.nodes.find(({ branches }) => branches.some((branch) => branch.gap === lit.item.gap));
  const shown =
    lit && lit.position > rail.positions[0] && lit.position < rail.positions[1] && areas.roomy && rail.pitch > 14;
  if (!shown || !gap || !node || !isInSight(projection, node) || time < step || context.indexed.names) return [];
  const stroke = context.colour(node.level);
  const opacity = context.opacity * (1 - (choice?.open ?? 0));
  const foot = { position: gap.position, time: projection.times[1] };
  const top = { position: gap.position, time: between(node.time, foot.time, look.slanted / 2) };
  const lines = [tieLine(context, rail, lit.position, foot, 0), linkLine(projection, [top, foot])];
  const made = node.firstGap === gap.gap ? 'made' : 'widened';
  const label = rail.runs === 'across' ? `${made} node ${node.level}` : '';
  const { x, y } = rail.point(lit.position, areas.tile / 2 + 10);
  const margin = textWidth(label, 12) / 2;
  return [
    { kind: 'path', lines, smooth: true, stroke, strokeWidth: 1.4, dash: [2, 4], square: true, opacity },
    note(
      context,
      label,
      { x: clamp(x, areas.panel.left + margin, areas.panel.right - margin), y },
      { fill: stroke, bold: true, opacity },
    ),
  ];
}

export function permutationMarks(context: SceneContext): Mark[] {
  const { indexed, look, areas } = context;
  const choice = strongChoiceOf(context);
  const strip = look.outline ? undefined : stripOf(context, choice);
  const breadth = strip?.breadth ?? indexed.measures.leaves;
  const round = areas.direction === 'radial';
  const reserved = choice && !round ? (areas.tile + 22) * choice.open * (1 - choice.grown) : 0;
  const rail = round ? ringRail(context, breadth) : straightRail(context, breadth, reserved);
  return [
    ...panelMarks(context, rail, breadth, reserved, choice),
    ...rowMarks(context, rail, strip?.placed ?? sampledItems(context, rail, 0.5)),
    ...litValueMarks(context, rail, strip?.placed ?? [], choice),
    ...(choice ? placeMarks(context, choice, rail, strip!.places) : []),
    ...dotPlotMarks(context),
  ];
}
