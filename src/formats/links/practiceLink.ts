import { InputError } from '../../core/inputError.ts';
import { MODELS } from '../../core/models/model.ts';
import { checkSeed } from '../../core/numbers/random.ts';
import { checkSet, groupsOf, TASKS, type ExerciseSet, type Group } from '../../exercises/set.ts';
import type { Lenient } from './lenient.ts';
import { badParam, writeLink } from './link.ts';
import { always, choiceOf, readParams, wholeNumber, writeParams, type ParamTable } from './paramTable.ts';

/** A set, and the exercise on screen, from 1. */
interface Place extends ExerciseSet {
  at: number;
}

const MODEL_CHOICES = [...MODELS, 'both'] as const;

function readGroup(text: string): Group {
  const [, taskText, modelText, n, count] = /^(\w+)\.(\w+)\.(\d+)\.(\d+)$/.exec(text) ?? [];
  const task = TASKS.find((choice) => choice === taskText);
  const model = MODEL_CHOICES.find((choice) => choice === modelText);
  if (task && model) return { model, task, n: Number(n), count: Number(count) };
  throw badParam('more', 'list groups such as build.weak.8.2 (task, model, leaves, count)', text);
}

/** Printed links leave parameters out, so their initial values cannot change. */
const PARAMS: ParamTable<Place> = {
  model: always(choiceOf(MODEL_CHOICES, 'strong')),
  task: always(choiceOf(TASKS, 'mixed')),
  n: always(wholeNumber(6)),
  seed: always(wholeNumber(0)),
  count: wholeNumber(6),
  more: {
    read: (text) => text.split(',').map(readGroup),
    write: (groups) => groups.map(({ task, model, n, count }) => [task, model, n, count].join('.')).join(),
    written: ({ more }) => Boolean(more?.length),
  },
  at: { ...wholeNumber(1, 1), name: 'exercise', written: ({ at }) => at > 1 },
};

function checkPlace(place: Place): void {
  checkSet(place);
  checkSeed(place.seed);
  const count = groupsOf(place).reduce((sum, group) => sum + group.count, 0);
  if (place.at > count) throw new InputError(`Its exercise must be 1 to ${count}, not ${place.at}.`);
}

/** `spareSeed` serves a link that has no seed. */
export function readPractice(params: URLSearchParams, spareSeed: number): Lenient<Place> {
  return readParams({ ...PARAMS, seed: wholeNumber(spareSeed) }, params, checkPlace);
}

export function practiceLink(set: ExerciseSet, at: number = 1): string {
  return writeLink('practice', writeParams(PARAMS, { ...set, at }));
}
