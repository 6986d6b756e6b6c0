// Checks the rows of a clustering under one layout, and writes its mergers as Newick.
import { checkSize, InputError } from '../../../core/inputError.ts';
import { counted, grouped, quoted } from '../../../core/words.ts';
import { inQuotes } from '../../write/newick.ts';
import { isEmptyCell, numberIn } from '../cells.ts';
import { errorAt } from '../refusals.ts';
import { matchAt } from '../trees/lexis.ts';
import type { ColumnLayout } from './layouts.ts';
import { numberWith, thousandsMark } from './marks.ts';
import type { Matrix } from './matrix.ts';
import { vectorAt, vectorNamed } from './vectors.ts';

export type Converted = { newick: string; notes: string[] };

interface Cluster {
  newick: string;
  height: number;
  size: number;
}

const NO_LABELS = /\blabels\)?['"]?\s*(=|<-|:)?\s*(NULL|None)\b/;
const QUOTED_LIST = /[[({]\s*(np\.str_\()?['"][^'"\n]*['"]\)?[\s,]+(np\.str_\()?['"]/;

function vectorOf(text: string, name: string, length: number): string[] | undefined {
  const items = vectorNamed(text, name, length);
  if (!items || items.length === length) return items;
  const given = counted(items.length, 'entry', 'entries');
  throw new InputError(`The clustering needs ${grouped(length)} under ${quoted(name)}, and has ${given}.`);
}

/** Heights that stand apart from the matrix, as R, scikit-learn and Julia keep them. */
function listedHeights(text: string, length: number): string[] | undefined {
  const julia = /\bHclust\{\w+\}\(\[[^\]]*\], *(?:Float\d+)?/.exec(text);
  if (julia) return vectorAt(text, julia.index + julia[0].length);
  return vectorOf(text, 'height', length) ?? vectorOf(text, 'distances_', length);
}

function labelsOf(text: string, leaves: number, fromR: boolean, notes: string[]): string[] | undefined {
  const labels = vectorOf(text, 'labels', leaves);
  if (!labels && !NO_LABELS.test(text) && (/labels\b/i.test(text) || (!fromR && QUOTED_LIST.test(text))))
    notes.push(
      `The labels could not be read, so the leaves are numbered. After the matrix, write ${fromR ? 'labels = c("a", "b", …)' : "labels = ['a', 'b', …]"}.`,
    );
  return labels;
}

function labelOf(name: string): string {
  return /^[\p{L}\p{N}_.-]+$/u.test(name) ? name : inQuotes(name);
}

function kindNote({ fromR, height }: ColumnLayout, firstLeaf: number, dated: boolean): string {
  const linkage = firstLeaf === 1 ? 'a linkage matrix that counts from 1, as in MATLAB' : 'SciPy’s linkage matrix';
  const kind = fromR ? 'the merge matrix of R’s hclust' : height === undefined ? 'scikit-learn’s children_' : linkage;
  if (dated) return `This was read as ${kind}, with its heights as times before the present.`;
  const advice = fromR ? 'give cbind(hc$merge, hc$height)' : 'add distances_ = […] after it';
  return `This was read as ${kind}, with a level for each row. For dates, ${advice}.`;
}

/** Here leaves are numbered from 0, and row i makes cluster n + i, as in SciPy. */
export function newickOfMergers(text: string, { rows, separator }: Matrix, layout: ColumnLayout): Converted {
  const { fromR, pair: columns, height, size } = layout;
  const n = rows.length + 1;
  checkSize(n);
  const notes: string[] = [];
  const cellsOf = (column?: number): string[] =>
    column === undefined ? [] : rows.map(({ cells }) => cells[column] ?? '');
  const merged = columns.flatMap(cellsOf);
  const thousands = thousandsMark(merged.concat(cellsOf(size)), cellsOf(height), separator, notes);
  const fromMatlab = height !== undefined && size === undefined && !merged.some((cell) => numberIn(cell) === 0);
  const firstLeaf = Number(fromR || fromMatlab);
  const labels = labelsOf(text, n, fromR, notes);
  const listed = height === undefined ? listedHeights(text, n - 1) : undefined;
  const dated = height !== undefined || listed !== undefined;
  const clusters: (Cluster | undefined)[] = Array.from({ length: n }, (_, leaf) => ({
    newick: labelOf(labels?.[leaf] ?? String(leaf + firstLeaf)),
    height: 0,
    size: 1,
  }));
  rows.forEach(({ cells, starts }, i) => {
    const refusal = (column: number, cause: string, advice?: string): InputError => {
      const at = starts[Math.min(column, starts.length - 1)];
      const row = `Row ${grouped(i + 1)} of the clustering`;
      const blanks = matchAt(separator === ' ' ? /[\s[,]*/y : / */y, text, at);
      return errorAt(text, at + blanks.length, `${row} ${cause}`, advice);
    };
    const numberAt = (column: number, cell: string = cells[column] ?? ''): number => {
      const number = numberWith(cell, thousands);
      if (Number.isFinite(number)) return number;
      throw refusal(column, isEmptyCell(cell) ? 'has an empty cell' : `has ${quoted(cell)}, which is not a number`);
    };
    const width = rows[0].cells.length;
    if (size === undefined && cells.slice(width).some((cell) => numberIn(cell) >= 0))
      throw refusal(width, 'has more numbers than the first row');
    const time = dated ? numberAt(height ?? 0, listed && (listed[i] ?? '')) : 0;
    if (time < 0) throw refusal(height ?? 0, 'has a negative height');
    const pair = columns.map((column) => {
      const number = numberAt(column);
      const index = !fromR ? number - firstLeaf : number < 0 ? -number - 1 : n + number - 1;
      const cluster = clusters[index];
      if (!Number.isInteger(index) || index < 0 || index >= n + i || (fromR && (number === 0 || number < -n))) {
        const cause = `merges ${number}, which is neither one of its ${grouped(n)} leaves nor an earlier cluster`;
        throw refusal(column, cause, 'Is a row missing?');
      }
      if (!cluster) throw refusal(column, `merges ${number} a second time`, 'Is a row missing or repeated?');
      clusters[index] = undefined;
      return cluster;
    });
    const leaves = pair[0].size + pair[1].size;
    if (size !== undefined && numberAt(size) !== leaves)
      throw refusal(size, `gives the size ${numberAt(size)} to ${grouped(leaves)} leaves`, 'Is a row missing?');
    const [a, b] = pair.map((child) => (dated ? `${child.newick}:${time - child.height}` : child.newick));
    clusters.push({ newick: `(${a},${b})${dated ? '' : n - 1 - i}`, height: time, size: leaves });
  });
  return { newick: `[&R] ${clusters.at(-1)!.newick};`, notes: [kindNote(layout, firstLeaf, dated), ...notes] };
}
