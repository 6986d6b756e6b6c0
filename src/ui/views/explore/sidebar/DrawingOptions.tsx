import type { ReactNode } from 'react';
import type { IndexedTree } from '../../../../core/indexed/indexedTree.ts';
import { MATCHING } from '../../../../core/indexed/matching.ts';
import { rulesOf } from '../../../../core/models/model.ts';
import { setOptions, switchesOf, useExplore } from '../../../../store/explore.ts';
import { useShortcuts } from '../../../commands/commands.ts';
import { Check } from '../../../widgets/Check.tsx';
import { Fold } from '../../../widgets/Fold.tsx';
import { ShapeSwitch } from '../../../widgets/ShapeSwitch.tsx';
import { TOGGLE_PLOT, TOGGLE_SHAPE } from '../commands.ts';

export function DrawingOptions({ indexed }: { indexed: IndexedTree }): ReactNode {
  const options = useExplore((state) => state.options);
  useShortcuts([TOGGLE_SHAPE, TOGGLE_PLOT]);
  return (
    <div className="stack">
      <ShapeSwitch shape={options.shape} onChange={(shape) => setOptions({ shape })} />
      <Fold title="Drawing options">
        <Check checked={options.future} onChange={(future) => setOptions({ future })}>
          Show the future in grey
        </Check>
        {!rulesOf(indexed.model).ties && (
          <Check checked={options.byNode} onChange={(byNode) => setOptions({ byNode })}>
            Grow a whole node at a time
          </Check>
        )}
        <Check
          checked={switchesOf(indexed, options).log}
          onChange={(log) => setOptions({ axis: log ? 'log' : 'linear' })}
        >
          Logarithmic time axis
        </Check>
        {!MATCHING[indexed.model].inGaps && (
          <Check checked={options.plot} onChange={TOGGLE_PLOT.run}>
            {TOGGLE_PLOT.label}
          </Check>
        )}
      </Fold>
    </div>
  );
}
