// The terms of a recurrence as groups of trees, drawn once for the screen and for Export.
import { range } from 'd3-array';
import { byLastLeaf, byLastLevel, type Term } from '../../core/catalogue/recurrences.ts';
import { count, unrank } from '../../core/models/model.ts';
import type { RankedTree } from '../../core/tree/tree.ts';
import { leaves } from '../../core/words.ts';
import { clamp } from '../../drawing/arithmetic.ts';
import { boxOver, segment, type Picture } from '../../drawing/marks.ts';
import { PALETTES } from '../../drawing/palette.ts';
import { column, flow, FRAME, framed, frameStyle, placed, row, treeInBox, words } from '../../drawing/sheet.ts';
import type { Surface } from '../parts/Marks.tsx';
import { batchOf, drawnFrom } from '../parts/steps.ts';
import { RECURRENCES, type Recurrence } from './recurrences.ts';

const TREE = { width: 54, height: 60 };
/** How much a wide page enlarges the trees of each size. */
const ZOOMS: Record<number, number> = { 3: 2.2, 4: 1.9, 5: 1.6, 6: 1.3 };

export interface ShownRecurrence {
  recurrence: Recurrence;
  /** From 3 to 6, as a page draws every tree. */
  n: number;
  /** The rank of a tree to outline. */
  chosen?: bigint;
  /** Whether the trees grow or shrink to fill the height that there is. */
  fitted?: boolean;
}

/** A clicker brings a sum's terms one by one, and a product's one term in batches. */
export function stepsOfRecurrence(recurrence: Recurrence, n: number): number {
  return recurrence === 'product' ? Math.min(3, Number(count('strong', n - 1))) : n - 1;
}

export function termsOfRecurrence(recurrence: Recurrence, n: number): Term[] {
  return recurrence === 'product' ? byLastLeaf(n) : byLastLevel(RECURRENCES[recurrence].model, n);
}

function arrow(stroke: string): Picture {
  const lines = [segment(0, 4, 12, 4), segment(8, 0, 12, 4), segment(8, 8, 12, 4)];
  return { width: 13, height: 8, marks: [{ kind: 'path', lines, stroke, strokeWidth: 1.2 }] };
}

export function recurrenceMarks(shown: ShownRecurrence, { width, height, theme, step }: Surface): Picture {
  const { recurrence, n, chosen, fitted } = shown;
  const { model, letter, factor } = RECURRENCES[recurrence];
  const { ink, paper, rule } = PALETTES[theme];
  const terms = termsOfRecurrence(recurrence, n);
  const last = stepsOfRecurrence(recurrence, n);
  // A room cannot read 60 trees, so past four leaves each step of a clicker shows the trees of one parent.
  const excerpt = step !== undefined && n > 4;
  // In a box, the product has a row for each parent, with each move named under its tree.
  const named = fitted && recurrence === 'product' && !excerpt;
  const aside = excerpt ? Math.min(150, width * 0.3) : 0;
  const room = width - FRAME - aside;

  /** With `empty`, the trees only take up their room, which is enough to measure the picture. */
  const layOut = (zoom: number, empty?: boolean): Picture => {
    const draw = (tree: () => RankedTree, across: number): Picture => {
      const marks = empty ? [] : placed(treeInBox(tree(), { ...TREE, width: across }, theme), 0, 0, zoom);
      return { width: across * zoom, height: TREE.height * zoom, marks };
    };
    const card = (rank: bigint): Picture => {
      const { marks, ...size } = draw(() => unrank(model, n, rank), TREE.width);
      const paint = {
        fill: paper,
        ...(rank === chosen && frameStyle(true, false, theme)),
        data: { target: 1, rank: Number(rank) },
      };
      return { ...size, marks: [boxOver(size, 7, paint), ...marks] };
    };
    const drawTerm = ({ k, broods }: Term): Picture => {
      const most = excerpt ? (recurrence === 'product' ? last : 1) : broods.length;
      const first = clamp(
        broods.findIndex(({ ranks }) => ranks.includes(chosen!)),
        0,
        broods.length - most,
      );
      const groups = broods.slice(first, first + most).map(({ parent, ranks }, i) => {
        const from = row([draw(() => parent, 14 + 9 * k), arrow(ink)], 0);
        const at = recurrence === 'product' ? 1 + batchOf(i, most, last) : k;
        const cards = ranks.map((rank, j) =>
          named
            ? column([card(rank), words(j < k ? 'split' : 'widen', room, { fill: ink, serif: true, bold: j === k })], 0)
            : card(rank),
        );
        return row([from, drawnFrom(at, step, flow(cards, room - from.width - 2, 0))], 2);
      });
      if (named) return column(groups, 10, width);
      const trees = flow(groups, room, 14);
      const each = broods[0].ranks.length;
      const total = each * broods.length;
      const text = (line: string, bold?: boolean): Picture =>
        words(line, aside || room, { fill: ink, serif: true, bold });
      const counting = (line: string, bold?: boolean): Picture => drawnFrom(Math.min(k, last), step, text(line, bold));
      const lines = [counting(`${factor(n, k)} · ${letter}(${k}) = ${total}`, true), text(`from ${leaves(k)}`)];
      if (most < broods.length) lines.push(counting(`${most * each} of ${total} shown`));
      const whole = excerpt
        ? row([column(lines, 0, aside), column([trees], 0, room)], 0)
        : column([flow(lines, room, 2), trees], 0);
      return framed(whole, { stroke: rule, strokeWidth: 1 });
    };
    return flow(terms.map(drawTerm), width, 4);
  };
  if (!fitted || !height) return layOut(height && width > 700 ? ZOOMS[n] : 1);
  return layOut(range(2.4, 0.3, -0.05).find((zoom) => layOut(zoom, true).height <= height) ?? 0.3);
}
