// The tree of all trees, drawn once for the screen and for Export.
import { fallOf } from '../../core/catalogue/fall.ts';
import { unrank } from '../../core/models/model.ts';
import { counted, grouped, leaves } from '../../core/words.ts';
import { clamp } from '../../drawing/arithmetic.ts';
import { segment, textWidth, type Mark, type Picture } from '../../drawing/marks.ts';
import { PALETTES, type Theme } from '../../drawing/palette.ts';
import { TYPE_PIXELS } from '../../drawing/paper.ts';
import { column, label, placed, row, treeInBox, words } from '../../drawing/sheet.ts';
import { chanceText, divisionText, groupText } from '../../text/growthText.ts';
import type { Surface } from '../parts/Marks.tsx';
import { drawnFrom } from '../parts/steps.ts';
import { CALL_HEIGHT, callMarks } from './callMarks.ts';
import { growthRows } from './growthLayout.ts';

/** The heights of a branch's chance, over its tree, and of the tree's rank, under it. */
const [CHANCE, RANK_LINE] = [18, 18];

/** A few short lines of text, of which the first is a heading. */
function caption(lines: string[], width: number, theme: Theme): Picture {
  const fill = PALETTES[theme].ink;
  return column(
    lines.map((line, i) => words(line, width, { fill, bold: i === 0, serif: true })),
    0,
    width,
  );
}

/**
 * Every strong tree under the one that it grows from, with the path to one of them lit. Each step lights one more row.
 * With `hidden`, the rows that the path has not reached are not drawn.
 */
export function strongGrowth(n: number, rank: bigint, bias: number, surface: Surface, hidden?: boolean): Picture {
  const { width, height = 120 * (n - 1.4), theme, step = Infinity } = surface;
  const { ink, quiet, rule, paper } = PALETTES[theme];
  const aside = width > 340 ? clamp(width / 6, 70, 110) : 0;
  const share = height / (n - 1.4) - CHANCE - RANK_LINE;
  const fan = clamp(share * 0.4, 20, 90);
  const rows = growthRows(n, rank, bias, width - aside).map(({ leaves: size, total, pitch, branches }) => {
    const tall = clamp(share * 0.6, 20 + 5 * size, 106);
    const box = { width: Math.min(pitch - 6, tall + 6 * size), height: tall };
    const top = size > 2 ? fan + CHANCE : 2;
    const reached = size <= 2 + step;
    const marks = branches.flatMap((branch): Mark[] => {
      const { x, parentX, chance } = branch;
      const lit = reached && branch.onPath;
      const style = { bold: lit, fill: lit ? ink : quiet };
      const number = grouped(branch.rank);
      const type = TYPE_PIXELS * Math.min(1, (pitch - 8) / textWidth(number, TYPE_PIXELS));
      const data = { target: 1, leaves: size, rank: Number(branch.rank), lit: Number(lit) };
      const card = { x, y: top + (tall + RANK_LINE) / 2, width: box.width + 2, height: tall + RANK_LINE, radius: 8 };
      const line: Mark = {
        kind: 'path',
        lines: [segment(parentX, 5, x, fan)],
        stroke: lit ? ink : rule,
        strokeWidth: 0.5 + 7 * chance,
      };
      return [
        ...(size > 2 ? [line, label(chanceText(branch, bias), x, top - CHANCE / 2, style)] : []),
        { kind: 'box', ...card, fill: paper, stroke: lit ? ink : undefined, strokeWidth: 1.5, data },
        ...placed(treeInBox(unrank('strong', size, branch.rank), box, theme), x - box.width / 2, top),
        label(number, x, top + tall + 7, { ...style, size: type }),
      ];
    });
    const partial = branches.length < total;
    // Siblings shown ahead of a walk would give away where it is going.
    const trees = {
      width: width - aside,
      height: top + tall + RANK_LINE + 1,
      marks: partial && size > 3 + step ? [] : marks,
    };
    const product = size > 2 && size < 7 ? `${total / BigInt(size)}\u00a0×\u00a0${size}\u00a0= ` : '';
    const lines = [
      leaves(size),
      product + counted(Number(total), 'tree').replace(' ', size < 7 ? '\u00a0' : ' '),
      ...(partial ? [`${branches.length} shown`] : []),
    ];
    const whole = aside
      ? row([caption(lines, aside, theme), trees], 0)
      : column([trees, caption([lines.join(' · ')], width, theme)], 2);
    return hidden ? drawnFrom(size - 2, step, whole) : whole;
  });
  return column(rows, 0);
}

/** A weak tree's rank on its way through Algorithm 2. Each step makes the next call, and the last returns the trees. */
export function weakGrowth(n: number, rank: bigint, { width, height = 0, theme, step }: Surface): Picture {
  const calls = fallOf(n, rank);
  const stretch = clamp(height / calls.length / CALL_HEIGHT, 1, 2);
  const treeWidth = Math.min(width / 4.5, 96 * stretch);
  const aside = width > 400 ? Math.min(width * 0.3, 12 * (8 + n)) : 0;
  const rows = calls.map((call, i) => {
    const look = { palette: PALETTES[theme], continued: call.k > 1 && aside > 0, stretch, draggable: i === 0 };
    const bar = callMarks(call, { ...look, width: aside ? width - aside - treeWidth - 12 : width - 2 });
    const size = { width: treeWidth, height: bar.height };
    const tree = drawnFrom(calls.length, step, treeInBox(unrank('weak', call.n, call.rank), size, theme));
    const lines = [`${leaves(call.n)}, rank ${grouped(call.rank)}`, groupText(call), divisionText(call)];
    const working = caption(lines, aside || width - treeWidth - 8, theme);
    return drawnFrom(i, step, aside ? row([working, bar, tree]) : column([row([working, tree]), bar], 0));
  });
  return column(rows, aside ? 0 : 10);
}
