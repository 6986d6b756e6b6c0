import type { ReactNode } from 'react';
import { MAX_LEAVES } from '../../../core/limits.ts';
import type { Model } from '../../../core/models/model.ts';
import type { LawsState } from '../../../formats/links/lawsLink.ts';
import type { HistoryEntry } from '../../../formats/links/link.ts';
import type { Change } from '../../../formats/links/paramTable.ts';
import { STATISTICS, statisticsOf } from '../../../statistics/all.ts';
import { knownLaw, shownAs } from '../../../statistics/laws/all.ts';
import { freshSeed } from '../../../store/stage/sampling.ts';
import { WORDING } from '../../../text/models.ts';
import { readWhole } from '../../../text/wholeNumber.ts';
import { Button } from '../../widgets/Button.tsx';
import { CommitField } from '../../widgets/CommitField.tsx';
import { Fold } from '../../widgets/Fold.tsx';
import { ModelSwitch } from '../../widgets/ModelSwitch.tsx';
import { Segmented } from '../../widgets/Segmented.tsx';
import { SizeSlider } from '../../widgets/SizeSlider.tsx';
import styles from './Laws.module.css';

/** Most notches lie where the distributions are exact. */
const NOTCHES = [
  1,
  2,
  3,
  4,
  5,
  6,
  7,
  8,
  10,
  12,
  15,
  20,
  30,
  50,
  70,
  100,
  150,
  200,
  300,
  500,
  1e3,
  2e3,
  1e4,
  1e5,
  1e6,
  MAX_LEAVES,
];

export function Controls({ state, change }: { state: LawsState; change: Change<LawsState> }): ReactNode {
  const { model, parameter, n, seed } = state;
  // The statistics with a known law are on offer, and any other that the link asks for.
  const names = statisticsOf(model).filter(
    (name) => name === parameter || (knownLaw(model, name) && shownAs(model, name) === name),
  );
  const switchTo = (next: Model): void =>
    change({ model: next, trees: 0, ...(!statisticsOf(next).includes(parameter) && { parameter: 'internalNodes' }) });
  const resize = (size: number, entry?: HistoryEntry): void => change({ n: size, trees: 0, compare: 0 }, entry);
  return (
    <div className={styles.controls}>
      <div className={`stack ${styles.model}`}>
        <ModelSwitch model={model} onChange={(next) => next !== model && switchTo(next)} />
        <p className="hint">{WORDING[model].hint}</p>
      </div>
      <Segmented
        className={styles.parameters}
        label="Parameter"
        value={parameter}
        choices={names.map((name) => [name, STATISTICS[name].title] as const)}
        onChange={(next) => next !== parameter && change({ parameter: next, trees: 0 })}
      />
      <SizeSlider className={styles.size} n={n} notches={NOTCHES} onSlide={resize} onType={resize} />
      <Fold title="Seed of the simulations">
        <div className={`row wrap ${styles.seed}`}>
          <CommitField
            aria-label="Seed"
            value={String(seed)}
            onCommit={(text) => change({ seed: Number(readWhole(text, 'The seed')) })}
          />
          <Button onClick={() => change({ seed: freshSeed() })}>New seed</Button>
        </div>
        <p className="hint">The same seed draws the same trees.</p>
      </Fold>
    </div>
  );
}
