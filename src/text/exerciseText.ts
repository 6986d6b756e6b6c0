import type { Exercise } from '../core/exercises/exercise.ts';
import { countHistories } from '../core/models/histories.ts';
import { grouped } from '../core/numbers/digits.ts';
import { shapeOf } from '../core/tree/shape.ts';
import type { RankedTree } from '../core/tree/tree.ts';
import { toPartition } from '../core/weak/mapMPrime.ts';
import { matchingText } from './matchingText.ts';
import { counted, listed } from './words.ts';

/** The question in one sentence, and the numbers that go with it. `paper` is for a student with a pencil. */
export function questionOf({ kind, model, tree }: Exercise, paper: boolean = false): { ask: string; given?: string } {
  const make = paper ? 'Draw' : 'Build';
  switch (kind) {
    case 'toPermutation':
      return { ask: 'What is the permutation of this tree?' };
    case 'toPartition':
      return { ask: 'What is the ordered partition of this tree?' };
    case 'fromPermutation':
      return { ask: `${make} the tree of this permutation.`, given: matchingText('strong', tree) };
    case 'fromPartition':
      return { ask: `${make} the tree of this ordered partition.`, given: matchingText('weak', tree) };
    case 'nextStep':
      return {
        ask: `Grow the tree by one ${model === 'strong' ? 'leaf, so that its permutation' : 'level, so that its ordered partition'} becomes:`,
        given: matchingText(model, tree),
      };
    case 'histories':
      return {
        ask: `How many ${model} trees, ${model === 'strong' ? 'with one node on each level' : 'where nodes may share a level'}, have this shape?`,
      };
  }
}

/** The right answer, where it is not a drawing, and how a count is reached. */
export function answerOf({ kind, model, tree }: Exercise): { text: string; working?: string } | undefined {
  if (kind === 'toPermutation' || kind === 'toPartition') return { text: matchingText(model, tree) };
  if (kind !== 'histories') return undefined;
  const strong = countHistories('strong', tree);
  const total = countHistories(model, tree);
  const { sizes } = shapeOf(tree);
  const working =
    model === 'strong'
      ? `That is ${sizes.length}! / (${sizes.toSorted().reverse().join(' × ')}), where each factor counts a node and the nodes below it.`
      : `That is ${grouped(strong)} with one node on each level, and ${grouped(total - strong)} with a shared level.`;
  return { text: grouped(total), working };
}

/** A tree in words, a node a line, for those who cannot see it. Nodes get letters, as numbers would pass for levels. */
export function describeNodes(tree: RankedTree, shape: boolean): string[] {
  const { gaps } = tree;
  const stretches = gaps.length > 0 ? [{ first: 0, last: gaps.length, name: 'the root' }] : [];
  const lines: string[] = [];
  for (const { first, last, name } of stretches) {
    const level = Math.min(...gaps.subarray(first, last));
    const ends = [...toPartition(tree)[level - 1].filter((gap) => gap > first && gap <= last), last + 1];
    const children = ends.map((end, i) => {
      const start = ends[i - 1] ?? first;
      if (end === start + 1) return `leaf ${end}`;
      stretches.push({ first: start, last: end - 1, name: `node ${String.fromCharCode(65 + stretches.length)}` });
      return stretches.at(-1)!.name;
    });
    const subject = name[0].toUpperCase() + name.slice(1) + (shape ? '' : `, on level ${level},`);
    lines.push(`${subject} has ${counted(children.length, 'child', 'children')}: ${listed(children)}.`);
  }
  return lines.length > 0 ? lines : ['A single leaf.'];
}
