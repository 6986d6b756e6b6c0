// Teachers print a set's link, so what a seed gives here must never change.
import { InputError } from '../core/inputError.ts';
import { MODELS, type Model } from '../core/models/model.ts';
import { Random } from '../core/numbers/random.ts';
import { subjectOf, type Exercise, type Kind } from './kind.ts';
import { KINDS, MIXED } from './kinds.ts';

/** What a group may ask for: a mix, or the name of a kind. */
export const TASKS = ['mixed', ...KINDS.map(({ name }) => name)];

/** A mix has no kind of its own. */
export const kindOf = (task: string): Kind | undefined => KINDS.find(({ name }) => name === task);

/** Smaller trees are too few to be worth asking about, and larger ones do not fit a phone. */
export const [MIN_EXERCISE_LEAVES, MAX_EXERCISE_LEAVES] = [5, 12];
export const MAX_EXERCISES = 24;

export interface Group {
  model: Model | 'both';
  /** One of `TASKS`. */
  task: string;
  n: number;
  /** A longer set begins with the exercises of a shorter one. */
  count: number;
}

export interface ExerciseSet extends Group {
  seed: number;
  /** Exercises of other kinds or sizes, which follow the set's own. */
  more?: Group[];
}

/** At the smallest size, a long set has to repeat some trees. */
const TRIES_FOR_A_NEW_TREE = 40;

export function checkSet(set: Pick<ExerciseSet, 'n' | 'count' | 'more'>): void {
  const wrongCount = (count: number): Error =>
    new InputError(`A set has 1 to ${MAX_EXERCISES} exercises, not ${count}.`);
  let total = 0;
  for (const { n, count } of [set, ...(set.more ?? [])]) {
    if (!Number.isInteger(n) || n < MIN_EXERCISE_LEAVES || n > MAX_EXERCISE_LEAVES) {
      throw new InputError(`An exercise has ${MIN_EXERCISE_LEAVES} to ${MAX_EXERCISE_LEAVES} leaves, not ${n}.`);
    }
    if (!Number.isInteger(count) || count < 1) throw wrongCount(count);
    total += count;
  }
  if (total > MAX_EXERCISES) throw wrongCount(total);
}

/** The leaves that a group's trees have in each of its models, when `n` are asked for. Some kinds allow fewer. */
export function sizesIn(group: Group, n: number = group.n): number[] {
  const models = group.model === 'both' ? MODELS : [group.model];
  return models.map((model) => Math.min(n, kindOf(group.task)?.sizeLimit?.[model] ?? n));
}

/** The set with each group's size cut to one that all of its trees have. */
export function withTrueSizes(set: ExerciseSet): ExerciseSet {
  const [first, ...more] = groupsOf(set).map((group) => ({ ...group, n: Math.min(...sizesIn(group)) }));
  return { ...set, ...first, more: more.length > 0 ? more : undefined };
}

/** How many more exercises a set can take. */
export function roomIn(set: ExerciseSet): number {
  return groupsOf(set).reduce((room, { count }) => room - count, MAX_EXERCISES);
}

/** The groups of a set, its own first. */
export function groupsOf({ model, task, n, count, more = [] }: ExerciseSet): Group[] {
  return [{ model, task, n, count }, ...more];
}

/** A mixed group takes the kinds, and the models, in turn. `seen` holds the subjects of the exercises so far, and gains the new ones. */
function exercisesIn(group: Group, random: Random, seen: Set<string>): Exercise[] {
  return Array.from({ length: group.count }, (_, i) => {
    const kind = kindOf(group.task) ?? MIXED[i % MIXED.length];
    const round = group.task === 'mixed' ? Math.floor(i / MIXED.length) : 0;
    const model = group.model === 'both' ? MODELS[(i + round) % 2] : group.model;
    const turn = group.model === 'both' ? Math.floor(i / 2) : i;
    const n = Math.min(group.n, kind.sizeLimit?.[model] ?? group.n);
    for (let tries = 1; ; tries++) {
      const exercise = { ...kind.draw(model, n, random, turn), kind };
      const name = subjectOf(exercise);
      if (seen.has(name) && tries < TRIES_FOR_A_NEW_TREE) continue;
      seen.add(name);
      return exercise;
    }
  });
}

/** The exercises of a set. Each group has its own random stream. */
export function exercisesOf(set: ExerciseSet): Exercise[] {
  checkSet(set);
  const seen = new Set<string>();
  return groupsOf(set).flatMap((group, i) =>
    exercisesIn(group, new Random(i === 0 ? set.seed : (set.seed % 2 ** 48) + i * 2 ** 48), seen),
  );
}
