import type { Model } from '../../core/models/model.ts';
import type { Report } from '../../core/report.ts';
import { toPermutation } from '../../core/strong/mapM.ts';
import { ancestorOf, cladeTree, type NamedTree } from '../../core/tree/ancestor.ts';
import { blocksOf } from '../../core/tree/blocks.ts';
import { nameOf } from '../../core/tree/names.ts';
import { levelCount, type RankedTree } from '../../core/tree/tree.ts';
import { matchingText } from '../../text/matchingText.ts';
import { bareName, nameAsRead, newickPieces, quotedName } from './newick.ts';

export type Notation = 'plain' | 'latex' | 'sage';

/** One tree to be written as text, as it stood when it had `leaves` leaves. */
export interface TextRequest extends NamedTree {
  model: Model;
  format: Notation | 'newick';
  leaves: number;
  /** The first and last of those leaves, where only a clade is written. */
  clade?: [number, number];
  /** Whether names are respelt so that they need no quotes. */
  bare?: boolean;
  /** Whether a tree without names gets the numbers 1 to n. */
  numbered?: boolean;
}

const REPORT_EVERY = 4096;

/** What stands before a list, between its items and after it. */
type Brackets = [open: string, between: string, close: string];

const NOTATIONS: Record<Notation, Record<Model | 'block', Brackets>> = {
  plain: { strong: ['', ' ', ''], weak: ['', ' | ', ''], block: ['', ' ', ''] },
  latex: { strong: ['$(', ', ', ')$'], weak: ['$[', ', ', ']$'], block: ['\\{', ', ', '\\}'] },
  sage: { strong: ['Permutation([', ', ', '])'], weak: ['OrderedSetPartition([', ', ', '])'], block: ['[', ', ', ']'] },
};

/** Blocks are written one at a time, as millions of small lists would fill the memory. */
export function* matchingPieces(
  notation: Notation,
  model: Model,
  tree: RankedTree,
  report?: Report,
): Generator<string> {
  const [open, between, close] = NOTATIONS[notation][model];
  const { block } = NOTATIONS[notation];
  if (model === 'strong') return yield open + toPermutation(tree).join(between) + close;
  const levels = levelCount(tree);
  if (notation === 'plain' && levels < 2) return yield matchingText(model, tree);
  const { order, end } = blocksOf(tree);
  yield open;
  for (let level = 1; level <= levels; level++) {
    if (level % REPORT_EVERY === 0) report?.(level / levels);
    let piece = (level > 1 ? between : '') + block[0];
    for (let i = end[level - 1]; i < end[level]; i++)
      piece += order[i] + 1 + (i + 1 < end[level] ? block[1] : block[2]);
    yield piece;
  }
  yield close;
}

/** The text of a file, in pieces. `report` hears how much of it is written. */
export function* treeText(request: TextRequest, report?: Report): Generator<string> {
  const { model, format, leaves, clade, bare, numbered } = request;
  const ancestor = ancestorOf(request, leaves);
  const { tree, names, times } = clade ? cladeTree(ancestor, ...clade) : ancestor;
  const labelOf = (leaf: number): string => {
    if (leaf % REPORT_EVERY === 0) report?.(leaf / leaves);
    if (names?.quoted && !bare) return nameAsRead(nameOf(names, leaf), names.quoted[leaf] === 1);
    if (names) return (bare ? bareName : quotedName)(nameOf(names, leaf));
    return numbered ? String(leaf + 1) : '';
  };
  yield* format === 'newick' ? newickPieces(tree, labelOf, times) : matchingPieces(format, model, tree, report);
  yield '\n';
}
