import type { Brood, Term } from '../../core/catalogue/recurrences.ts';
import { count } from '../../core/models/model.ts';
import { unrank } from '../../core/models/rank.ts';
import { segment, type Picture } from '../../drawing/marks.ts';
import { PALETTES } from '../../drawing/palette.ts';
import { column, flow, FRAME, framed, frameStyle, row, sheet, smallTree, words } from '../../drawing/sheet.ts';
import type { PictureOffer } from '../../store/pictures.ts';
import { fileName } from '../../text/numbers.ts';
import { leaves } from '../../text/words.ts';
import { RECURRENCES, type Recurrence } from './recurrences.ts';

const ARROW: Picture = {
  width: 14,
  height: 8,
  marks: [
    {
      kind: 'path',
      lines: [segment(0, 4, 14, 4), segment(10, 0, 14, 4), segment(10, 8, 14, 4)],
      stroke: PALETTES.light.ink,
      strokeWidth: 1.2,
    },
  ],
};

export function recurrenceOffer(recurrence: Recurrence, n: number, terms: Term[], chosen?: bigint): PictureOffer {
  const { model, letter } = RECURRENCES[recurrence];
  const product = ({ broods }: Term): string => `${broods[0].ranks.length}\u00a0·\u00a0${broods.length}`;
  const drawBrood = ({ parent, ranks }: Brood, room: number): Picture => {
    const from = row([smallTree(parent, room / 3), ARROW], 0);
    const rest = room - from.width;
    const trees = ranks.map((rank) => {
      const tree = smallTree(unrank(model, n, rank), rest - FRAME);
      return rank === chosen ? framed(tree, frameStyle(true)) : tree;
    });
    return row([from, flow(trees, rest, 0)], 0);
  };
  const drawTerm = (term: Term, room: number): Picture => {
    const { k, broods } = term;
    const { length } = broods[0].ranks;
    const heading = `${length} · ${letter}(${k}) = ${length * broods.length}, from ${leaves(k)}`;
    const drawn = broods.map((brood) => drawBrood(brood, room));
    return framed(column([words(heading, room), flow(drawn, room, 24)], 0));
  };
  return {
    title: `By the last ${recurrence === 'product' ? 'leaf' : 'level'}: the ${model} trees with ${leaves(n)}`,
    file: fileName(model, 'recurrence', recurrence, n),
    caution: 'It has the sum for this size, without the general formula and its reason.',
    draw: (width) =>
      sheet(`${letter}(${n}) = ${terms.map(product).join(' + ')} = ${count(model, n)}`, width, (room) => [
        flow(
          terms.map((term) => drawTerm(term, room - FRAME)),
          room,
        ),
      ]),
  };
}
