import { type Parameter } from './parameters.ts';
import type { Condition } from './census.ts';

/** What is wrong with an answer. Values, gaps, levels and positions count from 1, as the student does. */
export type Mistake =
  | RankMistake
  | ParameterMistake
  | SearchMistake
  | TallyMistake
  | SlipMistake
  // Any list of numbers.
  | { kind: 'outOfRange'; number: number; largest: number }
  | { kind: 'repeated' | 'missing'; number: number; largest: number }
  | { kind: 'levelsListed' | 'reversed' }
  // A permutation, written or built. A draw is the position of a value among those up to it.
  | { kind: 'inverse' | 'drawsListed' | 'twoBeforeOne' }
  | { kind: 'wrongValue'; value: number; given: number; wanted: number; level: number }
  | { kind: 'wrongStep'; value: number; given: number; wanted: number; among: number[]; countedLarger: boolean }
  // An ordered partition, written or built.
  | { kind: 'leavesNumbered' | 'fromZero' | 'mirrored' }
  | { kind: 'tieParted'; level: number }
  | { kind: 'wrongGap'; gap: number; level: number; belongs: boolean }
  | { kind: 'wrongLevelSize'; level: number; block: number[]; given: number }
  | { kind: 'wrongLevelPlace'; level: number; block: number[]; among: number[]; given: number[]; wanted: number[] }
  // A tree that is right as far as it goes, or that goes on too far.
  | { kind: 'unfinished' | 'overgrown'; leaves: number; levels: number }
  // A number of histories.
  | { kind: 'tiesCounted' | 'tiesForgotten' }
  | { kind: 'anyOrder' | 'tooFew' | 'tooMany'; nodes: number };

export type RankMistake =
  | { kind: 'rankFromOne' | 'rankTooLarge' | 'stepLeftOut' }
  // A strong rank. The move that reaches `leaves` is the first whose digit is wrong.
  | { kind: 'digitsFromOne' | 'digitsAdded' }
  | { kind: 'wrongDigit'; leaves: number }
  // A weak rank. The last level grows from k leaves.
  | { kind: 'groupsForgotten' | 'wrongGroup' | 'wrongComposition' | 'wrongSmallerRank'; k: number };

export type ParameterMistake =
  | { kind: 'minimaCounted' | 'rootForgotten' | 'gapsCounted' | 'blocksCounted' | 'runsParted' | 'allNodesCounted' }
  | { kind: 'miscounted'; parameter: Parameter; tooMany: boolean };

export type SearchMistake =
  | { kind: 'treeMissed' | 'claimBelieved' }
  | { kind: 'wrongSize'; leaves: number }
  | { kind: 'conditionUnmet' | 'claimObeyed'; condition: Condition; value: number };

export interface TallyMistake {
  kind: 'countForChance' | 'othersCounted' | 'otherModel' | 'offByOne' | 'rounded' | 'overcounted' | 'undercounted';
}

export interface SlipMistake {
  kind: 'rightStepBlamed' | 'wrongStepPassed';
  step: number;
}
