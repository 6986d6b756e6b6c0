// Finds the matrix of a clustering in what NumPy, pandas, R, MATLAB, Julia and spreadsheets print or save.
import { blank, firstLines, numberIn, separatorOf, TABLE_START_LIMIT, tableRows, type TableRow } from '../cells.ts';
import { isPairs, layoutsOf, type ColumnLayout } from './layouts.ts';
import { vectorAt } from './vectors.ts';

export interface Matrix {
  rows: TableRow[];
  /** The layouts that suit the first rows, the likeliest first. */
  layouts: ColumnLayout[];
  separator?: string;
}

/** `dput` writes a matrix as one vector, column by column, and a data frame as a named vector for each column. */
function dputMatrix(text: string): Matrix | undefined {
  const start = /\bstructure\((list\([\w.]+ = )?(?:c\()?-\d/.exec(text.slice(0, TABLE_START_LIMIT));
  if (!start) return undefined;
  const { 1: frame, index: at } = start;
  const [body] = frame ? text.slice(at).split(/\b(?:class|row\.names) =/) : [''];
  const named = [...body.matchAll(/([\w.]+) = /g)];
  const columns = named.map(({ 0: lead, index }) => vectorAt(text, at + index + lead.length) ?? []);
  const items = frame ? columns.flat() : (vectorAt(text, at) ?? []);
  const length = frame ? columns[0].length : Number(/\b[dD]im\s*=\s*(?:c\()?(\d+)/.exec(text.slice(at))?.[1]);
  if (!length || items.length === 0) return undefined;
  const rows: TableRow[] = items.slice(0, length).map(() => ({ cells: [], starts: [at] }));
  items.forEach((item, i) => rows[i % length].cells.push(item));
  const header = named.map(([, name]) => name);
  return { rows, layouts: layoutsOf(rows, header) };
}

/** Puts each row of a bracketed matrix on a line, and blanks brackets and R's indexes. Every place stays where it is. */
function withoutBrackets(text: string): string {
  const head = text.slice(0, TABLE_START_LIMIT);
  // MATLAB and Julia end each row with a semicolon.
  const [nested, flat] = [head.search(/\[\s*\[\s*\d/), head.search(/\[ *-?\d[-+\d.e ,]*;/)];
  if (nested < 0 && flat < 0) return text.replace(/\[(\d+,|,\d+)\]/g, blank);
  const start = nested < 0 ? flat : nested;
  const length = text.slice(start).search(nested < 0 ? /\]|$/ : /\]\s*(,\s*)?\]|$/);
  const rows = text
    .slice(start, start + length)
    .replace(/(?:np|numpy)\.\w+|[\s,[()]/g, blank)
    .replace(nested < 0 ? /;/g : /\]/g, '\n');
  return blank(text.slice(0, start)) + rows;
}

/** The rows from `at` up to the next prompt, part of a list or remark. */
function rowsFrom(text: string, at: number, separator: string): TableRow[] {
  const rows: TableRow[] = [];
  for (const row of tableRows(text, at, separator)) {
    if (/^([>$#[]|In \[|\w+ *(=|<-))/.test(row.cells.join(' ')) && rows.length > 0) break;
    rows.push(row);
  }
  return rows;
}

/** Whether a row is pandas' header 0, 1, 2. If it were a merger instead, no later row could contain a 0. */
function isNumberedHeader({ cells }: TableRow, text: string, at: number, separator: string): boolean {
  const counts = cells.filter(Boolean).every((cell, i) => cell === String(i));
  return counts && rowsFrom(text, at, separator).some((row) => row.cells.some((cell) => numberIn(cell) <= 0));
}

export function findMatrix(written: string): Matrix | undefined {
  const dput = dputMatrix(written);
  if (dput) return dput;
  const head = withoutBrackets(written.slice(0, TABLE_START_LIMIT));
  let [above, numbered] = ['', false];
  for (const { 0: line, index } of firstLines(head)) {
    // If spaces separate the columns, a comma is part of a number.
    const separator = /^ *(-?\d[\d.,]*(?<!,)( +|$)){3,}$/.test(line) ? ' ' : separatorOf(line);
    const [header] = tableRows(above, 0, separator);
    const firstRows = /[()]/.test(line) ? [] : rowsFrom(head, index, separator);
    above = line;
    const layouts = firstRows.length > 0 ? layoutsOf(firstRows, header?.cells ?? []) : [];
    if (layouts.length === 0) continue;
    // Returning early avoids reading a long partition or table twice.
    if (layouts.every(isPairs) && !/\b0\b|children_/.test(written)) return undefined;
    const text = withoutBrackets(written);
    if (numbered || !isNumberedHeader(firstRows[0], text, index + line.length, separator))
      return { rows: rowsFrom(text, index, separator), layouts, separator };
    numbered = true;
  }
  return undefined;
}
