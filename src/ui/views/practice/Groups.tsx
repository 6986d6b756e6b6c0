import { range, sum } from 'd3-array';
import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { KINDS } from '../../../exercises/kinds.ts';
import {
  groupsOf,
  MAX_EXERCISES,
  MIN_EXERCISE_LEAVES,
  mostLeavesOfGroup,
  TASKS,
  type ExerciseSet,
  type Group,
} from '../../../exercises/set.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { Button } from '../../widgets/Button.tsx';
import { SetField, type SetProps } from './SetField.tsx';
import { taskName } from './words.ts';
import styles from './practice.module.css';

/** The most exercises that one group of a set can have, beside the others. */
export function roomFor(set: ExerciseSet, group: Pick<Group, 'count'>): number {
  return MAX_EXERCISES - sum(groupsOf(set), ({ count }) => count) + group.count;
}

/** The exercises of a set, a row for each kind and size. */
export function Groups({ set, onChange }: SetProps): ReactNode {
  const groups = groupsOf(set);
  const replace = ([first, ...more]: Group[]): void => onChange({ ...first, more });
  const room = roomFor(set, { count: 0 });
  const unused = KINDS.find(({ name }) => groups.every(({ task }) => task !== name))?.name ?? 'mixed';
  return (
    <div className={styles.groups}>
      {groups.map((group, i) => {
        const change = (changes: Partial<Group>): void => replace(groups.with(i, { ...group, ...changes }));
        return (
          <div key={i} role="group" aria-label={`Row ${i + 1}`}>
            <SetField
              label="Kind"
              value={group.task}
              values={TASKS}
              nameOf={(task) => taskName({ model: 'both', task })}
              onChange={(task) => change({ task })}
            />
            <SetField<Group['model']>
              label="Trees"
              value={group.model}
              values={['strong', 'weak', 'both']}
              onChange={(model) => change({ model })}
            />
            <SetField
              label="Leaves"
              value={group.n}
              values={range(MIN_EXERCISE_LEAVES, mostLeavesOfGroup(group) + 1)}
              onChange={(n) => change({ n })}
            />
            <SetField
              label="How many"
              value={group.count}
              values={range(1, roomFor(set, group) + 1)}
              onChange={(count) => change({ count })}
            />
            {groups.length > 1 && (
              <CommandButton
                command={{ label: `Remove row ${i + 1}`, run: () => replace(groups.toSpliced(i, 1)) }}
                icon={X}
                bare
              />
            )}
          </div>
        );
      })}
      <Button
        icon={Plus}
        small
        disabled={room === 0}
        onClick={() => replace([...groups, { ...groups.at(-1)!, task: unused, count: Math.min(2, room) }])}
      >
        Add another kind
      </Button>
    </div>
  );
}
