// Teachers print a set's link, so what a seed gives here must never change.
import { InputError } from '../inputError.ts';
import { MODELS, type Model } from '../models/model.ts';
import { Random } from '../numbers/random.ts';
import { MAX_SURVEYED_LEAVES } from './census.ts';
import { subjectOf, type Exercise } from './exercise.ts';
import { drawSearch } from './search.ts';
import { drawSlip } from './slip.ts';
import { drawTally } from './tally.ts';
import { tellingTree } from './telling.ts';

const MIXED_TASKS = ['read', 'build', 'step', 'histories'] as const;
export const TASKS = [...MIXED_TASKS, 'rank', 'parameter', 'design', 'error', 'count', 'claim'] as const;
type Task = (typeof TASKS)[number];

/** Smaller trees are too few to be worth asking about, and larger ones do not fit a phone. */
export const [MIN_EXERCISE_LEAVES, MAX_EXERCISE_LEAVES] = [5, 12];
export const MAX_EXERCISES = 24;
/** A rank is worked out by hand, so its tree stays this small in a set of larger ones. */
const MAX_RANKED_LEAVES: Record<Model, number> = { strong: 8, weak: 6 };

export interface Group {
  model: Model | 'both';
  task: Task | 'mixed';
  n: number;
  /** A longer set begins with the exercises of a shorter one. */
  count: number;
}

export interface ExerciseSet extends Group {
  seed: number;
  /** Exercises of other kinds or sizes, which follow the set's own. */
  more?: Group[];
}

/** The kinds that a task takes in turn, if it is not a kind itself. A strong tree's levels are its nodes, and its root's leaves have no short reading. */
const KINDS: Record<Model, Partial<Record<Task, Exercise['kind'][]>>> = {
  strong: {
    read: ['toPermutation'],
    build: ['fromPermutation'],
    step: ['nextStep'],
    parameter: ['internalNodes', 'rootArity', 'binaryNodes'],
  },
  weak: {
    read: ['toPartition'],
    build: ['fromPartition'],
    step: ['nextStep'],
    parameter: ['internalNodes', 'rootArity', 'binaryNodes', 'levels', 'rootLeaves'],
  },
};

/** At the smallest size, a long set has to repeat some trees. */
const TRIES_FOR_A_NEW_TREE = 40;

export function checkSet(set: Pick<ExerciseSet, 'n' | 'count' | 'more'>): void {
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

function wrongCount(count: number): InputError {
  return new InputError(`A set has 1 to ${MAX_EXERCISES} exercises, not ${count}.`);
}

/** The largest trees that a task has, whatever size its set asks for. */
export function mostLeaves(task: Group['task'], model: Model): number {
  if (task === 'rank') return MAX_RANKED_LEAVES[model];
  return task === 'design' || task === 'claim' || task === 'count' ? MAX_SURVEYED_LEAVES : MAX_EXERCISE_LEAVES;
}

/** The most leaves that every tree of a group can have. */
export function mostLeavesOfGroup({ task, model }: Group): number {
  return Math.min(...(model === 'both' ? MODELS : [model]).map((one) => mostLeaves(task, one)));
}

/** The set with each group's size cut to one that all of its trees have. */
export function withTrueSizes(set: ExerciseSet): ExerciseSet {
  const [first, ...more] = groupsOf(set).map((group) => ({ ...group, n: Math.min(group.n, mostLeavesOfGroup(group)) }));
  return { ...set, ...first, more: more.length > 0 ? more : undefined };
}

function drawExercise(kind: Exercise['kind'], model: Model, n: number, random: Random): Exercise {
  if (kind === 'design' || kind === 'claim') return drawSearch(kind, model, n, random);
  if (kind === 'count') return drawTally(model, n, random);
  const tree = tellingTree(kind, model, n, random);
  return kind === 'error' ? drawSlip(model, tree, random) : { kind, model, tree };
}

/** The groups of a set, its own first. */
export function groupsOf({ model, task, n, count, more = [] }: ExerciseSet): Group[] {
  return [{ model, task, n, count }, ...more];
}

/** A mixed group takes the tasks, and the models, in turn. `seen` names the exercises so far, and gains the new ones. */
function exercisesIn(group: Group, random: Random, seen: Set<string>): Exercise[] {
  return Array.from({ length: group.count }, (_, i) => {
    const task = group.task === 'mixed' ? MIXED_TASKS[i % MIXED_TASKS.length] : group.task;
    const round = group.task === 'mixed' ? Math.floor(i / MIXED_TASKS.length) : 0;
    const model = group.model === 'both' ? MODELS[(i + round) % 2] : group.model;
    const kinds = KINDS[model][task] ?? [task as Exercise['kind']];
    const kind = kinds[(group.model === 'both' ? Math.floor(i / 2) : i) % kinds.length];
    const n = Math.min(group.n, mostLeaves(task, model));
    for (let tries = 1; ; tries++) {
      const exercise = drawExercise(kind, model, n, random);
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
