import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useId, useMemo, type ReactNode } from 'react';
import type { IndexedTree } from '../../../../core/indexed/indexedTree.ts';
import { MAX_UNORDERED, unorderedOf } from '../../../../core/labelled/histories.ts';
import { log10Of, ratio } from '../../../../core/laws/ratio.ts';
import { checkRange, MODELS, rulesOf } from '../../../../core/models/model.ts';
import { grouped, leaves } from '../../../../core/words.ts';
import { explore } from '../../../../store/explore.ts';
import { showAnotherHistory } from '../../../../store/otherTrees.ts';
import { show } from '../../../../store/stage/showTree.ts';
import { readWhole } from '../../../../text/wholeNumber.ts';
import { CommandButton } from '../../../commands.tsx';
import { JobStatus } from '../../../hooks/useJob.tsx';
import { TextButton } from '../../../widgets/Button.tsx';
import { About, LongNumber } from '../../../widgets/LongNumber.tsx';
import { CommitField } from '../../../widgets/TextField.tsx';
import { NEXT_TREE, PREVIOUS_TREE } from '../commands.ts';
import { useRankJob } from '../useRankJob.ts';
import styles from './sidebar.module.css';

/** The tree's place in the list of all trees of its model and size, and the way to any other place. */
function Rank({ indexed }: { indexed: IndexedTree }): ReactNode {
  const id = useId();
  const { model } = indexed;
  const n = indexed.measures.leaves;
  const { maxRanked } = rulesOf(model);
  const job = useRankJob('rank', indexed, maxRanked);
  const { rank = 0n, total = 0n } = job.result ?? {};
  const previous = { ...PREVIOUS_TREE, disabled: rank === 0n };
  const next = { ...NEXT_TREE, disabled: rank + 1n >= total };
  const commit = (text: string): void => {
    const wanted = /^\s*-\d+\s*$/.test(text) ? BigInt(text) : readWhole(text, 'A rank');
    if (job.result) checkRange(model, n, wanted, total);
    void show(explore, { model, source: { kind: 'rank', model, n, rank: wanted } });
  };
  if (n > maxRanked) return <p className="hint">Ranks go up to {grouped(maxRanked)} leaves.</p>;
  return (
    <div className={styles.rank}>
      <div className="row wrap">
        <label className="label" htmlFor={id}>
          Rank
        </label>
        <CommitField id={id} className="filling" value={job.result ? String(rank) : ''} onCommit={commit} />
        <CommandButton command={previous} icon={ChevronLeft} small bare />
        <CommandButton command={next} icon={ChevronRight} small bare />
      </div>
      <p className="hint">Its place among them all, counted from 0.</p>
      <JobStatus job={job} label="Ranking" />
    </div>
  );
}

const MAX_HISTORIES = Math.max(...MODELS.map((model) => rulesOf(model).maxHistories));

/** How many ways there are to put this tree's splits in order. */
function Histories({ indexed }: { indexed: IndexedTree }): ReactNode {
  const job = useRankJob('histories', indexed, MAX_HISTORIES);
  const n = indexed.measures.leaves;
  if (n > MAX_HISTORIES) return <p className="hint">Histories are counted up to {grouped(MAX_HISTORIES)} leaves.</p>;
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

function Quotient({ of, by }: { of: bigint; by: bigint }): ReactNode {
  const log10 = log10Of(of) - log10Of(by);
  if (log10 >= 12) return <About log10={log10} />;
  return `${(of * 1000n) % by === 0n ? '' : 'about '}${grouped(Number(ratio(of, by).toFixed(3)))}`;
}

/** How many labelled histories the tree stands for, alone and with the trees that differ only in the order of children. */
function Namings({ indexed: { tree, measures } }: { indexed: IndexedTree }): ReactNode {
  const unordered = useMemo(() => (measures.leaves <= MAX_UNORDERED ? unorderedOf(tree) : undefined), [tree, measures]);
  if (!unordered) return <p className="hint">Labelled histories are counted up to {leaves(MAX_UNORDERED)}.</p>;
  const { ordered, labelled } = unordered;
  return (
    <p className="hint" data-testid="namings">
      Naming its leaves gives <LongNumber digits={String(labelled)} title="The labelled histories of this tree" />{' '}
      labelled {labelled === 1n ? 'history' : 'histories'}.
      {ordered > 1n && (
        <>
          {' '}
          They are shared by the <LongNumber digits={String(ordered)} title="The orders of this tree’s children" />{' '}
          trees that differ only in the order of children, so this one stands for{' '}
          <Quotient of={labelled} by={ordered} />.
        </>
      )}
    </p>
  );
}

export default function RankAndHistories(props: { indexed: IndexedTree }): ReactNode {
  return (
    <>
      <Rank {...props} />
      <Histories {...props} />
      <Namings {...props} />
    </>
  );
}
