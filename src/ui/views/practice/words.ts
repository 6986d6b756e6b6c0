import { isParameter, type Exercise } from '../../../core/exercises/exercise.ts';
import { groupsOf, mostLeaves, mostLeavesOfGroup, type ExerciseSet, type Group } from '../../../core/exercises/set.ts';
import {
  countingExample,
  countingRule,
  RANK_RULES,
  READING_RULES,
  SEARCH_RULES,
  SLIP_RULES,
} from '../../../text/rules.ts';
import { leaves } from '../../../text/words.ts';

const OBJECT = { strong: 'permutation', weak: 'partition', both: 'permutation or partition' };

export function taskName({ model, task }: Pick<ExerciseSet, 'model' | 'task'>): string {
  const object = OBJECT[model];
  return {
    mixed: 'A mix of the basics',
    read: `Tree to ${object}`,
    build: `${object[0].toUpperCase()}${object.slice(1)} to tree`,
    step: 'The next step',
    histories: 'Histories of a shape',
    rank: 'The rank of a tree',
    parameter: 'Reading a parameter',
    design: 'Design a tree',
    error: 'Find the wrong step',
    count: 'Counts and chances',
    claim: 'True, or a counterexample',
  }[task];
}

function isCutDown(group: Group): boolean {
  return group.n > mostLeavesOfGroup(group);
}

/** The leaves of a group's largest trees. */
export function largestIn({ model, task, n }: Group): number {
  return Math.min(n, mostLeaves(task, model === 'both' ? 'strong' : model));
}

/** Why some trees of the set have fewer leaves than it asks for, if any have. */
export function cutDownNote(set: ExerciseSet): string | undefined {
  const notes = groupsOf(set)
    .filter(isCutDown)
    .map(({ task }) =>
      task === 'rank'
        ? `To be ranked by hand, a strong tree has at most ${leaves(mostLeaves(task, 'strong'))}, and a weak one ${mostLeaves(task, 'weak')}.`
        : `To be done by hand, designs, counts and claims have at most ${leaves(mostLeaves(task, 'weak'))}.`,
    );
  return [...new Set(notes)].join(' ') || undefined;
}

export function setName(set: ExerciseSet): string {
  const groups = groupsOf(set);
  const n = Math.max(...groups.map(largestIn));
  const models =
    set.model !== 'both' && groups.every(({ model }) => model === set.model) ? set.model : 'strong and weak';
  const varies = groups.some((group) => Math.min(group.n, mostLeavesOfGroup(group)) < n);
  return `Set ${set.seed}: ${models} trees with ${varies ? 'at most ' : ''}${leaves(n)}`;
}

/** The rule that an exercise practises, for a student who has forgotten it. */
export function ruleOf(exercise: Exercise): string[] {
  const { kind, model } = exercise;
  if (kind === 'design' || kind === 'claim') return SEARCH_RULES;
  if (kind === 'count') return [countingRule, countingExample].map((text) => text(model, exercise.condition.parameter));
  if (kind === 'error')
    return [
      ...ruleOf({ ...exercise, kind: model === 'strong' ? 'toPermutation' : 'fromPartition' }),
      SLIP_RULES[model],
    ];
  if (kind === 'rank') return RANK_RULES[model];
  if (isParameter(kind)) return [READING_RULES[model][kind]];
  if (kind === 'histories') {
    return [
      'A shape is a tree with its levels forgotten. A history gives each node a level again: the root gets 1, every other node a later level than its parent, and no level is skipped.',
      model === 'strong'
        ? 'In a strong tree, each level holds exactly one node.'
        : 'In a weak tree, a level may hold several nodes.',
    ];
  }
  return model === 'strong'
    ? [
        'A strong tree grows a leaf at a time, and its permutation a value at a time. The root with two leaves is 1 2.',
        'When leaf k, counted from the left, splits into a new node, the next value goes to place k. When the newest node widens by a leaf, the next value goes to the last place.',
      ]
    : [
        'Number the gaps between neighbouring leaves from the left, from 1. A gap’s level is that of the node where its two leaves meet.',
        'The first block of the ordered partition lists the gaps of level 1, the second those of level 2, and so on. A bar parts one block from the next.',
        'The gaps of one node are a run. A run of two gaps splits one leaf into three.',
      ];
}

/** The link of the lesson that leads up to an exercise's rule. */
export function lessonOf({ kind, model }: Exercise): string {
  const strong = model === 'strong';
  if (kind === 'histories') return '#/learn/histories';
  if (kind === 'rank') return strong ? '#/learn/sampling?screen=3' : '#/learn/unranking';
  if (kind === 'count') return strong ? '#/learn/laws' : '#/learn/partitions';
  if (kind === 'internalNodes' || kind === 'binaryNodes') return `#/learn/laws${strong ? '' : '?screen=4'}`;
  if (!strong) return '#/learn/partitions';
  return kind === 'design' || kind === 'claim' ? '#/learn/growing' : '#/learn/permutations';
}
