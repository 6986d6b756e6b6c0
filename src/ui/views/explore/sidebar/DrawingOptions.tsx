import type { ReactNode } from 'react';
import type { IndexedTree } from '../../../../core/indexed/indexedTree.ts';
import { isLarge } from '../../../../drawing/look.ts';
import { isLogarithmic, setOptions, useExplore } from '../../../../store/explore.ts';
import { useShortcuts } from '../../../commands/commands.ts';
import { Check } from '../../../widgets/Check.tsx';
import { Fold } from '../../../widgets/Fold.tsx';
import { ShapeSwitch } from '../../../widgets/ShapeSwitch.tsx';
import { TOGGLE_SHAPE } from '../commands.ts';

export function DrawingOptions({ indexed }: { indexed: IndexedTree }): ReactNode {
  const options = useExplore((state) => state.options);
  useShortcuts([TOGGLE_SHAPE]);
  return (
    <div className="stack">
      <ShapeSwitch shape={options.shape} onChange={(shape) => setOptions({ shape })} />
      <Fold title="Drawing options">
        {!isLarge(indexed) && (
          <Check checked={options.future} onChange={(future) => setOptions({ future })}>
            Show the future in grey
          </Check>
        )}
        {indexed.permutation && (
          <Check checked={options.byNode} onChange={(byNode) => setOptions({ byNode })}>
            Grow a whole node at a time
          </Check>
        )}
        <Check
          checked={isLogarithmic(indexed, options)}
          onChange={(log) => setOptions({ axis: log ? 'log' : 'linear' })}
        >
          Logarithmic time axis
        </Check>
      </Fold>
    </div>
  );
}
