import { attempt } from '../core/inputError.ts';
import type { Report } from '../core/report.ts';
import { leafCount } from '../core/tree/tree.ts';
import { openTrees } from '../formats/read/read.ts';
import { traitsOf, type Traits } from '../statistics/shared/typical.ts';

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
