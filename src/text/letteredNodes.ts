import type { RankedTree } from '../core/tree/tree.ts';
import { toPartition } from '../core/weak/mapMPrime.ts';
import { counted, listed } from '../core/words.ts';

interface LetteredNode {
  letter: string;
  /** The outermost leaves below it and one of its own gaps, all from 0. */
  first: number;
  last: number;
  gap: number;
  /** Their names, from the left. */
  children: string[];
}

const letterOf = (index: number): string => String.fromCharCode(65 + index);

/** A small tree's nodes, the root first. They get letters, as numbers would pass for levels. */
export function letteredNodes(tree: RankedTree): LetteredNode[] {
  const { gaps } = tree;
  const stretches = gaps.length > 0 ? [{ first: 0, last: gaps.length }] : [];
  const nodes: LetteredNode[] = [];
  for (const { first, last } of stretches) {
    const level = Math.min(...gaps.subarray(first, last));
    const ends = [...toPartition(tree)[level - 1].filter((gap) => gap > first && gap <= last), last + 1];
    const children = ends.map((end, i) => {
      const start = ends[i - 1] ?? first;
      if (end === start + 1) return `leaf ${end}`;
      stretches.push({ first: start, last: end - 1 });
      return `node ${letterOf(stretches.length - 1)}`;
    });
    nodes.push({ letter: letterOf(nodes.length), first, last, gap: ends[0] - 1, children });
  }
  return nodes;
}

/** A tree in words, a node a line, for those who cannot see it. */
export function describeNodes(tree: RankedTree, shape: boolean): string[] {
  const lines = letteredNodes(tree).map(({ letter, gap, children }, i) => {
    const subject = (i === 0 ? 'The root' : `Node ${letter}`) + (shape ? '' : `, on level ${tree.gaps[gap]},`);
    return `${subject} has ${counted(children.length, 'child', 'children')}: ${listed(children)}.`;
  });
  return lines.length > 0 ? lines : ['A single leaf.'];
}
