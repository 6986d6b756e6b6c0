// The links of a set of exercises, and of a homework that is made of one.
import { InputError } from '../../core/inputError.ts';
import { MODELS } from '../../core/models/model.ts';
import { checkSeed } from '../../core/numbers/random.ts';
import { checkHomework, checkStudent, type Homework } from '../../exercises/homework.ts';
import { checkSet, groupsOf, TASKS, type ExerciseSet, type Group } from '../../exercises/set.ts';
import { badParam, writeLink, type Lenient } from './link.ts';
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

/** A homework, whose copy it is, and the exercise on screen, from 1. */
export interface HomeworkPlace {
  homework: Homework;
  student?: string;
  at: number;
}

export function homeworkLink({ title, set }: Homework, student?: string, at?: number): string {
  const [, query] = writeLink('', { homework: title.trim(), student: student?.trim() }).split('?');
  return `${practiceLink(set, at)}&${query}`;
}

/**
 * Returns nothing for a link that sets no homework. A damaged one is refused with an InputError, as mending it would
 * give the student other exercises than the class has.
 */
export function readHomework(params: URLSearchParams): HomeworkPlace | undefined {
  const title = params.get('homework')?.trim();
  if (title === undefined) return undefined;
  if (!params.has('seed')) throw new InputError('It has no seed.');
  const ofSet = new URLSearchParams(params);
  ofSet.delete('exercise');
  const { refusal } = readPractice(ofSet, 0);
  if (refusal) throw new InputError(refusal);
  const { at, ...set } = readPractice(params, 0).value;
  const homework = { title, set };
  checkHomework(homework);
  const student = params.get('student')?.trim() || undefined;
  if (student) checkStudent(student);
  return { homework, student, at };
}
