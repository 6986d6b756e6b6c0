import type { ReactNode } from 'react';
import type { IndexedTree } from '../../../../core/indexed/indexedTree.ts';
import { MODELS, rulesOf } from '../../../../core/models/model.ts';
import { grouped } from '../../../../core/numbers/digits.ts';
import { showAnotherHistory } from '../../../../store/otherTrees.ts';
import { TextButton } from '../../../widgets/Button.tsx';
import { JobStatus } from '../../../widgets/JobStatus.tsx';
import { LongNumber } from '../../../widgets/LongNumber.tsx';
import { useRankJob } from '../useRankJob.ts';
import styles from './sidebar.module.css';

const LIMIT = Math.max(...MODELS.map((model) => rulesOf(model).maxHistories));

/** How many ways there are to put this tree's splits in order. */
export function Histories({ indexed }: { indexed: IndexedTree }): ReactNode {
  const job = useRankJob('histories', indexed, LIMIT);
  const n = indexed.measures.leaves;
  if (n > LIMIT) return <p className="hint">Histories are counted up to {grouped(LIMIT)} leaves.</p>;
  const own = job.result?.[indexed.model];
  return (
    <>
      <div className={`row apart ${styles.histories}`}>
        <h3 className="label" title="The orders in which these splits could have happened">
          Histories of its shape
        </h3>
        {n <= rulesOf(indexed.model).maxHistories && own !== '1' && (
          <TextButton className="hint" aria-label="Another history" onClick={showAnotherHistory}>
            Another
          </TextButton>
        )}
      </div>
      <dl>
        {MODELS.map((model) => {
          const digits = job.result?.[model];
          const { maxHistories } = rulesOf(model);
          return (
            <div key={model}>
              <dt className={styles.capital}>{model}</dt>
              <dd>
                {digits && <LongNumber digits={digits} title={`The number of ${model} histories of this shape`} />}
                {n > maxHistories && <span className="hint">counted up to {grouped(maxHistories)} leaves</span>}
              </dd>
            </div>
          );
        })}
      </dl>
      <JobStatus job={job} label="Counting" />
    </>
  );
}
