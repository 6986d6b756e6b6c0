import { useMemo, useState, type ReactNode } from 'react';
import { count, rulesOf, type Model } from '../../../../core/models/model.ts';
import { grouped } from '../../../../core/numbers/digits.ts';
import { leaves } from '../../../../text/words.ts';
import { useJob } from '../../../hooks/useJob.ts';
import { TextButton } from '../../../widgets/Button.tsx';
import { Dialog } from '../../../widgets/Dialog.tsx';
import { JobStatus } from '../../../widgets/JobStatus.tsx';
import { About, AllDigits } from '../../../widgets/LongNumber.tsx';
import styles from './sidebar.module.css';

interface Props {
  model: Model;
  n: number;
}

/** Up to this size the count fits on a line. */
const MAX_SHORT = 20;

function ExactCount({ model, n, onClose }: Props & { onClose(): void }): ReactNode {
  const job = useJob(
    'count',
    useMemo(() => ({ model, n }), [model, n]),
  );
  return (
    <Dialog title={`The number of ${model} trees with ${leaves(n)}`} onClose={onClose}>
      <JobStatus job={job} label="Counting" />
      {job.result && <AllDigits digits={job.result} />}
    </Dialog>
  );
}

/** How many trees of its model and size a tree is one of. */
export function TreeCount({ model, n }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  if (n <= MAX_SHORT)
    return (
      <p className={styles.treeCount}>{n < 3 ? 'the only one of its size' : `one of ${grouped(count(model, n))}`}</p>
    );
  const { log10Count, maxCounted } = rulesOf(model);
  return (
    <div className={styles.treeCount}>
      <span>
        one of <About log10={log10Count(n)} />
      </span>
      {n <= maxCounted && (
        <TextButton className="hint" onClick={() => setOpen(true)}>
          Exact
        </TextButton>
      )}
      {n > maxCounted && <p className="hint">Exact counts stop at {leaves(maxCounted)}.</p>}
      {open && n <= maxCounted && <ExactCount model={model} n={n} onClose={() => setOpen(false)} />}
    </div>
  );
}
