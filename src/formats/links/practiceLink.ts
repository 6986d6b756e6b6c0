import { InputError } from '../../core/inputError.ts';
import { MODELS } from '../../core/models/model.ts';
import { checkSeed } from '../../core/numbers/random.ts';
import { checkSet, groupsOf, TASKS, type ExerciseSet, type Group } from '../../exercises/set.ts';
import { quoted } from '../../text/words.ts';
import { readLeniently, type Lenient } from './lenient.ts';
import { oneOfParam, wholeParam, writeLink } from './link.ts';

/** A set, and the exercise on screen, from 1. */
export interface Place extends ExerciseSet {
  at: number;
}

/** Links leave out a count of six, so this number cannot change. */
const USUAL_COUNT = 6;

const MODEL_CHOICES = [...MODELS, 'both'] as const;

function readGroup(text: string): Group {
  const [, taskText, modelText, n, count] = /^(\w+)\.(\w+)\.(\d+)\.(\d+)$/.exec(text) ?? [];
  const task = TASKS.find((choice) => choice === taskText);
  const model = MODEL_CHOICES.find((choice) => choice === modelText);
  if (task && model) return { model, task, n: Number(n), count: Number(count) };
  throw new InputError(
    `Its more must list groups such as build.weak.8.2 (task, model, leaves, count), not ${quoted(text)}.`,
  );
}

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
    ({ model }) => ({ model: oneOfParam(params, 'model', MODEL_CHOICES) ?? model }),
    ({ task }) => ({ task: oneOfParam(params, 'task', TASKS) ?? task }),
    size('n'),
    size('count'),
    () => {
      const seed = wholeParam(params, 'seed') ?? spareSeed;
      checkSeed(seed);
      return { seed };
    },
    (place) => {
      const more = params.get('more')?.split(',').map(readGroup);
      checkSet({ ...place, more });
      return more ? { more } : {};
    },
    (place) => {
      const count = groupsOf(place).reduce((sum, group) => sum + group.count, 0);
      const at = wholeParam(params, 'exercise', 1) ?? 1;
      if (at > count) throw new InputError(`Its exercise must be 1 to ${count}, not ${at}.`);
      return { at };
    },
  ]);
}

export function practiceLink({ model, task, n, count, seed, more }: ExerciseSet, at: number = 1): string {
  const rest = {
    count: count === USUAL_COUNT ? undefined : count,
    more: more?.map((group) => [group.task, group.model, group.n, group.count].join('.')).join() || undefined,
    exercise: at > 1 ? at : undefined,
  };
  return writeLink('practice', { model, task, n, seed, ...rest });
}
