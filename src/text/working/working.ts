import type { Exercise } from '../../core/exercises/exercise.ts';
import { READING_RULES } from '../rules.ts';
import { historiesWorking } from './histories.ts';
import { fromPartitionWorking, fromPermutationWorking, toPartitionWorking, toPermutationWorking } from './matching.ts';
import { partitionReading, permutationReading } from './parameters.ts';
import { strongRankWorking, weakRankWorking } from './ranks.ts';
import { searchWorking } from './search.ts';
import { slipWorking } from './slip.ts';
import { tallyWorking } from './tally.ts';

/** How the answer is reached, a step a line, by the methods of the lessons. */
export function workingOf(exercise: Exercise): string[] {
  const { kind, model, tree } = exercise;
  const strong = model === 'strong';
  switch (kind) {
    case 'toPermutation':
      return toPermutationWorking(tree);
    case 'fromPermutation':
      return fromPermutationWorking(tree);
    case 'toPartition':
      return toPartitionWorking(tree);
    case 'fromPartition':
      return fromPartitionWorking(tree);
    case 'nextStep':
      return (strong ? fromPermutationWorking : fromPartitionWorking)(tree).slice(-1);
    case 'histories':
      return historiesWorking(model, tree);
    case 'rank':
      return (strong ? strongRankWorking : weakRankWorking)(tree);
    case 'design':
    case 'claim':
      return searchWorking(exercise);
    case 'count':
      return tallyWorking(exercise);
    case 'error':
      return slipWorking(exercise);
    default:
      return [READING_RULES[model][kind], ...(strong ? permutationReading : partitionReading)(tree, kind)];
  }
}
