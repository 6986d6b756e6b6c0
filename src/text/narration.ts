import { hasMatching } from '../core/indexed/indexedTree.ts';
import { grouped } from '../core/numbers/digits.ts';
import { WORDING } from './models.ts';
import type { StepOf } from './wording.ts';

/**
 * A step first opens its choices, then lights one, and then grows. While the class is asked, the choices of the next
 * step stay open.
 */
export type Beat = 'ask' | 'offer' | 'choose' | 'grow';

export interface Narration {
  heading: string;
  sentence: string;
}

/** What happens in one beat of the evolution, with its actual numbers. `shape` leaves the levels unsaid. */
export function narrate(of: StepOf, beat: Beat = 'grow', shape: boolean = false): Narration {
  const { indexed, timeline } = of;
  const wording = WORDING[indexed.model];
  const step = of.step + Number(beat === 'ask');
  const heading = `Step ${grouped(step)}${step > timeline.steps ? '' : ` of ${grouped(timeline.steps)}`}.`;
  if (step === 0) {
    const start = timeline.steps === 0 ? 'This tree is a single leaf' : 'Every tree starts as a single leaf';
    return { heading, sentence: shape ? `${start}.` : `${start}, and ${wording.start}.` };
  }
  if (!hasMatching(indexed)) return { heading, sentence: 'The permutation is being worked out.' };
  const sentence = wording[shape && beat === 'grow' ? 'growShape' : beat]({ ...of, step }, shape);
  return { heading, sentence };
}
