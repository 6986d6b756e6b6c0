import type { ReactNode } from 'react';
import { grouped } from '../../core/errors.ts';
import { MODELS, rulesOf } from '../../core/model.ts';
import type { Specimen } from '../../core/specimen.ts';
import { showAnotherHistory } from '../../store/otherTrees.ts';
import { JobStatus } from '../controls/JobStatus.tsx';
import { LongNumber } from '../controls/LongNumber.tsx';
import { useStanding } from './useStanding.ts';

const LIMIT = Math.max(...MODELS.map((model) => rulesOf(model).maxHistories));

/** How many ways there are to put this tree's splits in order. */
export function Histories({ specimen }: { specimen: Specimen }): ReactNode {
  const job = useStanding('histories', specimen, LIMIT);
  const n = specimen.measures.leaves;
  if (n > LIMIT) return <p className="hint">Histories are counted up to {grouped(LIMIT)} leaves.</p>;
  const own = job.result?.[specimen.model];
  return (
    <>
      <div className="histories row">
        <h3 className="label" title="The orders in which these splits could have happened">
          Histories of its shape
        </h3>
        {n <= rulesOf(specimen.model).maxHistories && own !== '1' && (
          <button type="button" className="text-button hint" aria-label="Another history" onClick={showAnotherHistory}>
            Another
          </button>
        )}
      </div>
      <dl>
        {MODELS.map((model) => {
          const digits = job.result?.[model];
          const { maxHistories } = rulesOf(model);
          return (
            <div key={model}>
              <dt className="capital">{model}</dt>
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
