import { gapsOfNode } from '../core/indexed/indexedTree.ts';
import { childHolding, nodeAt, type Clade } from '../core/indexed/relatives.ts';
import { grouped } from '../core/numbers/digits.ts';
import { blockAt } from '../core/tree/blocks.ts';
import { nameOf } from '../core/tree/names.ts';
import type { StepOf } from './wording.ts';
import { counted, quoted } from './words.ts';

const FEW = 3;

/**
 * A level read back from the present, as the lineages that merge on it. `step` counts levels, and is what remains of
 * the tree once they have merged.
 */
export function mergerText({ indexed, timeline, step }: StepOf, shape: boolean): string {
  const { minima, names, blocks } = indexed;
  const left = counted(timeline.leavesAt(step), 'lineage');
  if (step === timeline.steps) return `At the present, each leaf is a lineage of its own: ${left}.`;
  const block = blockAt(blocks, step + 1);
  const node = nodeAt(minima, block[0]);
  const gaps = gapsOfNode(indexed, node);
  const nameFor = ({ firstLeaf, lastLeaf }: Clade): string => {
    const [first, last] = [firstLeaf, lastLeaf].map((leaf) =>
      names && nameOf(names, leaf) ? quoted(nameOf(names, leaf)) : '',
    );
    return firstLeaf === lastLeaf ? first : first && last && `the ancestor of ${first} and ${last}`;
  };
  const named =
    gaps.length < FEW
      ? [node.firstLeaf, ...gaps.map((gap) => gap + 1)].map((leaf) => nameFor(childHolding(minima, node, leaf)))
      : [''];
  const others = block.length > gaps.length ? ', and others at the same time' : '';
  const who = named.includes('') ? '' : `: ${named.join(', with ')}`;
  const sentence = `${counted(gaps.length + 1, 'lineage')} merged${shape ? '' : ` on level ${grouped(step + 1)}`}${who}${others}.`;
  return `${sentence} That leaves ${step === 0 ? 'the common ancestor' : left}.`;
}
