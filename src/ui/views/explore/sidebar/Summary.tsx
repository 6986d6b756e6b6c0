import { lazy, Suspense, useState, type ReactNode } from 'react';
import type { IndexedTree } from '../../../../core/indexed/indexedTree.ts';
import { isGrowing, shownMeasures } from '../../../../core/indexed/shown.ts';
import { isLarge } from '../../../../core/indexed/sight.ts';
import { count, rulesOf, type Model } from '../../../../core/models/model.ts';
import { whyNotStrong } from '../../../../core/strong/ties.ts';
import { grouped, leaves } from '../../../../core/words.ts';
import { STATISTICS, type StatisticName } from '../../../../statistics/all.ts';
import { lensOf } from '../../../../statistics/shared/lens.ts';
import { explore, useExplore } from '../../../../store/explore.ts';
import { setOptions, shownOf } from '../../../../store/stage/state.ts';
import { useShortcuts } from '../../../commands.tsx';
import { JobStatus, useJob } from '../../../hooks/useJob.tsx';
import { useStageState } from '../../../tree/useStage.ts';
import { TextButton } from '../../../widgets/Button.tsx';
import { Dialog } from '../../../widgets/Dialog.tsx';
import { Fold } from '../../../widgets/Fold.tsx';
import { About, AllDigits } from '../../../widgets/LongNumber.tsx';
import { listedParameters, NEXT_LENS, NEXT_TREE, PREVIOUS_TREE } from '../commands.ts';
import styles from './sidebar.module.css';

const RankAndHistories = lazy(() => import('./RankAndHistories.tsx'));

/** Up to this size the count fits on a line. */
const MAX_SHORT = 20;

/** How many trees of its model and size a tree is one of. */
function TreeCount({ model, n }: { model: Model; n: number }): ReactNode {
  const [open, setOpen] = useState(false);
  const { log10Count, maxCounted } = rulesOf(model);
  const request = open && n <= maxCounted ? { model, n } : undefined;
  const job = useJob('count', request);
  if (n <= MAX_SHORT)
    return (
      <p className={styles.treeCount}>{n < 3 ? 'the only one of its size' : `one of ${grouped(count(model, n))}`}</p>
    );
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
      {request && (
        <Dialog title={`The number of ${model} trees with ${leaves(n)}`} onClose={() => setOpen(false)}>
          <JobStatus job={job} label="Counting" />
          {job.result && <AllDigits digits={job.result} />}
        </Dialog>
      )}
    </div>
  );
}

export function Summary({ indexed }: { indexed: IndexedTree }): ReactNode {
  const { model, tie } = indexed;
  const lens = useExplore((state) => state.options.lens);
  const { clade, unfinished, ...measures } = useStageState((state) => {
    const shown = shownOf(state);
    return { clade: shown.clade !== undefined, unfinished: isGrowing(shown), ...shownMeasures(shown) };
  });
  // A link may ask for any statistic. It then stands after the paper's five, where it can be turned off.
  const names = [...new Set([...listedParameters(model), ...(lens ? [lens] : [])])];
  const ofLens = useStageState((state) => lens && lensOf(shownOf(state), lens).value);
  const values: Partial<Record<StatisticName, number>> = { ...measures, ...(lens && { [lens]: ofLens }) };
  // A large tree is measured only as it will end.
  const growing = unfinished && !isLarge(indexed);
  const what = clade ? 'clade' : 'tree';
  const fromRank = useExplore((state) => state.current?.source.kind === 'rank');
  useShortcuts([PREVIOUS_TREE, NEXT_TREE, NEXT_LENS]);
  return (
    <section className={`stack ${styles.summary}`} aria-label="This tree">
      <h2 className="label">
        {growing ? `This ${what} so far` : unfinished ? `The finished ${what}` : `This ${what}`}
        {(growing || clade) && `, with ${leaves(measures.leaves)}`}
      </h2>
      <TreeCount model={model} n={measures.leaves} />
      <div className={styles.lenses} role="group" aria-label="Mark what a parameter counts">
        {names.map((parameter) => (
          <button
            key={parameter}
            type="button"
            aria-pressed={parameter === lens}
            title="Mark these in the tree"
            onClick={() =>
              setOptions(explore, { lens: parameter === lens ? undefined : parameter, against: undefined })
            }
          >
            <span>{STATISTICS[parameter].title}</span>{' '}
            <b>{values[parameter] === undefined ? '–' : grouped(values[parameter])}</b>
          </button>
        ))}
      </div>
      <Fold title="Rank and histories" startsOpen={fromRank}>
        {(growing || clade) && <p className="hint">These are of the whole, finished tree.</p>}
        <Suspense>
          <RankAndHistories indexed={indexed} />
        </Suspense>
      </Fold>
      {tie && !growing && <p className="hint">{whyNotStrong(tie, clade ? 'the whole tree' : undefined)}</p>}
    </section>
  );
}
