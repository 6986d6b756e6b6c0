import { MODELS } from '../../../core/models/model.ts';
import {
  groupsOf,
  kindOf,
  mostLeaves,
  mostLeavesOfGroup,
  type ExerciseSet,
  type Group,
} from '../../../exercises/set.ts';
import { leaves } from '../../../text/words.ts';

export function taskName({ model, task }: Pick<ExerciseSet, 'model' | 'task'>): string {
  return kindOf(task)?.title(model) ?? 'A mix of the basics';
}

function isCutDown(group: Group): boolean {
  return group.n > mostLeavesOfGroup(group);
}

/** The leaves of a group's largest trees. */
export function largestIn({ model, task, n }: Group): number {
  return Math.min(n, Math.max(...(model === 'both' ? MODELS : [model]).map((one) => mostLeaves(task, one))));
}

/** Why some trees of the set have fewer leaves than it asks for, if any have. */
export function cutDownNote(set: ExerciseSet): string | undefined {
  const notes = groupsOf(set)
    .filter(isCutDown)
    .map(({ task }) => kindOf(task)!.sizeLimit!.note);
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
