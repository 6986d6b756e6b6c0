/** A number is written as it is, a string as text, and `undefined` as an empty cell. */
export type Cell = string | number | bigint | undefined;

function cellText(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  // A spreadsheet runs a cell that starts like a formula, even in quotes. An apostrophe makes it text.
  const text = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(cell) ? `'${cell}` : cell;
  // Some locales separate cells with semicolons or tabs, so those are quoted too.
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Comma-separated values as in RFC 4180, with every digit of a BigInt. */
export function toCsv(rows: Iterable<readonly Cell[]>): string {
  return Array.from(rows, (row) => `${row.map(cellText).join(',')}\r\n`).join('');
}
