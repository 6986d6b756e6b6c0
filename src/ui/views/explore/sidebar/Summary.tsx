import { useMemo, type ReactNode } from 'react';
import type { IndexedTree } from '../../../../core/indexed/indexedTree.ts';
import { grouped } from '../../../../core/numbers/digits.ts';
import { whyNotStrong } from '../../../../core/strong/ties.ts';
import { ancestorOf } from '../../../../core/tree/ancestor.ts';
import { measure, PARAMETERS } from '../../../../core/tree/measure.ts';
import { setOptions, useExplore, useLeavesDrawn } from '../../../../store/explore.ts';
import { PARAMETER_NAMES } from '../../../../text/parameterNames.ts';
import { leaves } from '../../../../text/words.ts';
import { useShortcuts } from '../../../commands/commands.ts';
import { Fold } from '../../../widgets/Fold.tsx';
import { NEXT_LENS, NEXT_TREE, PREVIOUS_TREE } from '../commands.ts';
import { Histories } from './Histories.tsx';
import { Namings } from './Namings.tsx';
import { Rank } from './Rank.tsx';
import { TreeCount } from './TreeCount.tsx';

export function Summary({ indexed }: { indexed: IndexedTree }): ReactNode {
  const { model, tie } = indexed;
  const lens = useExplore((state) => state.options.lens);
  const drawn = useLeavesDrawn();
  const unfinished = useExplore((state) => state.at !== undefined);
  const measures = useMemo(
    () => (drawn ? measure(ancestorOf({ tree: indexed.tree }, drawn).tree) : indexed.measures),
    [indexed, drawn],
  );
  const growing = measures.leaves < indexed.measures.leaves;
  const fromRank = useExplore((state) => state.current?.source.kind === 'rank');
  useShortcuts([PREVIOUS_TREE, NEXT_TREE, NEXT_LENS]);
  return (
    <section className="summary stack" aria-label="This tree">
      <h2 className="label">
        {growing ? `This tree so far, with ${leaves(measures.leaves)}` : unfinished ? 'The finished tree' : 'This tree'}
      </h2>
      <TreeCount model={model} n={measures.leaves} />
      <div className="lenses" role="group" aria-label="Mark what a parameter counts">
        {PARAMETERS.map((parameter) => (
          <button
            key={parameter}
            type="button"
            aria-pressed={parameter === lens}
            title="Mark these in the tree"
            onClick={() => setOptions({ lens: parameter === lens ? undefined : parameter })}
          >
            <span>{PARAMETER_NAMES[parameter]}</span> <b>{grouped(measures[parameter])}</b>
          </button>
        ))}
      </div>
      <Fold title="Rank and histories" startsOpen={fromRank}>
        {growing && <p className="hint">These are of the finished tree.</p>}
        <Rank indexed={indexed} />
        <Histories indexed={indexed} />
        <Namings indexed={indexed} />
      </Fold>
      {tie && <p className="hint">{whyNotStrong(tie, growing ? 'the finished tree' : undefined)}</p>}
    </section>
  );
}
