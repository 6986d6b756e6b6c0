import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import type { IndexedTree } from '../../../../core/indexed/indexedTree.ts';
import { rulesOf } from '../../../../core/models/model.ts';
import { checkRange } from '../../../../core/models/rank.ts';
import { grouped } from '../../../../core/numbers/digits.ts';
import { readWhole } from '../../../../text/wholeNumber.ts';
import { explore } from '../../../../store/explore.ts';
import { show } from '../../../../store/stage/showTree.ts';
import { CommandButton } from '../../../commands/CommandButton.tsx';
import { CommitField } from '../../../widgets/CommitField.tsx';
import { JobStatus } from '../../../widgets/JobStatus.tsx';
import { NEXT_TREE, PREVIOUS_TREE } from '../commands.ts';
import { useRankJob } from '../useRankJob.ts';
import { Histories } from './Histories.tsx';
import { Namings } from './Namings.tsx';
import styles from './sidebar.module.css';

/** The tree's place in the list of all trees of its model and size, and the way to any other place. */
function Rank({ indexed }: { indexed: IndexedTree }): ReactNode {
  const id = useId();
  const { model } = indexed;
  const n = indexed.measures.leaves;
  const { maxRanked } = rulesOf(model);
  const job = useRankJob('rank', indexed, maxRanked);
  const { rank = 0n, total = 0n } = job.result ?? {};
  const goTo = (rank: bigint): void => void show(explore, { model, source: { kind: 'rank', model, n, rank } });
  const previous = { ...PREVIOUS_TREE, disabled: rank === 0n };
  const next = { ...NEXT_TREE, disabled: rank + 1n >= total };
  const commit = (text: string): void => {
    const wanted = /^\s*-\d+\s*$/.test(text) ? BigInt(text) : readWhole(text, 'A rank');
    if (job.result) checkRange(model, n, wanted, total);
    goTo(wanted);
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

export default function RankAndHistories(props: { indexed: IndexedTree }): ReactNode {
  return (
    <>
      <Rank {...props} />
      <Histories {...props} />
      <Namings {...props} />
    </>
  );
}
