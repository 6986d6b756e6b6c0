// Reads a table by the names in its header, in any order and with other columns beside them.
import { checkSize, MAX_LEAVES } from '../../../core/inputError.ts';
import { grouped, quoted } from '../../../core/words.ts';
import { firstLines, isEmptyCell, numberIn, separatorOf, tableRows, type TableRow } from '../cells.ts';
import type { FullReading } from '../reading.ts';
import { errorAt } from '../refusals.ts';
import type { Form } from './forms.ts';
import { readingOf } from './notation.ts';

/** Of the names for one role, the earlier is preferred. Beside `image`, a column `value` holds the positions. */
const VALUES = [
  /^(images?|maps? ?to|(sigma|σ|pi|π|perm|[pfw]) ?[([_]?[ikx][)\]]?)$/,
  /^val(ues?)?$/,
  /^(perm(utation)?|sigma|σ|pi|π)$/,
];
const POSITIONS = [/^pos(itions?)?$/, /^(i|k|idx|index|place)$/, /^(val(ues?)?|elements?)$/];
const BLOCKS = [/^blocks?$/];
const ELEMENTS = [/^(elements?|items?)$/, /^val(ues?)?$/];

/** The values are put in order by the keys, which are positions or the numbers of blocks. −1 stands for no column. */
interface Columns {
  value: number;
  key: number;
  blocks: boolean;
}

function columnsOf(header: string[]): Columns {
  const names = header.map((name) => name.toLowerCase().replace(/^# */, ''));
  const find = (patterns: RegExp[], taken: number = -1): number =>
    patterns.map((pattern) => names.findIndex((name, i) => i !== taken && pattern.test(name))).find((i) => i >= 0) ??
    -1;
  const [block, element, value] = [find(BLOCKS), find(ELEMENTS), find(VALUES)];
  if (block >= 0 && element >= 0 && find(POSITIONS.slice(0, 1)) < 0)
    return { value: element, key: block, blocks: true };
  return { value, key: find(POSITIONS, value), blocks: false };
}

function wholeNumberAt(text: string, { cells, starts }: TableRow, column: number): number {
  const [cell, at] = [cells[column], starts[column] ?? starts[starts.length - 1] + cells[cells.length - 1].length];
  if (isEmptyCell(cell)) throw errorAt(text, at, 'A cell of the table is empty', 'Each row needs its numbers.');
  // In 1,000 the comma groups the digits.
  const number = numberIn(cell.replace(/(?<=^[1-9][\d,\s]*)[,\s](?=\d{3}\b)/g, ''));
  if (Number.isInteger(number) && number >= 0) return number;
  throw errorAt(text, at, `${quoted(cell)} is not a whole number from 0 up`);
}

function formOfColumns(text: string, rows: TableRow[], { value, key, blocks }: Columns): Form {
  if (rows.every(({ cells }) => isEmptyCell(cells[value])))
    throw errorAt(text, rows[0].starts[0], 'The column of values is empty', 'Each position needs its value.');
  const pairs = rows.map((row, i) => [key < 0 ? i : wholeNumberAt(text, row, key), wholeNumberAt(text, row, value), i]);
  pairs.sort(([a], [b]) => a - b);
  const [first, word] = [Math.min(pairs[0][0], 1), blocks ? 'Block' : 'Position'];
  const parts: number[][] = [];
  for (const [place, number, i] of pairs) {
    const next = first + parts.length;
    if (place > next || (place < next && !blocks)) {
      const cause = place > next ? `${grouped(next)} is missing` : `${grouped(place)} appears more than once`;
      throw errorAt(text, rows[i].starts[key], `${word} ${cause}`);
    }
    (parts[place - first] ??= []).push(number);
  }
  return blocks ? { kind: 'partition', parts } : { kind: 'oneLine', parts: [parts.flat()] };
}

/** Values that count up, beside the same in another order, are the upper row of two-line notation. */
function isTwoLine(rows: TableRow[]): boolean {
  const images = new Set(rows.map(({ cells }) => cells[1]));
  return rows.every(({ cells }, i) => images.has(cells[0]) && Number(cells[0]) === Number(rows[0].cells[0]) + i);
}

/** Reads a table, or gives nothing if no line near the top is a header that names its values. */
export function readNamedTable(text: string): FullReading | undefined {
  // A table with a column of trees is left to the reader of trees.
  if (/\([^()]*(\(|:\d|,[^()]*\);)/.test(text.slice(0, 10_000))) return undefined;
  for (const { 0: line, index } of firstLines(text)) {
    const separator = separatorOf(line);
    const [{ cells: header } = { cells: [] }] = tableRows(line, 0, separator);
    const { value, key, blocks } = columnsOf(header);
    // A title may well hold the word “permutation”.
    if (value < 0 || header.length < 2 || (key < 0 && separator === ' ')) continue;
    const rows: TableRow[] = [];
    for (const row of tableRows(text, index + line.length, separator)) {
      // Skip the line of dashes under a Markdown table's header.
      if (!/^[-: ]+$/.test(row.cells.join('')) && rows.push(row) > MAX_LEAVES) checkSize(rows.length);
    }
    if (rows.length < (key < 0 ? 2 : 1)) continue;
    const { cells } = rows[0];
    // The true header may be the next line.
    if (!cells.every((cell) => isEmptyCell(cell)) && !cells.some((cell) => numberIn(cell) >= 0)) continue;
    // R and pandas print the names of the rows under no heading.
    const shift = cells.slice(header.length).filter(Boolean).length;
    if (cells.length < 2 || shift > Number(key >= 0)) continue;
    if (key < 0 && value === 0 && header.length === 2 && isTwoLine(rows)) continue;
    const wide = rows.find((row) => row.cells.slice(header.length + shift).some(Boolean));
    if (wide) throw errorAt(text, wide.starts[0], 'A row has more cells than the header');
    const columns = { value: value + shift, key: key < 0 ? key : key + shift, blocks };
    const order =
      key < 0 ? 'in the order of the rows' : `with the ${blocks ? 'blocks' : 'positions'} in ${quoted(header[key])}`;
    const note = `The values were read from the column ${quoted(header[value])}, ${order}.`;
    return readingOf({ ...formOfColumns(text, rows, columns), note }, 0, []);
  }
  return undefined;
}
