import { checkBuilt, checkHistories, checkPartition, checkPermutation } from '../../core/exercises/check.ts';
import { checkParameter } from '../../core/exercises/checkParameter.ts';
import { checkRank } from '../../core/exercises/checkRank.ts';
import type { Exercise } from '../../core/exercises/exercise.ts';
import type { Mistake } from '../../core/exercises/mistake.ts';
import { readBlocks, readBuilt } from './answer.ts';
import { readWhole } from './wholeNumber.ts';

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
    default:
      return checkParameter(exercise, exercise.kind, whole());
  }
}
