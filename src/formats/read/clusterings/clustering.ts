// A hierarchical clustering is a ranked tree read from the present: SciPy's linkage matrix, or the merges of R's hclust.
import { InputError } from '../../../core/inputError.ts';
import { checkSize } from '../../../core/limits.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import { counted, quoted } from '../../../text/words.ts';
import { HEAD, isEmptyCell, numberIn, type Row } from '../cells.ts';
import { isValidNotation } from '../notation/notation.ts';
import { errorAt } from '../refusals.ts';
import { findMatrix, type Layout } from './matrix.ts';
import { vectorNamed } from './vectors.ts';

/** A length before a bracket, or the end of a tree. Numbers above a tree are not a clustering. */
const NEWICK = /\w:[\d.]+\)[,:)]|,[^\s()]*\)[^\s()]*;\s*$/m;
const SAVE = 'Save it whole, with numpy.savetxt("Z.txt", Z) or, in R, dput(hc, "hc.txt").';

function vectorOf(text: string, name: string, length: number): string[] | undefined {
  const items = vectorNamed(text, name);
  if (!items || items.length === length) return items;
  const given = counted(items.length, 'entry', 'entries');
  throw new InputError(`The clustering needs ${grouped(length)} under ${quoted(name)}, and has ${given}.`);
}

function labelOf(name: string): string {
  return /^[\p{L}\p{N}_.-]+$/u.test(name) ? name : `'${name.replaceAll("'", "''")}'`;
}

/** Here leaves are numbered from 0, and row i makes cluster n + i, as in SciPy. */
function newickOf(text: string, rows: Row[], { fromR, pair: columns, height, size }: Layout, notes: string[]): string {
  const n = rows.length + 1;
  checkSize(n);
  const labels = vectorOf(text, 'labels', n);
  const listed = height === undefined ? vectorOf(text, 'height', n - 1) : undefined;
  const dated = height !== undefined || listed !== undefined;
  const clusters: ({ newick: string; height: number; size: number } | undefined)[] = Array.from(
    { length: n },
    (_, leaf) => ({
      newick: labelOf(labels?.[leaf] ?? String(leaf + Number(fromR))),
      height: 0,
      size: 1,
    }),
  );
  rows.forEach(({ cells, starts }, i) => {
    const refusal = (cause: string, advice?: string): InputError =>
      errorAt(text, starts[0], `Row ${grouped(i + 1)} of the clustering ${cause}`, advice);
    const numberOf = (cell: string): number => {
      if (Number.isFinite(numberIn(cell))) return numberIn(cell);
      throw refusal(isEmptyCell(cell) ? 'has an empty cell' : `has ${quoted(cell)}, which is not a number`);
    };
    const time = dated ? numberOf(listed?.[i] ?? cells[height!]) : 0;
    if (time < 0) throw refusal('has a negative height');
    const pair = columns.map((column) => {
      const number = numberOf(cells[column]);
      const index = !fromR ? number : number < 0 ? -number - 1 : n + number - 1;
      const cluster = clusters[index];
      if (!Number.isInteger(index) || index < 0 || index >= n + i || (fromR && (number === 0 || number < -n)))
        throw refusal(
          `merges ${number}, which is neither one of its ${grouped(n)} leaves nor an earlier cluster`,
          'Is a row missing?',
        );
      if (!cluster) throw refusal(`merges ${number} a second time`, 'Is a row missing or repeated?');
      clusters[index] = undefined;
      return cluster;
    });
    const leaves = pair[0].size + pair[1].size;
    if (size !== undefined && numberOf(cells[size]) !== leaves)
      throw refusal(`gives the size ${numberOf(cells[size])} to ${grouped(leaves)} leaves`, 'Is a row missing?');
    const [a, b] = pair.map((child) => (dated ? `${child.newick}:${time - child.height}` : child.newick));
    clusters.push({ newick: `(${a},${b})${dated ? '' : n - 1 - i}`, height: time, size: leaves });
  });
  const kind = fromR ? 'the merge matrix of R’s hclust' : 'SciPy’s linkage matrix';
  notes.push(
    dated
      ? `This was read as ${kind}, with its heights as times before the present.`
      : `This was read as ${kind}, with a level for each row. For dates, give cbind(hc$merge, hc$height).`,
  );
  return `[&R] ${clusters.at(-1)!.newick};`;
}

/** The Newick for a clustering, or nothing if the text is not one. A valid permutation or partition stays one. */
export function newickOfClustering(written: string, notes: string[]): string | undefined {
  const head = written.slice(0, HEAD);
  // R Markdown and reprex put a mark before each line of output.
  const marked = /^(##|#>) +(\[|\$)/m.test(head);
  const text = marked ? written.replace(/^(##|#>)/gm, '  ') : written;
  const { rows = [], layouts = [] } = findMatrix(text) ?? {};
  if (/^ *\$ merge +: int/m.test(head) || (layouts.length === 0 && /^Cluster method +:/m.test(head)))
    throw new InputError('This is R’s summary of a clustering, which lacks its merges. Give what dput(hc) writes.');
  if (layouts.length === 0 || (!head.includes('structure(') && NEWICK.test(text))) return undefined;
  const fractions = rows.slice(0, 2).some(({ cells }) => cells.some((cell) => /\d[.,]/.test(cell)));
  // One bare row of whole numbers is more likely a permutation with a slip.
  if ((rows.length === 1 && !fractions && !/\[[[,]|structure|height|dist|V1/i.test(text)) || isValidNotation(text))
    return undefined;
  const cut = rows.some(({ cells }) => /^(\.\.+|…)$/.test(cells[0])) || /\[ *reached .*max\.print/.test(text);
  if (cut) throw new InputError(`Rows of this clustering were left out when it was printed. ${SAVE}`);
  let first: InputError | undefined;
  for (const layout of layouts) {
    try {
      return newickOf(text, rows, layout, notes);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      first ??= error;
    }
  }
  if (rows.length > 1 && (fractions || layouts[0].fromR)) throw first;
  return undefined;
}
