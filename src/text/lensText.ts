import type { Lens } from '../core/indexed/lens.ts';
import type { Shown } from '../core/indexed/shown.ts';
import type { Model } from '../core/models/model.ts';
import { grouped } from '../core/numbers/digits.ts';
import type { Parameter } from '../core/tree/measure.ts';
import { counted, leaves, rangeText } from './words.ts';

type Sentences = Record<Parameter, (count: number, n: number) => string>;

const nodes = (count: number): string => counted(count, 'internal node');
const children = (count: number): string => counted(count, 'child', 'children');

const SENTENCES: Record<Model, Sentences> = {
  strong: {
    levels: (count) =>
      `${counted(count, 'level')}: one for each value that made a node, which is 2 and each with a smaller value on its right.`,
    internalNodes: (count, n) =>
      `${nodes(count)}: ${grouped(n + 1 - count)} values are smaller than all on their right (right-to-left minima), and ${grouped(n)} + 1 − ${grouped(n + 1 - count)} = ${grouped(count)}.`,
    rootArity: (count, n) =>
      `The root has ${children(count)}: the values ${rangeText(1, count)} stand in order${count < n ? `, and ${grouped(count + 1)} does not follow them` : ''}.`,
    rootLeaves: (count) =>
      `The root has ${leaves(count)} among its children. The permutation has no short way to tell.`,
    binaryNodes: (count) =>
      `${counted(count, 'binary node')}: one for each value that made a node which the next value did not widen.`,
  },
  weak: {
    levels: (count) => `${counted(count, 'level')}: one for each block.`,
    internalNodes: (count) => `${nodes(count)}: one for each run, a stretch of a block with no earlier gap inside it.`,
    rootArity: (count) =>
      `The root has ${children(count)}: one more than the ${counted(count - 1, 'gap')} of the first block.`,
    rootLeaves: (count) =>
      `The root has ${leaves(count)} among its children: one wherever two gaps of the first block, or one and an end of the row, are neighbours.`,
    binaryNodes: (count) => `${counted(count, 'binary node')}: one for each run of a single gap.`,
  },
};

const CLADE_SENTENCES: Sentences = {
  levels: (count) => `This clade has nodes on ${counted(count, 'level')}.`,
  internalNodes: (count) => `This clade has ${nodes(count)}.`,
  rootArity: (count) => `This clade’s root has ${children(count)}.`,
  rootLeaves: (count) => `This clade’s root has ${leaves(count)} among its children.`,
  binaryNodes: (count) => `This clade has ${counted(count, 'binary node')}.`,
};

/** Joins what a lens marks in the tree to what it marks in the matching object. */
export function lensText({ indexed, clade }: Shown, { parameter, measures }: Lens): string {
  if (measures.leaves === 1) return 'A single leaf has nothing to count.';
  return (clade ? CLADE_SENTENCES : SENTENCES[indexed.model])[parameter](measures[parameter], measures.leaves);
}
