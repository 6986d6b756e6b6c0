// A hierarchical clustering is a ranked tree read from the present. This file recognises one in a table of numbers.
import { attempt, InputError } from '../../../core/inputError.ts';
import { numberIn, TABLE_START_LIMIT, type TableRow } from '../cells.ts';
import { isValidNotation } from '../notation/notation.ts';
import { isPairs, type ColumnLayout } from './layouts.ts';
import { findMatrix, type Matrix } from './matrix.ts';
import { newickOfMergers, type Converted } from './mergers.ts';

/** A length before a bracket, or the end of a tree. Numbers above a tree are not a clustering. */
const NEWICK = /\w:[\d.]+\)[,:)]|,[^\s()]*\)[^\s()]*;\s*$/m;
/** In what a program prints, a call such as `dist(c(1:15))` is no Newick. */
const PRINTED = /structure\(|\$merge|\[,1\]|\[\s*\[\s*\d|^> .*\bhclust\(/m;
const CHILDREN = /children_(?![a-z])/;
const LINKAGE = /linkage|\bZ\b/;
const SAVE = 'Save it whole, with numpy.savetxt("Z.txt", Z) or, in R, dput(hc, "hc.txt").';
const MAY_BE_CHILDREN =
  'These pairs also fit a clustering from scikit-learn. To read them as one, write “children_ =” before them.';

function refuseIncomplete(head: string, matrix: Matrix | undefined): void {
  if (/^ *\$ merge +: int/m.test(head) || (!matrix && /^Cluster method +:/m.test(head)))
    throw new InputError('This is R’s summary of a clustering, which lacks its merges. Give what dput(hc) writes.');
  if (/^ *1\.0e[-+]\d+ \*\s*$/m.test(head))
    throw new InputError(
      'MATLAB printed this matrix with a common factor, which rounds its numbers. Save a clustering with writematrix(Z).',
    );
}

/** The tree under the first layout that fits, or else the refusal under the likeliest. */
function firstFit(text: string, matrix: Matrix, layouts: ColumnLayout[]): { fit?: Converted; refusal?: string } {
  let likeliest: string | undefined;
  for (const layout of layouts) {
    const { value: fit, refusal } = attempt(() => newickOfMergers(text, matrix, layout));
    if (fit) return { fit };
    likeliest ??= refusal;
  }
  return { refusal: likeliest };
}

/** Whether three unnamed columns are more likely a linkage matrix than a mistyped partition. */
function looksLikeLinkage(rows: TableRow[], height: number, fractions: boolean): boolean {
  if (fractions) return rows.length > 1;
  const heights = rows.map(({ cells }) => numberIn(cells[height]));
  return rows.length > 2 && heights.every((value, i) => i === 0 || value >= heights[i - 1]);
}

/**
 * Converts a clustering to Newick, or returns undefined for other text. A valid permutation or partition is not
 * converted unless it is named `children_`, but `notationNotes` gets a note if it could be a clustering too.
 */
export function newickOfClustering(written: string, notes: string[], notationNotes: string[]): string | undefined {
  const head = written.slice(0, TABLE_START_LIMIT);
  // R Markdown and reprex put a mark before each line of output.
  const marked = /^(##|#>) +(\[|\$)/m.test(head);
  const text = marked ? written.replace(/^(##|#>)/gm, '  ') : written;
  const matrix = findMatrix(text);
  refuseIncomplete(head, matrix);
  if (!matrix || (!PRINTED.test(head) && NEWICK.test(text))) return undefined;
  const { rows } = matrix;
  const children = CHILDREN.test(text);
  const fractions = rows.some(({ cells }) => cells.some((cell) => /\d[.,]/.test(cell)));
  // A single unnamed row of whole numbers is more likely a mistyped permutation.
  if (rows.length === 1 && !fractions && !children && !/\[[[,]|structure|height|dist|V1/i.test(text)) return undefined;
  const named = children || LINKAGE.test(head);
  const layouts = matrix.layouts.filter((layout) =>
    isPairs(layout) ? children : !layout.bare || named || looksLikeLinkage(rows, layout.height!, fractions),
  );
  const mayBeChildren = !children && firstFit(text, matrix, matrix.layouts.filter(isPairs)).fit;
  if (layouts.length === 0 && !mayBeChildren) return undefined;
  if (!children && isValidNotation(text)) {
    if (mayBeChildren) notationNotes.push(MAY_BE_CHILDREN);
    return undefined;
  }
  const likely = children || fractions || layouts[0]?.fromR;
  const cut = rows.some(({ cells }) => /^(\.\.+|…|⋮)$/.test(cells[0])) || /\[ *reached .*max\.print/.test(text);
  if (cut && layouts.some(({ bare }) => likely || !bare))
    throw new InputError(`Rows of this clustering were left out when it was printed. ${SAVE}`);
  // Under the name children_, three whole numbers in a row are first taken for its number and its pair.
  if (children && !fractions) layouts.sort((a, b) => Number(isPairs(b)) - Number(isPairs(a)));
  const { fit, refusal } = firstFit(text, matrix, layouts);
  if (!fit && rows.length > 1 && mayBeChildren)
    throw new InputError(`This is not a permutation or an ordered partition. ${MAY_BE_CHILDREN.replace(' also', '')}`);
  if (refusal && rows.length > 1 && likely) throw new InputError(refusal);
  notes.push(...(fit?.notes ?? []));
  return fit?.newick;
}
