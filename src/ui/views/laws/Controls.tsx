import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { attempt, MAX_LEAVES } from '../../../core/inputError.ts';
import type { Model } from '../../../core/models/model.ts';
import type { PictureProps } from '../../../figures/figure.ts';
import { AgainstPicker, QuantityPicker } from '../../../figures/laws/fields.tsx';
import { isAsking, type Inquiry } from '../../../formats/links/lawsLink.ts';
import type { HistoryEntry } from '../../../formats/links/link.ts';
import { isStatistic, statisticsOf } from '../../../statistics/all.ts';
import { knownLaw, shownAs } from '../../../statistics/laws/all.ts';
import { nameOf, readQuantity } from '../../../statistics/shared/quantity.ts';
import { freshSeed } from '../../../store/stage/sampling.ts';
import { WORDING } from '../../../text/models.ts';
import { readWhole } from '../../../text/wholeNumber.ts';
import { Button } from '../../widgets/Button.tsx';
import { Check } from '../../widgets/Check.tsx';
import { Fold } from '../../widgets/Fold.tsx';
import { ModelSwitch, Segmented } from '../../widgets/Segmented.tsx';
import { SizeSlider } from '../../widgets/sliders.tsx';
import { CommitField } from '../../widgets/TextField.tsx';
import styles from './Laws.module.css';

/** Most notches lie where the distributions are exact. */
const EXACT_NOTCHES = [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 30, 50, 70, 100, 150, 200, 300, 500, 1_000, 2_000];
const NOTCHES = [...EXACT_NOTCHES, 1e4, 1e5, 1e6, MAX_LEAVES];

/** `sized` says whether the page shows a distribution, which is of one size. */
export function Controls({ state, change, sized }: PictureProps<Inquiry> & { sized: boolean }): ReactNode {
  const { model, parameter, against, n, seed, hide } = state;
  // The statistics with a known law have buttons, and the menu has every one.
  const names: string[] = statisticsOf(model).filter((name) => knownLaw(model, name) && shownAs(model, name) === name);
  const shown = sized && isStatistic(parameter) ? shownAs(model, parameter) : parameter;
  // A guess is about one quantity in one model. The page for guessing stays open without it.
  const afresh = { trees: 0, cell: undefined, guess: undefined, ask: state.ask ?? (state.guess ? 'guess' : undefined) };
  const switchTo = (next: Model): void => {
    const kept = (quantity?: string): string | undefined =>
      quantity && attempt(() => readQuantity(next, quantity)).value && quantity;
    change({ model: next, parameter: kept(parameter) ?? 'internalNodes', against: kept(against), ...afresh });
  };
  const choose = (next: string): void => {
    if (next !== parameter) change({ parameter: next, ...afresh, line: undefined });
  };
  const resize = (size: number, entry?: HistoryEntry): void => change({ n: size, trees: 0, compare: 0 }, entry);
  return (
    <div className={`stack unprinted ${styles.controls}`}>
      <div className={`stack ${styles.model}`}>
        <ModelSwitch model={model} onChange={(next) => next !== model && switchTo(next)} />
        <p className="hint">{WORDING[model].hint}</p>
      </div>
      <Segmented
        className={styles.parameters}
        label="Parameter"
        value={shown}
        choices={names.map((name) => [name, nameOf(name)] as const)}
        onChange={choose}
      />
      <QuantityPicker
        model={model}
        label="Statistic"
        prompt="More statistics…"
        value={names.includes(shown) ? undefined : shown}
        onChange={choose}
      />
      {sized && <SizeSlider className={styles.size} n={n} notches={NOTCHES} onChange={resize} />}
      <Fold title="Seed of the simulations">
        <div className="row wrap">
          <CommitField
            className="filling"
            aria-label="Seed"
            value={String(seed)}
            onCommit={(text) => change({ seed: Number(readWhole(text, 'The seed')) })}
          />
          <Button onClick={() => change({ seed: freshSeed() })}>New seed</Button>
        </div>
        <p className="hint">The same seed draws the same trees.</p>
      </Fold>
      <Fold title="For a class" startsOpen={hide}>
        <Check checked={hide} onChange={(next) => change({ hide: next, printed: false })}>
          Hide the known law and its reason
        </Check>
      </Fold>
    </div>
  );
}

const NO_QUESTION = { ask: undefined, against: undefined, guess: undefined, column: undefined, cell: undefined };

/** The questions that can be put to the trees about the chosen quantity. */
export function Questions({ state, change }: PictureProps<Inquiry>): ReactNode {
  const { parameter, ask, against } = state;
  const asked = ask ?? (isAsking(state) || !isStatistic(parameter) ? 'guess' : undefined);
  const button = (next: Inquiry['ask'], text: string): ReactNode => (
    <Button
      aria-pressed={asked === next && !against}
      onClick={() => change({ ask: next, against: undefined, cell: undefined })}
    >
      {text}
    </Button>
  );
  return (
    <div className={`row wrap unprinted ${styles.questions}`} role="group" aria-label="Ask the trees">
      {button('matches', 'Find matches')}
      {button('guess', 'Guess a formula')}
      <AgainstPicker state={state} change={change} />
      {isAsking(state) && isStatistic(parameter) && (
        <Button bare icon={ArrowLeft} onClick={() => change(NO_QUESTION)}>
          Distribution
        </Button>
      )}
    </div>
  );
}
