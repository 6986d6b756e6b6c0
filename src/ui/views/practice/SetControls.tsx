// The controls that choose a set of exercises.
import { range, sum } from 'd3-array';
import { GraduationCap, Link, Plus, Printer, Shuffle, X } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { counted } from '../../../core/words.ts';
import { KINDS } from '../../../exercises/kinds.ts';
import {
  checkSet,
  groupsOf,
  kindOf,
  MAX_EXERCISE_LEAVES,
  MIN_EXERCISE_LEAVES,
  roomIn,
  sizesIn,
  TASKS,
  type ExerciseSet,
  type Group,
} from '../../../exercises/set.ts';
import type { HistoryEntry } from '../../../formats/links/link.ts';
import { practiceLink } from '../../../formats/links/practiceLink.ts';
import { openDialog } from '../../../store/dialog.ts';
import { forgetPractising, usePractising } from '../../../store/practising.ts';
import { forgetSolved, useSolved } from '../../../store/progress.ts';
import { freshSeed } from '../../../store/stage/sampling.ts';
import { SAFARI_ERASES } from '../../../text/storage.ts';
import { copyLinkTo } from '../../browser/copy.ts';
import { CommandButton } from '../../commands.tsx';
import { Button, TextButton } from '../../widgets/Button.tsx';
import { MODEL_CHOICES, Segmented } from '../../widgets/Segmented.tsx';
import { Select, type SelectProps } from '../../widgets/Select.tsx';
import { SizeSlider } from '../../widgets/sliders.tsx';
import styles from './practice.module.css';

/** What every control of a set is given. */
export interface SetProps {
  set: ExerciseSet;
  onChange(change: Partial<ExerciseSet>, entry?: HistoryEntry): void;
}

function SetField<Value>({ label, ...select }: SelectProps<Value> & { label: string }): ReactNode {
  const id = useId();
  return (
    <div className={`row ${styles.select}`}>
      <label className="label" htmlFor={id}>
        {label}
      </label>
      <Select id={id} {...select} />
    </div>
  );
}

function KindField({ group, onChange }: { group: Group; onChange(task: string): void }): ReactNode {
  const nameOf = (task: string): string => kindOf(task)?.title(group.model) ?? 'A mix of the basics';
  return <SetField label="Kind" value={group.task} values={TASKS} nameOf={nameOf} onChange={onChange} />;
}

const CHOICES = [...MODEL_CHOICES, ['both', 'Both']] as const;

/** What the exercises are about. */
export function Choices({ set, onChange }: SetProps): ReactNode {
  return (
    <section className={`stack ${styles.choices}`} aria-label="What to practise">
      <Segmented label="Model" value={set.model} choices={CHOICES} onChange={(model) => onChange({ model })} />
      <SizeSlider
        n={Math.max(...sizesIn(set))}
        notches={range(MIN_EXERCISE_LEAVES, Math.max(...sizesIn(set, MAX_EXERCISE_LEAVES)) + 1)}
        onChange={(n, entry) => onChange({ n }, entry)}
        onType={(n) => {
          checkSet({ ...set, n });
          onChange({ n });
        }}
      />
      <KindField group={set} onChange={(task) => onChange({ task })} />
    </section>
  );
}

/** The set as a whole: another one, its length, its link and its worksheet. */
export function Sharing({ set, onChange }: SetProps): ReactNode {
  const ticked = useSolved(({ done }) => done.size > 0);
  const begun = usePractising(({ link }) => link !== undefined);
  const cutDown = groupsOf(set).filter((group) => Math.min(...sizesIn(group)) < group.n);
  const limits = new Set(cutDown.map(({ task }) => kindOf(task)!.sizeLimit!.note));
  const extra = sum(set.more ?? [], ({ count }) => count);
  const forget = (): void => {
    if (!confirm('Forget which exercises you have solved or begun, in every set?')) return;
    forgetSolved();
    forgetPractising();
  };
  return (
    <section className={`card stack ${styles.sharing}`} aria-label="The set">
      <h2 className="label">Set {set.seed}</h2>
      {limits.size > 0 && <p className="hint">{[...limits].join(' ')}</p>}
      {extra > 0 && (
        <p className="hint">
          {counted(extra, 'exercise')} of other kinds or sizes {extra === 1 ? 'follows' : 'follow'}.{' '}
          <TextButton onClick={() => onChange({ more: undefined })}>Remove</TextButton>
        </p>
      )}
      <div className="row">
        <Button icon={Shuffle} onClick={() => onChange({ seed: freshSeed() })}>
          New set
        </Button>
        <SetField
          label="Exercises"
          value={set.count}
          values={range(1, set.count + roomIn(set) + 1)}
          onChange={(count) => onChange({ count })}
        />
      </div>
      <Button icon={Link} onClick={() => void copyLinkTo(practiceLink(set), 'Link')}>
        Copy the set’s link
      </Button>
      <Button icon={Printer} onClick={() => print()}>
        Print a worksheet
      </Button>
      <p className="hint">Everyone with the link gets the same exercises, and can see their solutions.</p>
      <Button icon={GraduationCap} onClick={() => openDialog({ name: 'homework' })}>
        Set homework
      </Button>
      <p>
        To guess a rule and then prove it, try <a href="#/lecture/problems">the problem sheet</a>.
      </p>
      {(ticked || begun) && (
        <p className="hint">
          This browser keeps your ticks and unfinished answers. {SAFARI_ERASES}{' '}
          <TextButton onClick={forget}>Forget my ticks</TextButton>
        </p>
      )}
    </section>
  );
}

/** The exercises of a set, a row for each kind and size. */
export function Groups({ set, onChange }: SetProps): ReactNode {
  const groups = groupsOf(set);
  const replace = ([first, ...more]: Group[]): void => onChange({ ...first, more });
  const room = roomIn(set);
  const unused = KINDS.find(({ name }) => groups.every(({ task }) => task !== name))?.name ?? 'mixed';
  const add = (): void => replace([...groups, { ...groups.at(-1)!, task: unused, count: Math.min(2, room) }]);
  return (
    <div className={styles.groups}>
      {groups.map((group, i) => {
        const change = (changes: Partial<Group>): void => replace(groups.with(i, { ...group, ...changes }));
        const remove = { label: `Remove row ${i + 1}`, run: () => replace(groups.toSpliced(i, 1)) };
        return (
          <div key={i} role="group" aria-label={`Row ${i + 1}`}>
            <KindField group={{ ...group, model: 'both' }} onChange={(task) => change({ task })} />
            <SetField<Group['model']>
              label="Trees"
              value={group.model}
              values={['strong', 'weak', 'both']}
              onChange={(model) => change({ model })}
            />
            <SetField
              label="Leaves"
              value={group.n}
              values={range(MIN_EXERCISE_LEAVES, Math.min(...sizesIn(group, MAX_EXERCISE_LEAVES)) + 1)}
              onChange={(n) => change({ n })}
            />
            <SetField
              label="How many"
              value={group.count}
              values={range(1, group.count + room + 1)}
              onChange={(count) => change({ count })}
            />
            {groups.length > 1 && <CommandButton command={remove} icon={X} bare />}
          </div>
        );
      })}
      <Button icon={Plus} small disabled={room === 0} onClick={add}>
        Add another kind
      </Button>
    </div>
  );
}
