// Numbers as a spreadsheet shows them, in which a comma or a point may mark the decimals or the thousands.
import { quoted } from '../../../core/words.ts';
import { numberIn } from '../cells.ts';

const GROUPED = /^[-−]?[1-9]\d{0,2}([,.'’\s])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?$/;
/** 1,250 and 1.250 can each be read in two ways. */
const AMBIGUOUS = /^[-−]?[1-9]\d{0,2}([.,])\d{3}$/;

/** The number in a cell, or NaN. Where it can be read in two ways, only the mark `thousands` groups its digits. */
export function numberWith(cell: string, thousands?: string): number {
  const mark = GROUPED.exec(cell)?.[1];
  return numberIn(mark && (mark === thousands || !AMBIGUOUS.test(cell)) ? cell.replaceAll(mark, '') : cell);
}

export function wholeIfPossible(cell: string): number {
  const number = numberWith(cell);
  return Number.isInteger(number) ? number : numberWith(cell, AMBIGUOUS.exec(cell)?.[1]);
}

/** The matrix's thousands separator, if it matters. `wholes` are the clusters and sizes. A guess adds a note. */
export function thousandsMark(
  wholes: string[],
  heights: string[],
  separator: string | undefined,
  notes: string[],
): string | undefined {
  const cells = [...wholes, ...heights];
  const doubtful = cells.find((cell) => AMBIGUOUS.test(cell));
  if (!doubtful) return undefined;
  const mark = AMBIGUOUS.exec(doubtful)![1];
  for (const cell of cells) {
    if (AMBIGUOUS.test(cell) || !/[.,]/.test(cell)) continue;
    const groups = GROUPED.exec(cell)?.[1] === mark || !cell.includes(mark);
    return groups ? mark : undefined;
  }
  if (wholes.includes(doubtful)) return wholes.every((cell) => Number.isInteger(numberWith(cell))) ? undefined : mark;
  const [asDecimals, asThousands] = [undefined, mark].map((thousands) =>
    heights.every((cell, i) => i === 0 || numberWith(cell, thousands) >= numberWith(heights[i - 1], thousands)),
  );
  // Programs write decimal points, and no marks of thousands.
  if (mark === '.' && separator !== ';' && separator !== '\t') return undefined;
  // Heights rise from row to row in most clusterings.
  const thousands = (asDecimals === asThousands ? mark === separator : asThousands) ? mark : undefined;
  notes.push(
    `The height ${quoted(doubtful)} was read as ${numberWith(doubtful, thousands)}. If that is wrong, save the heights with four decimals.`,
  );
  return thousands;
}
