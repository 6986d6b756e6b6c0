import { fallOf } from '../../../core/catalogue/fall.ts';
import { unrank } from '../../../core/models/rank.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import { segment, textWidth, type Mark, type Picture } from '../../../drawing/marks.ts';
import { PALETTES } from '../../../drawing/palette.ts';
import { TYPE_PIXELS } from '../../../drawing/paper.ts';
import { column, FRAME, framed, frameStyle, label, placed, row, smallTree, words } from '../../../drawing/sheet.ts';
import type { GrowthState } from '../../../formats/links/proofLinks.ts';
import { chanceText, divisionText, groupText } from '../../../text/growthText.ts';
import { counted, leaves as leavesText } from '../../../text/words.ts';
import { callMarks } from '../../proofs/callMarks.ts';
import { growthRows } from '../../proofs/growthLayout.ts';

const palette = PALETTES.light;
const [CAPTION, FAN, CHANCE] = [84, 36, 18];

/** The rows of the tree of all strong trees. Their captions stand beside them, or under them where room is short. */
export function strongGrowthPicture({ n, rank, bias }: GrowthState, room: number): Picture[] {
  const beside = room > 520;
  const width = beside ? room - CAPTION : room;
  const rows = growthRows(n, rank, bias, width).map(({ leaves, total, pitch, branches }) => {
    const top = leaves > 2 ? FAN + CHANCE : 0;
    let height = 0;
    const marks = branches.flatMap((branch): Mark[] => {
      const { x, parentX, onPath, chance } = branch;
      const tree = smallTree(unrank('strong', leaves, branch.rank), pitch - FRAME - 2, {}, leaves - 1);
      const number = grouped(branch.rank);
      const size = Math.min(TYPE_PIXELS, (TYPE_PIXELS * (pitch - 4)) / textWidth(number, TYPE_PIXELS));
      const card = framed({ ...tree, height: tree.height + 14 }, onPath ? frameStyle(true) : {});
      const stroke = onPath ? palette.ink : palette.rule;
      const lines = [segment(parentX, 3, x, FAN)];
      height = top + card.height;
      return [
        ...(leaves > 2
          ? [
              { kind: 'path', lines, stroke, strokeWidth: (onPath ? 1.5 : 0.5) + 4 * chance } as const,
              label(chanceText(branch, bias), x, top - CHANCE / 2, { bold: onPath }),
            ]
          : []),
        ...placed(card, x - card.width / 2, top),
        label(number, x, height - 11, { bold: onPath, size }),
      ];
    });
    const texts = [leavesText(leaves), counted(Number(total), 'tree')];
    if (branches.length < total) texts.push(`${branches.length} shown`);
    const caption = beside
      ? column(
          texts.map((text) => words(text, CAPTION)),
          0,
          CAPTION,
        )
      : words(texts.join(', '), room);
    const trees = { width, height, marks };
    return beside ? row([caption, trees], 0) : column([trees, caption], 2);
  });
  return [column(rows, 0)];
}

/** The calls of Algorithm 2, each beside the tree that it returns. */
export function weakGrowthPicture({ n, rank }: GrowthState, room: number): Picture[] {
  const beside = Math.min(room / 4, 22 + 17 * n);
  const width = room - beside - 6;
  return fallOf(n, rank).map((call) => {
    const working = `${leavesText(call.n)}, rank ${grouped(call.rank)}: ${groupText(call)}; ${divisionText(call)}`;
    const tree = column([smallTree(unrank('weak', call.n, call.rank), beside)], 0, beside);
    return row([column([words(working, width), callMarks(call, { width, palette })], 2), tree]);
  });
}
