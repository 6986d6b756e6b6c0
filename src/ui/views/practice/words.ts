import { isParameter, type Exercise } from '../../../core/exercises/exercise.ts';
import { MAX_RANKED_LEAVES, type ExerciseSet } from '../../../core/exercises/set.ts';
import { RANK_RULES, READING_RULES } from '../../../text/rules.ts';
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
  }[task];
}

/** Whether some trees of the set have fewer leaves than it asks for. */
export function isCutDown({ model, task, n }: ExerciseSet): boolean {
  return task === 'rank' && n > MAX_RANKED_LEAVES[model === 'both' ? 'weak' : model];
}

export function setName(set: ExerciseSet): string {
  const { model, n, seed } = set;
  return `Set ${seed}: ${model === 'both' ? 'strong and weak' : model} trees with ${isCutDown(set) ? 'at most ' : ''}${leaves(n)}`;
}

/** The rule that an exercise practises, for a student who has forgotten it. */
export function ruleOf({ kind, model }: Exercise): string[] {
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
