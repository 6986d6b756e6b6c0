import { useMemo, type ReactNode } from 'react';
import type { IndexedTree } from '../../../../core/indexed/indexedTree.ts';
import { grouped } from '../../../../core/numbers/digits.ts';
import { whyNotStrong } from '../../../../core/strong/strength.ts';
import { ancestorOf } from '../../../../core/tree/ancestor.ts';
import { measure, PARAMETERS } from '../../../../core/tree/measure.ts';
import { useExplore, useLeavesDrawn } from '../../../../store/explore.ts';
import { PARAMETER_NAMES } from '../../../../text/parameterNames.ts';
import { leaves } from '../../../../text/words.ts';
import { useShortcuts } from '../../../commands/commands.ts';
import { Fold } from '../../../widgets/Fold.tsx';
import { NEXT_TREE, PREVIOUS_TREE } from '../commands.ts';
import { Histories } from './Histories.tsx';
import { Rank } from './Rank.tsx';
import { TreeCount } from './TreeCount.tsx';

export function Summary({ indexed }: { indexed: IndexedTree }): ReactNode {
  const { model, tie } = indexed;
  const drawn = useLeavesDrawn();
  const unfinished = useExplore((state) => state.at !== undefined);
  const measures = useMemo(
    () => (drawn ? measure(ancestorOf({ tree: indexed.tree }, drawn).tree) : indexed.measures),
    [indexed, drawn],
  );
  const growing = measures.leaves < indexed.measures.leaves;
  const fromRank = useExplore((state) => state.current?.source.kind === 'rank');
  useShortcuts([PREVIOUS_TREE, NEXT_TREE]);
  return (
    <section className="summary stack" aria-label="This tree">
      <h2 className="label">
        {growing ? `This tree so far, with ${leaves(measures.leaves)}` : unfinished ? 'The finished tree' : 'This tree'}
      </h2>
      <TreeCount model={model} n={measures.leaves} />
      <dl>
        {PARAMETERS.map((parameter) => (
          <div key={parameter}>
            <dt>{PARAMETER_NAMES[parameter]}</dt>
            <dd>{grouped(measures[parameter])}</dd>
          </div>
        ))}
      </dl>
      <Fold title="Rank and histories" startsOpen={fromRank}>
        {growing && <p className="hint">These are of the finished tree.</p>}
        <Rank indexed={indexed} />
        <Histories indexed={indexed} />
      </Fold>
      {tie && <p className="hint">{whyNotStrong(tie, growing ? 'the finished tree' : undefined)}</p>}
    </section>
  );
}
