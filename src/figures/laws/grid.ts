// A table of counts, which is shown on the page, drawn for Export, and saved as CSV or LaTeX.
import { max, range, sum } from 'd3-array';
import { stretchesOf } from '../../core/lists.ts';
import { grouped } from '../../core/words.ts';
import { textWidth, type Mark, type Picture } from '../../drawing/marks.ts';
import { missingGlyphs, texText } from '../../drawing/output/texText.ts';
import { mix, PALETTES } from '../../drawing/palette.ts';
import { TYPE_PIXELS } from '../../drawing/paper.ts';
import { label, placed, sheet, words } from '../../drawing/sheet.ts';
import type { Cell } from '../../formats/write/csv.ts';
import type { Conclusion } from '../../statistics/shared/findingsText.ts';
import { plainSign } from '../../statistics/shared/formula.ts';
import { LOOKS } from '../../ui/charts/plot.ts';

/** A number of trees. `cell` is how a link names them, and `share` is how dark to shade it, from 0 to 1. */
export interface Count {
  count: number;
  share: number;
  cell: string;
}

/** A boolean says whether a guess is right, and `undefined` is a count of no trees. */
export type Entry = string | boolean | Count | undefined;

export interface Grid {
  title: string;
  /** Says what the rows and the columns are. */
  legend: string;
  /** What an export says after the legend. */
  conclusion?: Conclusion;
  file: string;
  /** The formula of the column headed Guess. A CSV file has no legend, so there the heading names it. */
  guess?: string;
  /** The first row and the first column are headings. The corner may have two lines. */
  rows: Entry[][];
}

/** Looks up the trees with n leaves by their values, and shades each count by its share of the largest. */
export function shadedCounts(n: number, counts: Map<string, number>): (values: string) => Count | undefined {
  const most = max(counts.values())!;
  return (values) => {
    const count = counts.get(values);
    return count ? { count, share: count / most, cell: `${n},${values}` } : undefined;
  };
}

export function entryText(entry: Entry = ''): string {
  if (typeof entry === 'boolean') return entry ? 'right' : 'wrong';
  if (typeof entry === 'object') return grouped(entry.count);
  return /^\d+$/.test(entry) ? grouped(BigInt(entry)) : entry.replace(/^-/, '−');
}

/** How much of the bars' colour a count has. The rarest still shows, and the commonest leaves its digits readable. */
export const tintOf = ({ share }: Count): number => 0.12 + 0.43 * share;

const sentencesOf = ({ legend, conclusion }: Grid): string[] =>
  conclusion ? [legend, conclusion.headline, conclusion.detail] : [legend];

export function cellsOf({ rows, guess }: Grid): Cell[][] {
  const cellOf = (entry: Entry = '0'): Cell => {
    if (typeof entry === 'boolean') return entryText(entry);
    if (typeof entry === 'object') return entry.count;
    if (entry === 'Guess') return `Guess: ${guess}`;
    return /^-?\d+$/.test(entry) ? BigInt(entry) : entry.replace('\n', ' ');
  };
  return rows.map((row) => row.map(cellOf));
}

/** Sets n, k and minus signs as mathematics. A typed sign that TeX has no glyph for is spelt as the formula was read. */
function texOf(text: string): string {
  const plain = Array.from(text, (sign) => (missingGlyphs([sign]).length > 0 ? plainSign(sign) : sign)).join('');
  // A hyphen before a word belongs to a title, as in "Left-to-right".
  const pieces = plain.replace(/-(?![a-z]{2})/g, '−').split(/(?<!\p{L})([nk])(?!\p{L})/u);
  return pieces.map((piece, i) => (i % 2 ? `$${piece}$` : texText(piece))).join('');
}

function texCell(entry: Entry): string {
  const lines = entryText(entry).split('\n').map(texOf);
  return lines.length > 1 ? `\\shortstack[r]{${lines.join('\\\\{}')}}` : lines[0];
}

/** About how many digits fit across the text of a LaTeX article, and how many the gap between two columns takes. */
const [TEX_WIDTH, TEX_GAP] = [72, 2.4];

function digitsAcross({ rows }: Grid, column: number): number {
  const lines = rows.flatMap((row) => entryText(row[column]).split('\n'));
  return TEX_GAP + max(lines, (line) => line.length)!;
}

/** How far the table must shrink to fit across a printed page. A dense one shows no digits in its cells. */
export function paperScale(grid: Grid, dense?: boolean): number {
  return Math.min(1, TEX_WIDTH / sum(grid.rows[0], (_, j) => (dense && j > 0 ? TEX_GAP : digitsAcross(grid, j))));
}

/** Tables that need no package. The columns that would run off the page go on in a further table. */
export function latexOf(grid: Grid): string {
  const { title, legend, rows } = grid;
  const widthOf = (j: number): number => digitsAcross(grid, j);
  const parts = stretchesOf(range(1, rows[0].length), (part, j) => sum([0, ...part, j], widthOf) <= TEX_WIDTH);
  const tables = parts.map((part, i) => {
    const [head, ...body] = rows.map((row) => `${[0, ...part].map((j) => texCell(row[j])).join(' & ')} \\\\`);
    const table = [`\\begin{tabular}{r|${'r'.repeat(part.length)}}`, head, '\\hline', ...body, '\\end{tabular}'];
    const caption = texOf(i === 0 ? `${title}. ${sentencesOf(grid).join(' ')}` : `${title}, continued. ${legend}`);
    return ['\\begin{table}', '\\centering', ...table, `\\caption{${caption}}`, '\\end{table}', ''].join('\n');
  });
  return tables.join('\n');
}

const ROW = 20;

/** The table, and then the sentences. Columns that do not fit go on below, so that the type keeps its size. */
export function gridPicture(grid: Grid, width: number): Picture {
  // The first line of a corner that has two gets a row of its own, above the headings.
  const [[corner, ...headings], ...body] = grid.rows;
  const lines = entryText(corner).split('\n');
  const head = [lines.pop(), ...headings];
  const rows = [...lines.map((line) => [line]), head, ...body];
  const widths = head.map((_, j) => 10 + max(rows, (row) => textWidth(entryText(row[j]), TYPE_PIXELS))!);
  const widthOf = (columns: number[]): number => sum(columns, (j) => widths[j]);
  const band = (columns: number[], room: number): Picture => {
    const used = rows.filter((row) => !body.includes(row) || columns.slice(1).some((j) => row[j] !== undefined));
    const marks = used.flatMap((row, i) =>
      columns.flatMap((j, place): Mark[] => {
        const [entry, x, y] = [row[j], widthOf(columns.slice(0, place)) + widths[j] / 2, (i + 0.5) * ROW];
        const text = label(entryText(entry), x, y, { bold: row === head || j === 0 });
        if (typeof entry !== 'object') return entry === undefined ? [] : [text];
        const fill = mix(PALETTES.light.paper, LOOKS.pale.fill, tintOf(entry));
        return [{ kind: 'box', x, y, width: widths[j] - 2, height: ROW - 2, radius: 3, fill }, text];
      }),
    );
    const scale = Math.min(1, room / widthOf(columns));
    return {
      width: widthOf(columns) * scale,
      height: used.length * ROW * scale,
      marks: placed({ marks }, 0, 0, scale),
    };
  };
  return sheet(grid.title, width, (room) => {
    const parts = stretchesOf(range(1, head.length), (part, j) => widthOf([0, ...part, j]) <= room);
    return [...parts.map((part) => band([0, ...part], room)), ...sentencesOf(grid).map((text) => words(text, room))];
  });
}
