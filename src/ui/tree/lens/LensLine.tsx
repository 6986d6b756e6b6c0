import type { ReactNode } from 'react';
import { isGrowing } from '../../../core/indexed/shown.ts';
import { isLarge } from '../../../core/indexed/sight.ts';
import { coinsOf, cyclesOf } from '../../../core/strong/readings.ts';
import { grouped } from '../../../core/words.ts';
import { lensOf } from '../../../statistics/shared/lens.ts';
import { shownOf } from '../../../store/stage/state.ts';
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

/** The sentence that joins what a lens marks in the tree to the matching object, or the counts of two lenses. */
export function LensLine(): ReactNode {
  const shown = useStageState(shownOf);
  const names = useStageState(({ options }) => ({ lens: options.lens!, against: options.against }));
  const { indexed } = shown;
  const lens = lensOf(shown, names.lens);
  const against = names.against && lensOf(shown, names.against);
  const finished = isLarge(indexed) && isGrowing(shown) && 'In the finished tree: ';
  return (
    <div className={styles.line} data-testid="lens">
      {(against ? [lens, against] : [lens]).map(({ statistic, value, text, unmarked, things }, i) => (
        <p key={i} className="serif">
          {against && (
            <span
              className={styles.key}
              data-dashed={i === 1}
              data-marks={Object.keys(things[0] ?? {})[0]}
              role="img"
              aria-label={i ? 'Dashed marks' : 'Solid marks'}
            />
          )}
          {finished}
          {against && value !== undefined ? (
            <>
              {statistic.title}: <b>{grouped(value)}</b>{' '}
              <span className={`hint ${styles.definition}`}>{statistic.definition}</span>
            </>
          ) : (
            text
          )}{' '}
          {unmarked && <span className="hint">The tree is too large to mark.</span>}
        </p>
      ))}
      {!against && lens.coinValues && indexed.measures.leaves <= MOST_COINS && <Coins values={lens.coinValues} />}
    </div>
  );
}
