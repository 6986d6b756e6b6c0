import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { grouped } from '../../core/errors.ts';
import { rulesOf } from '../../core/model.ts';
import { checkRange } from '../../core/rank.ts';
import type { Specimen } from '../../core/specimen.ts';
import { readWhole } from '../../formats/wholeNumber.ts';
import { show } from '../../store/showTree.ts';
import { CommandButton } from '../controls/CommandButton.tsx';
import { CommitField } from '../controls/CommitField.tsx';
import { JobStatus } from '../controls/JobStatus.tsx';
import { NEXT_TREE, PREVIOUS_TREE } from './commands.ts';
import { useStanding } from './useStanding.ts';

/** The tree's place in the list of all trees of its model and size, and the way to any other place. */
export function Rank({ specimen }: { specimen: Specimen }): ReactNode {
  const id = useId();
  const { model } = specimen;
  const n = specimen.measures.leaves;
  const { maxRanked } = rulesOf(model);
  const job = useStanding('rank', specimen, maxRanked);
  const { rank = 0n, total = 0n } = job.result ?? {};
  const goTo = (rank: bigint): void => void show({ model, source: { kind: 'rank', model, n, rank } });
  const previous = { ...PREVIOUS_TREE, disabled: rank === 0n };
  const next = { ...NEXT_TREE, disabled: rank + 1n >= total };
  const commit = (text: string): void => {
    const wanted = /^\s*-\d+\s*$/.test(text) ? BigInt(text) : readWhole(text, 'A rank');
    if (job.result) checkRange(model, n, wanted, total);
    goTo(wanted);
  };
  if (n > maxRanked) return <p className="hint">Ranks go up to {grouped(maxRanked)} leaves.</p>;
  return (
    <div className="rank">
      <div className="row wrap">
        <label className="label" htmlFor={id}>
          Rank
        </label>
        <CommitField id={id} value={job.result ? String(rank) : ''} onCommit={commit} />
        <CommandButton command={previous} icon={ChevronLeft} className="small bare" />
        <CommandButton command={next} icon={ChevronRight} className="small bare" />
      </div>
      <p className="hint">Its place among them all, counted from 0.</p>
      <JobStatus job={job} label="Ranking" />
    </div>
  );
}
