// Which columns of a clustering's matrix may hold the clusters, the heights and the sizes.
import type { TableRow } from '../cells.ts';
import { wholeIfPossible } from './marks.ts';

export interface ColumnLayout {
  /** R writes leaves as negative numbers, and the others do not. */
  fromR: boolean;
  pair: number[];
  height?: number;
  size?: number;
  /** No heading, sign or size shows that this is a clustering, so it may be any table of numbers. */
  bare?: boolean;
}

const LEFT = /^left|^[a-z][\w .]*(?<!\d)1$/i;
const RIGHT = /^right|^[a-z][\w .]*(?<!\d)2$/i;
const THIRD = /^[VX]3$/i;
const HEIGHT = /height|dist/i;
const SIZE = /size|count/i;
const WIDEST = 10;

/** Two columns and nothing else, as in scikit-learn's `children_`. */
export function isPairs({ bare, height }: ColumnLayout): boolean {
  return bare === true && height === undefined;
}

/** The first row merges two leaves. */
function areLeaves(a: number, b: number): boolean {
  return Number.isInteger(a) && Number.isInteger(b) && a < 0 === b < 0;
}

/** The layouts that headings, R's signs or a first size of 2 point to. */
function markedLayouts(cells: string[], header: string[]): ColumnLayout[] {
  const numbers = cells.map(wholeIfPossible);
  const [first, second, third, height, size] = [LEFT, RIGHT, THIRD, HEIGHT, SIZE].map((pattern) => {
    const column = header.findIndex((name) => pattern.test(name));
    return column >= 0 ? column : undefined;
  });
  const layouts: ColumnLayout[] = [];
  if (first !== undefined && second !== undefined) {
    const fromR = numbers[first] < 0 || numbers[second] < 0;
    const next = Math.max(first, second) + 1;
    const beside = header[next] && next !== size ? next : undefined;
    if (fromR && (height !== undefined || areLeaves(numbers[first], numbers[second])))
      return [{ fromR, pair: [first, second], height: height ?? third ?? beside }];
    if (height !== undefined) layouts.push({ fromR, pair: [first, second], height, size });
  }
  const placed: ColumnLayout[] = [];
  for (let left = 0; left + 1 < cells.length && cells.length <= WIDEST; left++) {
    if (!areLeaves(numbers[left], numbers[left + 1])) continue;
    const [fromR, pair] = [numbers[left] < 0, [left, left + 1]];
    if (!fromR && left <= 2 && numbers[left + 3] === 2) placed.push({ fromR, pair, height: left + 2, size: left + 3 });
    if (pair.some((column) => column === height || column === size)) continue;
    if (height !== undefined) layouts.push({ fromR, pair, height, size });
    else if (fromR) {
      // The heights follow the clusters or lead them, but a leading 1 numbers the row.
      const leading = numbers[left - 1] >= 0 && cells[left - 1] !== '1' ? left - 1 : undefined;
      const column = cells[left + 2] ? left + 2 : leading;
      placed.push({ fromR, pair, height: column === size ? undefined : column });
    }
  }
  return [...layouts, ...placed];
}

/** Two columns of clusters, with or without one of heights, and perhaps after one that numbers the rows. */
function bareLayouts(rows: string[][], header: string[]): ColumnLayout[] {
  if (header.some((name) => SIZE.test(name))) return [];
  const numbers = rows[0].map(wholeIfPossible);
  const numbered = numbers[0] <= 1 && rows.every(([cell], i) => Number(cell) === numbers[0] + i);
  return (numbered ? [0, 1] : [0]).flatMap((left) => {
    const width = numbers.length - left;
    if (width > 3 || !areLeaves(numbers[left], numbers[left + 1]) || numbers[left] < 0) return [];
    return { fromR: false, pair: [left, left + 1], height: width === 3 ? left + 2 : undefined, bare: true };
  });
}

/** The layouts that suit the first rows of a matrix, the likeliest first. Empty columns are passed over. */
export function layoutsOf(rows: TableRow[], written: string[]): ColumnLayout[] {
  const [{ cells }] = rows;
  // The names of the rows may have no heading.
  const header = [written, ['', ...written]].find(({ length }) => length === cells.length) ?? [];
  const filled = [...cells.keys()].filter((i) => HEIGHT.test(header[i] ?? '') || rows.some((row) => row.cells[i]));
  const kept = (all: string[]): string[] => filled.map((i) => all[i] ?? '');
  // After two clusters and a gap, a last 2 is a size whose heights are missing.
  if (filled.length === 3 && filled[2] === filled[1] + 2 && cells[filled[2]] === '2' && !HEIGHT.test(header[filled[2]]))
    filled.splice(2, 0, filled[1] + 1);
  const firstRows = rows.slice(0, 10).map((row) => kept(row.cells));
  const layouts = [...markedLayouts(firstRows[0], kept(header)), ...bareLayouts(firstRows, kept(header))];
  return layouts.map(({ pair, height, size, ...rest }) => ({
    ...rest,
    pair: pair.map((column) => filled[column]),
    height: filled[height ?? -1],
    size: filled[size ?? -1],
  }));
}
