import { hasMatching } from '../core/indexed/indexedTree.ts';
import { nodeOver } from '../core/indexed/relatives.ts';
import { hasAppeared, stepTold, type Beat, type Shown } from '../core/indexed/shown.ts';
import { grouped } from '../core/numbers/digits.ts';
import { countBelow } from '../core/tree/blocks.ts';
import { mergerText } from './mergerText.ts';
import { WORDING } from './models.ts';
import type { Narration } from './wording.ts';
import { counted, leaves } from './words.ts';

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
export function narrate(shown: Shown, shape: boolean = false): Narration {
  const sentence =
    shown.beat === 'merge' ? mergerText(shown, shape) : sentenceOf(shown, shown.beat, shape) + cladeText(shown);
  return { heading: headingOf(shown), sentence };
}
