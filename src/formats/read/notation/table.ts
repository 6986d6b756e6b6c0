import { errorAt } from '../refusals.ts';

const ROW = /^ *([\d.]*) *(?:([,;\t]) *([\d.]*)[ ,;\t]*)?$/;
/** What R, pandas and spreadsheets write for a missing value. Each “/” has already become “|”. */
const MISSING = /<NA>|#?\bN\|A\b|\b(NA|NaN|nan|NULL|None)\b/;

/**
 * Refuses a table of positions and values that has an empty cell, as the rest could pass for a permutation. `text` is
 * the plain form of `written`, and `header` the last heading above it.
 */
export function refuseEmptyCells(text: string, written: string, header: string = ''): void {
  const missing = /\d/.test(text) && MISSING.exec(text);
  if (missing) throw errorAt(written, missing.index, 'A cell is empty', 'It holds the mark of a missing value.');
  if (!/\d *[,;\t][ ,;\t]*$|^ *[,;\t] *\d/m.test(text)) return;
  const named = /[^\s,;] *[,;\t] *[^\s,;]/.test(header);
  let [rows, first, full, empty] = [0, NaN, false, -1];
  for (const { 0: line, index } of text.matchAll(/^.*\d.*/gm)) {
    const [row, position, separator, value] = ROW.exec(line) ?? [];
    // With no header, lines that end otherwise than a table's rows do are one wrapped list.
    if (!row || (!named && (!separator || (value && /[,;]\s*$/.test(row))))) return;
    if (position && Number.isNaN(first)) first = Number(position) - rows;
    if (position && Number(position) !== first + rows) return;
    if (position && value) full = true;
    else if (empty < 0) empty = index + (separator ? line.indexOf(separator) + (position ? 1 : 0) : line.length);
    rows++;
  }
  if (empty < 0 || rows < (named ? 2 : 3) || !(first === 0 || first === 1) || !(named || full)) return;
  const cause = full ? 'A cell of the table is empty' : 'The column of values is empty';
  throw errorAt(written, empty, cause, 'Each position needs its value.');
}
