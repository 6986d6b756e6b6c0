// The jobs that read a file.
import { indexTree, withTimes, type IndexedTree } from '../core/indexed/indexedTree.ts';
import { attempt, InputError } from '../core/inputError.ts';
import type { Model } from '../core/models/model.ts';
import type { Report } from '../core/report.ts';
import { leafCount } from '../core/tree/tree.ts';
import { counted } from '../core/words.ts';
import { openTrees, type TreeFile } from '../formats/read/read.ts';
import type { FullReading } from '../formats/read/reading.ts';
import { traitsOf, type Traits } from '../statistics/shared/typical.ts';

/** Which of a file's trees to read, and how. */
export interface ReadOptions {
  index: number;
  tolerance: number;
  /** The default is the model that suits the tree. A tree with a tie is always shown as weak. */
  model?: Model;
  /** The direction in which to skip damaged trees. If it is unset, a damaged tree is refused. */
  onward?: 1 | -1;
}

export interface OpenedTree extends Omit<FullReading, 'tree' | 'names' | 'times'> {
  indexed: IndexedTree;
  index: number;
  count: number;
}

function firstReadable(file: TreeFile, { index, tolerance, onward }: ReadOptions): FullReading & { index: number } {
  let first: string | undefined;
  for (let at = index; ; at += onward!) {
    const { value: reading, refusal } = attempt(() => file.read(at, tolerance));
    const passed = `${counted(Math.abs(at - index), 'damaged tree was', 'damaged trees were')} passed over.`;
    if (reading)
      return { ...reading, notes: first ? [`${passed} ${first}`, ...reading.notes] : reading.notes, index: at };
    first ??= refusal;
    if (!onward || at + onward < 0 || at + onward >= file.count) throw new InputError(first);
  }
}

function pickTree(file: TreeFile, picking: ReadOptions, report?: Report): OpenedTree {
  const { tree, names, times, ...rest } = firstReadable(file, picking);
  report?.(0.6);
  const model = picking.model ?? rest.model;
  const indexed = indexTree(model, tree, names, (done) => report?.(0.6 + 0.4 * done));
  return { ...rest, model, indexed: withTimes(indexed, times), count: file.count };
}

export function openText(data: string | Uint8Array, oneBlock: boolean | undefined, picking: ReadOptions): OpenedTree {
  return pickTree(openTrees(data, { oneBlock }), picking);
}

// The last file of several trees stays open, so that moving through them does not read it again each time.
let last: { id: string; file: TreeFile } | undefined;

export function closeFile(): void {
  last = undefined;
}

export async function open(
  { id, data, oneBlock, ...picking }: ReadOptions & { id: string; data: Blob; oneBlock?: boolean },
  report: Report,
): Promise<OpenedTree> {
  if (last?.id !== id) closeFile();
  const file = last?.file ?? openTrees(new Uint8Array(await data.arrayBuffer()), { oneBlock });
  if (file.count > 1) last = { id, file };
  report(0.15);
  return pickTree(file, picking, report);
}

/** The traits of each readable tree of a file, with its number from 1 and its size. */
export async function spreadOf(
  { data, tolerance }: { data: Blob; tolerance: number },
  report: Report,
): Promise<(Traits & { tree: number; leaves: number })[]> {
  const file = openTrees(new Uint8Array(await data.arrayBuffer()));
  return Array.from({ length: file.count }, (_, index) => {
    report(index / file.count);
    const tree = attempt(() => file.read(index, tolerance)).value?.tree;
    return tree ? { ...traitsOf(tree), tree: index + 1, leaves: leafCount(tree) } : [];
  }).flat();
}
