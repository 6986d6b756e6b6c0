// A table of counts, which is shown on the page, drawn for Export, and saved as CSV or LaTeX.
import { max, sum } from 'd3-array';
import { grouped } from '../../core/numbers/digits.ts';
import { textWidth, type Mark, type Picture } from '../../drawing/marks.ts';
import { texText } from '../../drawing/output/texText.ts';
import { mix, PALETTES } from '../../drawing/palette.ts';
import { TYPE_PIXELS } from '../../drawing/paper.ts';
import { label, placed, sheet, words } from '../../drawing/sheet.ts';
import type { Cell } from '../../formats/write/csv.ts';
import { LOOKS } from '../../ui/charts/plot.ts';

/** A number of trees. `cell` is how a link names them, and `share` is how dark to shade it, from 0 to 1. */
export interface Count {
  count: number;
  share: number;
  cell: string;
}

export type Entry = string | Count | undefined;

export interface Grid {
  title: string;
  /** Says what the rows and the columns are. */
  legend: string;
  file: string;
  /** The formula of the column headed Guess. A CSV file has no legend, so there the heading names it. */
  guess?: string;
  /** The first row and the first column are headings. */
  rows: Entry[][];
}

export function entryText(entry: Entry = ''): string {
  if (typeof entry !== 'string') return grouped(entry.count);
  return /^\d+$/.test(entry) ? grouped(BigInt(entry)) : entry.replace(/^-/, '−');
}

/** How much of the bars' colour a count has. The rarest still shows, and the commonest leaves its digits readable. */
export const tintOf = ({ share }: Count): number => 0.12 + 0.43 * share;

export function cellsOf({ rows, guess }: Grid): Cell[][] {
  const cellOf = (entry: Entry = '0'): Cell =>
    typeof entry !== 'string' ? entry.count : /^-?\d+$/.test(entry) ? BigInt(entry) : entry;
  return rows.map((row) => row.map((entry) => cellOf(entry === 'Guess' ? `Guess: ${guess}` : entry)));
}

/** A table that needs no package. */
export function latexOf({ title, legend, rows }: Grid): string {
  const cell = (entry: Entry): string => texText(entryText(entry));
  const [head, ...body] = rows.map((row) => `${row.map(cell).join(' & ')} \\\\`);
  const columns = `r|${'r'.repeat(rows[0].length - 1)}`;
  const table = [`\\begin{tabular}{${columns}}`, head, '\\hline', ...body, '\\end{tabular}'];
  const caption = `\\caption{${texText(`${title}. ${legend}`)}}`;
  return ['\\begin{table}', '\\centering', ...table, caption, '\\end{table}', ''].join('\n');
}

const ROW = 20;

/** The table, shrunk to the width if it must be, and then the sentences. */
export function gridPicture({ title, legend, rows }: Grid, sentences: string[], width: number): Picture {
  const widths = rows[0].map((_, j) => 10 + max(rows, (row) => textWidth(entryText(row[j]), TYPE_PIXELS))!);
  const centres = widths.map((own, j) => sum(widths.slice(0, j)) + own / 2);
  const marks = rows.flatMap((row, i) =>
    row.flatMap((entry, j): Mark[] => {
      const [x, y] = [centres[j], (i + 0.5) * ROW];
      if (typeof entry !== 'object') return entry ? [label(entryText(entry), x, y, { bold: i * j === 0 })] : [];
      const fill = mix(PALETTES.light.paper, LOOKS.pale.fill, tintOf(entry));
      return [
        { kind: 'box', x, y, width: widths[j] - 2, height: ROW - 2, radius: 3, fill },
        label(entryText(entry), x, y),
      ];
    }),
  );
  return sheet(title, width, (room) => {
    const scale = Math.min(1, room / sum(widths));
    const table = {
      width: sum(widths) * scale,
      height: rows.length * ROW * scale,
      marks: placed({ marks }, 0, 0, scale),
    };
    return [table, ...[legend, ...sentences].map((text) => words(text, room))];
  });
}
