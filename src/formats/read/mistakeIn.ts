import { checkBuilt, checkHistories, checkPartition, checkPermutation } from '../../core/exercises/check.ts';
import { checkParameter } from '../../core/exercises/checkParameter.ts';
import { checkRank } from '../../core/exercises/checkRank.ts';
import type { Exercise } from '../../core/exercises/exercise.ts';
import type { Mistake } from '../../core/exercises/mistake.ts';
import { checkSearch } from '../../core/exercises/search.ts';
import { checkSlip } from '../../core/exercises/slip.ts';
import { checkTally } from '../../core/exercises/tally.ts';
import { readBlocks, readBuilt, readFound, readFraction, readStep } from './answer.ts';
import { readWhole } from '../../text/wholeNumber.ts';

/** Marks an answer: nothing if it is right. Text that is no answer of this kind is refused, with nothing given away. */
export function mistakeIn(exercise: Exercise, text: string): Mistake | undefined {
  const whole = (): bigint => readWhole(text, 'The answer');
  switch (exercise.kind) {
    case 'toPermutation':
      return checkPermutation(exercise.tree, readBlocks(text, exercise).flat());
    case 'toPartition':
      return checkPartition(exercise.tree, readBlocks(text, exercise));
    case 'fromPermutation':
    case 'fromPartition':
    case 'nextStep':
      return checkBuilt(exercise, readBuilt(text, exercise));
    case 'histories':
      return checkHistories(exercise, whole());
    case 'rank':
      return checkRank(exercise, whole());
    case 'design':
    case 'claim':
      return checkSearch(exercise, readFound(text, exercise));
    case 'count':
      return checkTally(exercise, exercise.chance ? readFraction(text) : [whole(), 1n]);
    case 'error':
      return checkSlip(exercise, readStep(text, exercise));
    default:
      return checkParameter(exercise, exercise.kind, whole());
  }
}
