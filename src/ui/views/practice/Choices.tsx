import { range } from 'd3-array';
import type { ReactNode } from 'react';
import { checkSet, MAX_EXERCISE_LEAVES, MIN_EXERCISE_LEAVES, TASKS } from '../../../exercises/set.ts';
import { MODEL_CHOICES } from '../../widgets/ModelSwitch.tsx';
import { Segmented } from '../../widgets/Segmented.tsx';
import { SizeSlider } from '../../widgets/SizeSlider.tsx';
import { SetField, type SetProps } from './SetField.tsx';
import { largestIn, taskName } from './words.ts';
import styles from './practice.module.css';

const CHOICES = [...MODEL_CHOICES, ['both', 'Both']] as const;

/** What the exercises are about. */
export function Choices({ set, onChange }: SetProps): ReactNode {
  return (
    <section className={`card ${styles.choices}`} aria-label="What to practise">
      <Segmented label="Model" value={set.model} choices={CHOICES} onChange={(model) => onChange({ model })} />
      <SizeSlider
        n={largestIn(set)}
        notches={range(MIN_EXERCISE_LEAVES, largestIn({ ...set, n: MAX_EXERCISE_LEAVES }) + 1)}
        onSlide={(n, entry) => onChange({ n }, entry)}
        onType={(n) => {
          checkSet({ ...set, n });
          onChange({ n });
        }}
      />
      <SetField
        label="Kind"
        value={set.task}
        values={TASKS}
        nameOf={(task) => taskName({ ...set, task })}
        onChange={(task) => onChange({ task })}
      />
    </section>
  );
}
