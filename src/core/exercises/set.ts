// Teachers print a set's link, so what a seed gives here must never change.
import { InputError } from '../inputError.ts';
import { countHistories } from '../models/histories.ts';
import { MODELS, sample, type Model } from '../models/model.ts';
import { Random } from '../numbers/random.ts';
import { toPermutation } from '../strong/mapM.ts';
import { measure } from '../tree/measure.ts';
import { shapeOf } from '../tree/shape.ts';
import type { RankedTree } from '../tree/tree.ts';
import type { Exercise, ExerciseKind } from './exercise.ts';

const MIXED_TASKS = ['read', 'build', 'step', 'histories'] as const;
export const TASKS = [...MIXED_TASKS, 'rank', 'parameter'] as const;
type Task = (typeof TASKS)[number];

/** Smaller trees are too few to be worth asking about, and larger ones do not fit a phone. */
export const [MIN_EXERCISE_LEAVES, MAX_EXERCISE_LEAVES] = [5, 12];
export const MAX_EXERCISES = 24;
/** A rank is worked out by hand, so its tree stays this small in a set of larger ones. */
export const MAX_RANKED_LEAVES: Record<Model, number> = { strong: 8, weak: 6 };

export interface ExerciseSet {
  model: Model | 'both';
  task: Task | 'mixed';
  n: number;
  /** A longer set begins with the exercises of a shorter one. */
  count: number;
  seed: number;
}

/** The kinds that a task takes in turn. A strong tree's levels are its nodes, and its root's leaves have no short reading. */
const KINDS: Record<Model, Record<Task, ExerciseKind[]>> = {
  strong: {
    read: ['toPermutation'],
    build: ['fromPermutation'],
    step: ['nextStep'],
    histories: ['histories'],
    rank: ['rank'],
    parameter: ['internalNodes', 'rootArity', 'binaryNodes'],
  },
  weak: {
    read: ['toPartition'],
    build: ['fromPartition'],
    step: ['nextStep'],
    histories: ['histories'],
    rank: ['rank'],
    parameter: ['internalNodes', 'rootArity', 'binaryNodes', 'levels', 'rootLeaves'],
  },
};

/** At the smallest size, a long set has to repeat some trees. */
const TRIES_FOR_A_NEW_TREE = 40;

export function checkSet({ n, count }: Pick<ExerciseSet, 'n' | 'count'>): void {
  if (!Number.isInteger(n) || n < MIN_EXERCISE_LEAVES || n > MAX_EXERCISE_LEAVES) {
    throw new InputError(`An exercise has ${MIN_EXERCISE_LEAVES} to ${MAX_EXERCISE_LEAVES} leaves, not ${n}.`);
  }
  if (!Number.isInteger(count) || count < 1 || count > MAX_EXERCISES) {
    throw new InputError(`A set has 1 to ${MAX_EXERCISES} exercises, not ${count}.`);
  }
}

/** Whether the tree shows what its task is about, so that a usual slip gives a wrong answer. */
function isTelling(task: Task, model: Model, tree: RankedTree): boolean {
  const { leaves, levels, internalNodes } = measure(tree);
  const histories = countHistories(model, tree);
  // A student should be able to list the histories by hand.
  if (task === 'histories') return internalNodes <= 6 && histories >= (leaves > 6 ? 3 : 2) && histories <= 30;
  const hasWideNode = internalNodes < leaves - 1;
  if (histories < 2 || (leaves > 5 && (levels < 3 || !hasWideNode))) return false;
  if (model === 'weak') {
    return internalNodes > levels && (task !== 'step' || tree.gaps.indexOf(levels) < tree.gaps.lastIndexOf(levels));
  }
  const values = toPermutation(tree);
  return values.some((value, i) => values[value - 1] !== i + 1);
}

function tellingTree(task: Task, model: Model, n: number, random: Random): RankedTree {
  for (;;) {
    const seed = random.bits();
    // Every shape has a strong history, and the bias keeps its nodes few.
    const tree = task === 'histories' ? sample('strong', n, { seed, bias: 2 / n }) : sample(model, n, { seed });
    if (isTelling(task, model, tree)) return tree;
  }
}

/** The exercises of a set. A mixed one takes the tasks, and the models, in turn. */
export function exercisesOf(set: ExerciseSet): Exercise[] {
  checkSet(set);
  const random = new Random(set.seed);
  const seen = new Set<string>();
  return Array.from({ length: set.count }, (_, i) => {
    const task = set.task === 'mixed' ? MIXED_TASKS[i % MIXED_TASKS.length] : set.task;
    const round = set.task === 'mixed' ? Math.floor(i / MIXED_TASKS.length) : 0;
    const model = set.model === 'both' ? MODELS[(i + round) % 2] : set.model;
    const kinds = KINDS[model][task];
    const kind = kinds[(set.model === 'both' ? Math.floor(i / 2) : i) % kinds.length];
    const n = task === 'rank' ? Math.min(set.n, MAX_RANKED_LEAVES[model]) : set.n;
    for (let tries = 1; ; tries++) {
      const tree = tellingTree(task, model, n, random);
      const name = task === 'histories' ? `shape ${shapeOf(tree).nodeOfGap.join()}` : tree.gaps.join();
      if (seen.has(name) && tries < TRIES_FOR_A_NEW_TREE) continue;
      seen.add(name);
      return { kind, model, tree };
    }
  });
}
