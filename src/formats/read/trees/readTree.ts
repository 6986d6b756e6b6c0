import { packNames, unpackNames } from '../../../core/tree/names.ts';
import { levelCount } from '../../../core/tree/tree.ts';
import { counted } from '../../../text/words.ts';
import type { FullReading } from '../reading.ts';
import { errorAt } from '../refusals.ts';
import { pickHistory, rankByLabels } from './byShape.ts';
import { rankByTimes } from './byTimes.ts';
import { REQUOTED, uncurled } from './looseQuotes.ts';
import { treeOfNetwork } from './network.ts';
import { parse } from './parse.ts';
import type { QuotedIn } from './quotedNames.ts';
import type { TreeSpan } from './span.ts';
import type { ParsedTree } from './written.ts';

function countOf(values: Float64Array | Uint32Array, test: (value: number) => boolean): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) if (test(values[i])) count++;
  return count;
}

function were(count: number, one: string, many: string): string {
  return counted(count, `${one} was`, `${many} were`);
}

/** `plausible` is false where the tree may well be unrooted: it has neither times that fit nor levels of its own. */
type Ranking = Pick<FullReading, 'tree' | 'times' | 'moved' | 'caveats'> & { nodes: number; plausible: boolean };

function ranking(written: ParsedTree, nodes: number, tolerance: number, notes: string[]): Ranking {
  const { lengths, leafLengths } = written;
  const inner = countOf(lengths, Number.isFinite);
  const given = inner + countOf(leafLengths, Number.isFinite);
  // Lengths on the leaves alone would merge every node into the root.
  if (nodes > 1 ? inner > 0 : nodes === 1 && given > 0) {
    const negative = countOf(leafLengths, (length) => length < 0);
    const { tree, times, merged, kept, moved, endTogether } = rankByTimes(written, tolerance);
    const missing = lengths.length - 1 + leafLengths.length - given;
    if (missing > 0) notes.push(`${were(missing, 'missing branch length', 'missing branch lengths')} taken as zero.`);
    if (merged > 0) notes.push(`${were(merged, 'node', 'nodes')} merged into the node above, being no later than it.`);
    if (negative > 0)
      notes.push(
        `${counted(negative, 'leaf has a negative branch, and so ends', 'leaves have negative branches, and so end')} before the node above.`,
      );
    if (!endTogether) notes.push('The leaves do not end together, so the branch lengths may not be times.');
    return {
      tree,
      times,
      moved,
      nodes: kept,
      plausible: endTogether,
      caveats: { merged: merged > 0, uneven: !endTogether },
    };
  }
  if (given > 0 && nodes > 1) notes.push('Only the branches to leaves have lengths, so the lengths were not used.');
  const labelled = rankByLabels(written);
  if (!labelled && nodes > 1)
    notes.push('The tree gives only a shape, with no times or levels. One of its histories was picked at random.');
  return {
    tree: labelled ?? pickHistory(written),
    nodes,
    plausible: labelled !== undefined,
    caveats: { picked: !labelled && nodes > 1 },
  };
}

/** Turns one tree of a file into a ranked tree, keeping the order of children and the leaves' names. */
export function readTree(text: string, span: TreeSpan, tolerance: number, quotedIn: QuotedIn): FullReading {
  if (span.refusal) throw errorAt(text, span.start, span.refusal);
  const notes: string[] = [];
  const written = treeOfNetwork(parse(text, span), notes);
  const { arities } = written;
  if (written.requoted) notes.push(REQUOTED);
  notes.push(...written.notes);
  const dropped = countOf(arities, (arity) => arity === 1);
  if (dropped > 0) notes.push(`${were(dropped, 'node with one child', 'nodes with one child')} dropped.`);
  const { tree, times, moved, nodes, plausible, caveats } = ranking(
    written,
    arities.length - dropped,
    tolerance,
    notes,
  );
  const unrooted = span.rooted === false || (!span.rooted && !plausible && arities[0] === 3 && arities.length > 1);
  if (unrooted) notes.push('The tree looks unrooted, so its root may be arbitrary and its levels may not follow time.');
  let { names } = written;
  if (span.translate) names = packNames(span.translate(unpackNames(names), notes));
  if (written.requoted) names = packNames(unpackNames(names).map(uncurled));
  const quoted =
    names === written.names && written.quoted.length === names.ends.length ? written.quoted : quotedIn(span, names);
  names = { ...names, quoted };
  return {
    model: levelCount(tree) < nodes ? 'weak' : 'strong',
    tree,
    notes,
    caveats: { ...caveats, unrooted },
    ...(names.text !== '' && { names }),
    ...(span.title && { title: span.title }),
    ...(times && { times, moved }),
  };
}
