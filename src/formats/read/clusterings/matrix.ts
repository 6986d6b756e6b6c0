// Finds the matrix of a clustering in what NumPy, pandas and R print or save, and the columns that may matter in it.
import { firstLines, HEAD, numberIn, rowsOf, separatorOf, type Row } from '../cells.ts';
import { vectorAt } from './vectors.ts';

/** Which columns hold what. */
export interface Layout {
  /** R writes leaves as negative numbers, and SciPy does not. */
  fromR: boolean;
  pair: number[];
  height?: number;
  size?: number;
}

export interface Matrix {
  rows: Row[];
  /** The layouts that suit the first row, the likeliest first. */
  layouts: Layout[];
}

const LEFT = /^left|^[a-z][\w .]*(?<!\d)1$/i;
const RIGHT = /^right|^[a-z][\w .]*(?<!\d)2$/i;
const THIRD = /^[VX]3$/i;
const HEIGHT = /height|dist/i;
const SIZE = /size|count/i;
const WIDEST = 10;

function layoutsOf({ cells }: Row, header: string[]): Layout[] {
  const numbers = cells.map(numberIn);
  // The names of the rows may have no heading.
  const shift = cells.length - header.length;
  const [first, second, third, height, size] = [LEFT, RIGHT, THIRD, HEIGHT, SIZE].map((pattern) => {
    const column = header.findIndex((name) => pattern.test(name));
    return column >= 0 && (shift === 0 || shift === 1) ? column + shift : undefined;
  });
  // The first row merges two leaves.
  const areLeaves = (a: number, b: number): boolean => Number.isInteger(a) && Number.isInteger(b) && a < 0 === b < 0;
  const layouts: Layout[] = [];
  if (first !== undefined && second !== undefined) {
    const fromR = numbers[first] < 0 || numbers[second] < 0;
    const next = Math.max(first, second) + 1;
    const beside = header[next - shift] && next !== size ? next : undefined;
    if (fromR && (height !== undefined || areLeaves(numbers[first], numbers[second])))
      return [{ fromR, pair: [first, second], height: height ?? third ?? beside }];
    if (height !== undefined) layouts.push({ fromR, pair: [first, second], height, size });
  }
  const placed: Layout[] = [];
  for (let left = 0; left + 1 < cells.length && cells.length <= WIDEST; left++) {
    if (!areLeaves(numbers[left], numbers[left + 1])) continue;
    const [fromR, pair] = [numbers[left] < 0, [left, left + 1]];
    if (!fromR && left <= 2 && numbers[left + 3] === 2) placed.push({ fromR, pair, height: left + 2, size: left + 3 });
    if (pair.some((column) => column === height || column === size)) continue;
    if (height !== undefined) layouts.push({ fromR, pair, height, size });
    else if (fromR) {
      // The heights follow the clusters or lead them, but a leading 1 numbers the row.
      const column = cells[left + 2]
        ? left + 2
        : numbers[left - 1] >= 0 && cells[left - 1] !== '1'
          ? left - 1
          : undefined;
      placed.push({ fromR, pair, height: column === size ? undefined : column });
    }
  }
  return [...layouts, ...placed];
}

/** `dput` writes a matrix as one vector, column by column, and a data frame as a named vector for each column. */
function dputMatrix(text: string): Matrix | undefined {
  const start = /\bstructure\((list\([\w.]+ = )?(?:c\()?-\d/.exec(text.slice(0, HEAD));
  if (!start) return undefined;
  const { 1: frame, index: at } = start;
  const named = frame
    ? [
        ...text
          .slice(at)
          .split(/\b(?:class|row\.names) =/)[0]
          .matchAll(/([\w.]+) = /g),
      ]
    : [];
  const columns = named.map(({ 0: lead, index }) => vectorAt(text, at + index + lead.length));
  const items = frame ? columns.flat() : vectorAt(text, at);
  const length = frame ? columns[0].length : Number(/\b[dD]im\s*=\s*(?:c\()?(\d+)/.exec(text.slice(at))?.[1]);
  if (!length || items.length === 0) return undefined;
  const rows: Row[] = items.slice(0, length).map(() => ({ cells: [], starts: [at] }));
  items.forEach((item, i) => rows[i % length].cells.push(item));
  return {
    rows,
    layouts: layoutsOf(
      rows[0],
      named.map(([, name]) => name),
    ),
  };
}

/** Puts each row of a nested list on a line, and blanks brackets and R's indexes. Every place stays where it is. */
function withoutBrackets(text: string): string {
  const blank = (found: string): string => ' '.repeat(found.length);
  const start = text.slice(0, HEAD).search(/\[\s*\[\s*\d/);
  if (start < 0) return text.replace(/\[(\d+,|,\d+)\]/g, blank);
  const length = text.slice(start).search(/\]\s*(,\s*)?\]|$/);
  const rows = text
    .slice(start, start + length)
    .replace(/(?:np|numpy)\.\w+|[\s,[()]/g, blank)
    .replaceAll(']', '\n');
  return blank(text.slice(0, start)) + rows;
}

export function findMatrix(written: string): Matrix | undefined {
  const dput = dputMatrix(written);
  if (dput) return dput;
  let above = '';
  for (const { 0: line, index } of firstLines(withoutBrackets(written.slice(0, HEAD)))) {
    const separator = separatorOf(line);
    const [[first], [header]] = [line, above].map((text) => rowsOf(text, 0, separator));
    above = line;
    const layouts = first && !/[()]/.test(line) ? layoutsOf(first, header?.cells ?? []) : [];
    if (layouts.length === 0) continue;
    const rows: Row[] = [];
    for (const row of rowsOf(withoutBrackets(written), index, separator)) {
      // The next prompt, part of a list or remark ends the matrix.
      if (/^([>$#[]|\w+ *(=|<-))/.test(row.cells.join(' ')) && rows.length > 0) break;
      rows.push(row);
    }
    return { rows, layouts };
  }
  return undefined;
}
