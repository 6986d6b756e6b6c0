import { gapsOfNode, hasMatching } from '../core/indexed/indexedTree.ts';
import { childHolding, nodeAt, nodeOver, type Clade } from '../core/indexed/relatives.ts';
import { hasAppeared, stepTold, type Beat, type Shown } from '../core/indexed/shown.ts';
import { blockAt, countBelow } from '../core/tree/blocks.ts';
import { nameOf } from '../core/tree/names.ts';
import { counted, grouped, leaves, quoted } from '../core/words.ts';
import { WORDING } from './models.ts';

/** A step may happen out of sight, while a clade is shown alone. */
function cladeText(shown: Shown): string {
  const { indexed, timeline, step, clade, beat } = shown;
  if (!clade) return '';
  const { firstGap } = nodeOver(indexed.minima, clade);
  if (!hasAppeared(shown, firstGap))
    return beat === 'ask'
      ? ' This clade has not split yet.'
      : ` This clade is one line until level ${grouped(indexed.tree.gaps[firstGap])}.`;
  if (beat !== 'grow') return '';
  const added = indexed.blocks.order.subarray(timeline.leavesAt(step - 1) - 1, timeline.leavesAt(step) - 1);
  return countBelow(added, clade.lastLeaf) > countBelow(added, clade.firstLeaf) ? '' : ' That was outside this clade.';
}

/** A sentence names the lineages of a merger only if there are at most this many. */
const MOST_NAMED = 3;

/**
 * A level read back from the present, as the lineages that merge on it. `step` counts levels, and is what remains of
 * the tree once they have merged.
 */
function mergerText({ indexed, timeline, step }: Shown, shape: boolean): string {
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
    gaps.length < MOST_NAMED
      ? [node.firstLeaf, ...gaps.map((gap) => gap + 1)].map((leaf) => nameFor(childHolding(minima, node, leaf)))
      : [''];
  const others = block.length > gaps.length ? ', and others at the same time' : '';
  const who = named.includes('') ? '' : `: ${named.join(', with ')}`;
  const sentence = `${counted(gaps.length + 1, 'lineage')} merged${shape ? '' : ` on level ${grouped(step + 1)}`}${who}${others}.`;
  return `${sentence} That leaves ${step === 0 ? 'the common ancestor' : left}.`;
}

function sentenceOf(shown: Shown, beat: Exclude<Beat, 'merge'>, shape: boolean): string {
  const { indexed, timeline } = shown;
  const wording = WORDING[indexed.model];
  const step = stepTold(shown);
  if (step === 0) {
    const start = timeline.steps === 0 ? 'This tree is a single leaf' : 'Every tree starts as a single leaf';
    return shape ? `${start}.` : `${start}, and ${wording.start}.`;
  }
  if (!hasMatching(indexed)) return 'The permutation is being worked out.';
  return wording[shape && beat === 'grow' ? 'growShape' : beat]({ ...shown, step }, shape);
}

/** Steps have no numbers of their own. A step is named by what it adds: a level, or one leaf of a strong tree. */
export function headingOf(shown: Shown): string {
  const { timeline } = shown;
  const [step, last] = [stepTold(shown), timeline.steps];
  if (shown.beat === 'merge') return `${grouped(last - shown.step)} of ${counted(last, 'level')} back.`;
  if (step === 0) return 'The start.';
  if (timeline.byLevel) return `Level ${grouped(step)}${step > last ? '' : ` of ${grouped(last)}`}.`;
  return `From ${leaves(step)} to ${grouped(step + 1)}.`;
}

/** What happens in one beat of the evolution, with its actual numbers. `shape` leaves the levels unsaid. */
export function narrate(shown: Shown, shape: boolean = false): { heading: string; sentence: string } {
  const sentence =
    shown.beat === 'merge' ? mergerText(shown, shape) : sentenceOf(shown, shown.beat, shape) + cladeText(shown);
  return { heading: headingOf(shown), sentence };
}
