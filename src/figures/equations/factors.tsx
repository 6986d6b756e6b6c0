// Why the polynomial that counts strong trees by their nodes is a product.
import { range } from 'd3-array';
import { count, unrank } from '../../core/models/model.ts';
import type { Picture } from '../../drawing/marks.ts';
import { PALETTES } from '../../drawing/palette.ts';
import { column, FRAME, framed, frameStyle, row, treeInBox, words } from '../../drawing/sheet.ts';
import type { Place } from '../../formats/links/catalogueLink.ts';
import { EQUATIONS_LINK, rankOnShow } from '../../formats/links/proofLinks.ts';
import { fileName } from '../../text/numbers.ts';
import { Marks, type Surface } from '../../ui/parts/Marks.tsx';
import { drawnFrom } from '../../ui/parts/steps.ts';
import { defineFigure } from '../figure.ts';

/** The height that a row needs besides its trees: two lines of words, a frame and a gap. */
const ROW_EXTRA = 50;

/** A row for each leaf after the first, with every way to add that leaf. The next row grows from the framed tree. */
export function factorMarks(place: Place, { width, height, theme, step }: Surface): Picture {
  const { n } = place;
  const rank = rankOnShow({ ...place, model: 'strong', rank: place.model === 'strong' ? place.rank : undefined });
  const box = {
    width: Math.min(120, width / n - FRAME - 4),
    height: height ? Math.max(30, height / (n - 1) - ROW_EXTRA) : 80,
  };
  const text = (line: string, bold?: boolean): Picture =>
    words(line, width, { fill: PALETTES[theme].ink, serif: true, bold });
  const rows = range(2, n + 1).map((i) => {
    const onPath = rank / (count('strong', n) / count('strong', i));
    const first = onPath - (onPath % BigInt(i));
    // The second leaf has no node to widen. For each later leaf, the last move is the widening.
    const moves = range(i === 2 ? 1 : i).map((move) => {
      const tree = treeInBox(unrank('strong', i, first + BigInt(move)), box, theme);
      const weighed = column([tree, text(move === i - 1 ? '× 1' : '× u')], 0);
      return framed(weighed, i < n && first + BigInt(move) === onPath ? frameStyle(false, false, theme) : {});
    });
    const factor = text(i === 2 ? 'The root: u' : `Leaf ${i}: ${i - 1}u + 1`, true);
    return drawnFrom(i - 3, step, column([factor, row(moves, 4)], 2));
  });
  return column(rows, 6, width);
}

export const factorsFigure = defineFigure({
  link: EQUATIONS_LINK,
  part: 'factors',
  title: () => 'With a u on each node, each new leaf of a strong tree brings a factor',
  steps: ({ n }) => n - 3,
  Picture: ({ state, step }) => (
    <Marks
      title="A split brings a u, and a widening does not"
      file={fileName('strong', 'factors', state.n)}
      step={step}
      draw={(surface) => factorMarks(state, surface)}
    />
  ),
});
