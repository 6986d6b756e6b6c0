import { useId, type ReactNode } from 'react';
import { checkSeed } from '../../../../core/numbers/random.ts';
import { readWhole } from '../../../../text/wholeNumber.ts';
import { explore } from '../../../../store/explore.ts';
import { resample, type Sampling } from '../../../../store/stage/sampling.ts';
import { Check } from '../../../widgets/Check.tsx';
import { CommitField } from '../../../widgets/CommitField.tsx';
import { Fold } from '../../../widgets/Fold.tsx';
import { NotchSlider } from '../../../widgets/NotchSlider.tsx';
import styles from './sidebar.module.css';

const BIASES = [0.001, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 1.5, 2, 3, 5, 10, 100, Infinity];

function biasName(bias: number): string {
  if (bias === 1) return 'uniform';
  if (bias === Infinity) return 'binary (Yule)';
  return `${bias < 1 ? 'bushier' : 'more levels'}, ${bias}`;
}

function biasHint(bias: number): string {
  if (bias === 1) return 'Every tree is equally likely.';
  return bias === Infinity
    ? 'Every split is in two, each on a level of its own.'
    : `Each extra level multiplies a tree’s chance by ${bias}.`;
}

function commitSeed(text: string): void {
  const seed = Number(readWhole(text, 'The seed'));
  checkSeed(seed);
  void resample(explore, { seed });
}

export function SeedAndBias({ sampling: { seed, bias, labelled = false } }: { sampling: Sampling }): ReactNode {
  const id = useId();
  return (
    <Fold title={`Seed and bias${labelled ? ': labelled' : bias === 1 ? '' : `: ${biasName(bias)}`}`}>
      <div className="row wrap">
        <label htmlFor={id}>Seed</label>
        <CommitField id={id} className="filling" value={String(seed ?? '')} placeholder="none" onCommit={commitSeed} />
      </div>
      <div className={styles.bias}>
        <NotchSlider
          aria-label="Bias"
          aria-valuetext={biasName(bias)}
          notches={BIASES}
          value={bias}
          onChange={(next) => resample(explore, { bias: next, labelled: false }, { gesture: 'bias' })}
        />
        <span>Bushy</span>
        <span>Uniform</span>
        <span>Binary</span>
      </div>
      <Check checked={labelled} onChange={(labelled) => resample(explore, { labelled })}>
        Labelled histories
      </Check>
      <p className="hint">
        {labelled
          ? 'The leaves are named and the order of children does not count. Every such history is equally likely.'
          : biasHint(bias)}
      </p>
    </Fold>
  );
}
