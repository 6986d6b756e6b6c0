import type { ReactNode } from 'react';
import { isGrowing } from '../../../core/indexed/shown.ts';
import { isLarge } from '../../../core/indexed/sight.ts';
import { coinsOf, cyclesOf } from '../../../core/strong/readings.ts';
import { lensOf } from '../../../statistics/shared/lens.ts';
import { shownOf } from '../../../store/stage/shown.ts';
import { useStageState } from '../useStage.ts';
import styles from './lens.module.css';

/** With more values than this, the cycles and coins would not fit on a line. */
const MOST_COINS = 20;

function Coins({ values }: { values: number[] }): ReactNode {
  return (
    <div className={styles.working}>
      <p>
        <span className="hint">Cut after each, for cycles</span>{' '}
        <b className="serif">
          {cyclesOf(values)
            .map((cycle) => `(${cycle.join(' ')})`)
            .join('')}
        </b>
      </p>
      <p>
        <span className="hint">Each value from 3 on tosses a coin, filled if it widened</span>{' '}
        <span className={styles.coins}>
          {coinsOf(values).map(({ value, widens }) => (
            <span
              key={value}
              className={styles.coin}
              data-widens={widens}
              role="img"
              aria-label={`1/${value}: ${widens ? 'widen' : 'split'}`}
            >
              1/{value}
            </span>
          ))}
        </span>
      </p>
    </div>
  );
}

/** The sentence that joins what a lens marks in the tree to what it marks in the matching object. */
export function LensLine(): ReactNode {
  const shown = useStageState(shownOf);
  const name = useStageState(({ options }) => options.lens!);
  const { indexed } = shown;
  const lens = lensOf(shown, name);
  const large = isLarge(indexed);
  return (
    <div className={styles.line} data-testid="lens">
      <p className="serif">
        {large && isGrowing(shown) && 'In the finished tree: '}
        {lens.text} {large && <span className="hint">The tree is too large to mark.</span>}
      </p>
      {lens.coinValues && indexed.measures.leaves <= MOST_COINS && <Coins values={lens.coinValues} />}
    </div>
  );
}
