import { Download } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { MAX_ENUMERATED } from '../../../core/models/everyTree.ts';
import { count, type Model } from '../../../core/models/model.ts';
import type { AllTrees } from '../../../formats/write/allTrees.ts';
import { counted, leaves } from '../../../text/words.ts';
import { JobRunner } from '../../../worker/jobRunner.ts';
import { useSave, type Output } from '../../dialogs/export/useSave.ts';
import { Busy } from '../../widgets/Busy.tsx';
import { Button } from '../../widgets/Button.tsx';
import { Refusal } from '../../widgets/Refusal.tsx';

function SaveAll({ format, model, n, what }: AllTrees & { what: string }): ReactNode {
  const output = useMemo((): Output => {
    const runner = new JobRunner();
    return {
      name: `all-${model}-trees-${n}.${format}`,
      make: async (report, signal) =>
        (await runner.run('writeAllTrees', { format, model, n }, { report, signal })).blob,
    };
  }, [format, model, n]);
  const { state, progress, refusal, save, cancel } = useSave(output);
  const label = format === 'csv' ? 'Save as CSV' : 'Save as a Sage list';
  return (
    <>
      <Button small icon={Download} aria-label={`${label}: ${what}`} onClick={() => state !== 'running' && save!()}>
        {label}
      </Button>
      {state === 'running' && <Busy label="Making the file" progress={progress} onCancel={cancel} />}
      {refusal && <Refusal>{refusal}</Refusal>}
    </>
  );
}

/** Saves all the trees with n leaves, or those of the largest size that can be gone through. */
export function AllTreesDownload({ model, n: wanted }: { model: Model; n: number }): ReactNode {
  const n = Math.min(wanted, MAX_ENUMERATED[model]);
  const what = `the ${counted(Number(count(model, n)), `${model} tree`)} with ${leaves(n)}`;
  return (
    <div className="stack">
      <p className="hint">
        Save {what}
        {n < wanted && ', the largest size that can be saved whole'}. The CSV has every statistic of each tree.
      </p>
      <div className="row wrap">
        <SaveAll format="csv" model={model} n={n} what={what} />
        <SaveAll format="sage" model={model} n={n} what={what} />
      </div>
    </div>
  );
}
