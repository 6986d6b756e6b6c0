import { useState, type ReactNode } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import type { Sight } from '../../../core/indexed/sight.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import { counted, leaves } from '../../../text/words.ts';
import { JobRunner } from '../../../worker/jobRunner.ts';
import { useJob } from '../../hooks/useJob.ts';
import { Stage } from '../../tree/stage/Stage.tsx';
import { useViewpoint } from '../../tree/stage/useViewpoint.ts';
import { JobStatus } from '../../widgets/JobStatus.tsx';
import type { HugeShow } from './lesson.ts';

const runner = new JobRunner();

function Built({ indexed }: { indexed: IndexedTree }): ReactNode {
  const { measures, height } = indexed;
  const size = `${leaves(measures.leaves)} on ${counted(measures.levels, 'level')}.`;
  const intro = `${size} The root has ${grouped(measures.rootArity)} children, and the longest path has ${counted(height, 'node')}.`;
  const [sight, setSight] = useState<Sight>({});
  return (
    <Stage indexed={indexed} viewpoint={useViewpoint(indexed, { sight, setSight })} intro={intro} matching={false} />
  );
}

export function Huge({ tree }: HugeShow): ReactNode {
  const job = useJob(runner, 'build', tree);
  return (
    <div className="lesson-huge">
      {job.result ? <Built indexed={job.result} /> : <JobStatus job={job} label="Growing the tree…" />}
    </div>
  );
}
