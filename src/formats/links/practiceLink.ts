import { checkSet, TASKS, type ExerciseSet } from '../../core/exercises/set.ts';
import { InputError } from '../../core/inputError.ts';
import { MODELS } from '../../core/models/model.ts';
import { checkSeed } from '../../core/numbers/random.ts';
import { readLeniently, type Lenient } from './lenient.ts';
import { choiceParam, wholeParam, writeLink } from './link.ts';

/** A set, and the exercise on screen, from 1. */
export interface Place extends ExerciseSet {
  at: number;
}

/** Links leave out a count of six, so this number cannot change. */
const USUAL_COUNT = 6;

/** `spareSeed` serves a link that has no seed. */
export function readPractice(params: URLSearchParams, spareSeed: number): Lenient<Place> {
  const size =
    (name: 'n' | 'count') =>
    (place: Place): Place => {
      const next = { ...place, [name]: wholeParam(params, name) ?? place[name] };
      checkSet(next);
      return next;
    };
  return readLeniently<Place>({ model: 'strong', task: 'mixed', n: 6, count: USUAL_COUNT, seed: spareSeed, at: 1 }, [
    ({ model }) => ({ model: choiceParam(params, 'model', [...MODELS, 'both']) ?? model }),
    ({ task }) => ({ task: choiceParam(params, 'task', ['mixed', ...TASKS]) ?? task }),
    size('n'),
    size('count'),
    () => {
      const seed = wholeParam(params, 'seed') ?? spareSeed;
      checkSeed(seed);
      return { seed };
    },
    ({ count }) => {
      const at = wholeParam(params, 'exercise', 1) ?? 1;
      if (at > count) throw new InputError(`Its exercise must be 1 to ${count}, not ${at}.`);
      return { at };
    },
  ]);
}

export function practiceLink({ model, task, n, count, seed }: ExerciseSet, at: number = 1): string {
  const rest = { count: count === USUAL_COUNT ? undefined : count, exercise: at > 1 ? at : undefined };
  return writeLink('practice', { model, task, n, seed, ...rest });
}
