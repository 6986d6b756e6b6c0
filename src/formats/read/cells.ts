// The rows and cells of a table, as spreadsheets, pandas and R write them.

/** A table starts within this many characters. */
export const TABLE_START_LIMIT = 4000;

export interface TableRow {
  /** Without their quotes and the blanks round them. */
  cells: string[];
  /** Where each cell starts in the text. */
  starts: number[];
}

/** A line's separator. A space stands for any run of spaces. */
export function separatorOf(line: string): string {
  const bare = line.replace(/"[^"]*"/g, '');
  return ['\t', ';', '|', ','].find((separator) => bare.includes(separator)) ?? ' ';
}

/** The rows from `at` on that have anything in them. A quoted cell may hold separators and line breaks. */
export function* tableRows(text: string, at: number, separator: string): Generator<TableRow> {
  const cell = new RegExp(` *(?:"([^"]*(?:""[^"]*)*)"(?= *(?:[${separator}\r\n]|$)) *|([^${separator}\r\n]*))`, 'y');
  for (; at < text.length; at++) {
    const row: TableRow = { cells: [], starts: [] };
    for (; ; at++) {
      cell.lastIndex = at;
      const [, inQuotes, bare] = cell.exec(text)!;
      if (separator !== ' ' || bare !== '') {
        row.cells.push((inQuotes ?? bare).trim());
        row.starts.push(at);
      }
      at = cell.lastIndex;
      if (at >= text.length || text[at] === '\n' || text[at] === '\r') break;
      if (separator === ' ') at--;
    }
    if (row.cells.some(Boolean)) yield row;
  }
}

/** The number in a cell, which may have a decimal comma, or NaN. */
export function numberIn(cell: string = ''): number {
  // A spreadsheet marks a number as text with an apostrophe.
  cell = cell.replace(/^['‘“]|['’”]$/g, '');
  return /^[-+−]?[.,]?\d[\d.,e+-]*$/i.test(cell) ? Number(cell.replace('−', '-').replace(',', '.')) : NaN;
}

/** Whether a cell is blank, or holds what R, pandas or a spreadsheet writes for a missing value. */
export function isEmptyCell(cell: string = ''): boolean {
  return /^(<?NA>?|#?N\/A|NaN|NULL|None)?$/i.test(cell);
}

/** The first lines of a text that have anything in them, among which a table starts. */
export function firstLines(text: string): RegExpExecArray[] {
  return [...text.slice(0, TABLE_START_LIMIT).matchAll(/^.*\S.*/gm)].slice(0, 20);
}

/** Spaces to replace a text with, so that the positions in error messages stay right. */
export const blank = (text: string): string => ' '.repeat(text.length);
