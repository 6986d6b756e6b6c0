import type { ReactNode } from 'react';
import { grouped } from '../../core/errors.ts';
import { PARAMETERS } from '../../core/measure.ts';
import type { Specimen } from '../../core/specimen.ts';
import { whyNotStrong } from '../../core/strong/strength.ts';
import { PARAMETER_NAMES } from '../../formats/parameterNames.ts';
import { useExplore } from '../../store/explore.ts';
import { useShortcuts } from '../controls/commands.ts';
import { Fold } from '../controls/Fold.tsx';
import { NEXT_TREE, PREVIOUS_TREE } from './commands.ts';
import { Histories } from './Histories.tsx';
import { Rank } from './Rank.tsx';
import { TreeCount } from './TreeCount.tsx';

export function Summary({ specimen }: { specimen: Specimen }): ReactNode {
  const { model, measures, tie } = specimen;
  const fromRank = useExplore((state) => state.shown?.source.kind === 'rank');
  useShortcuts([PREVIOUS_TREE, NEXT_TREE]);
  return (
    <section className="summary stack" aria-label="This tree">
      <h2 className="label">This tree</h2>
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
        <Rank specimen={specimen} />
        <Histories specimen={specimen} />
      </Fold>
      {tie && <p className="hint">{whyNotStrong(tie)}</p>}
    </section>
  );
}
