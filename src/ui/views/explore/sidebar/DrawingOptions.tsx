import type { ReactNode } from 'react';
import type { IndexedTree } from '../../../../core/indexed/indexedTree.ts';
import { MATCHING } from '../../../../core/indexed/matching.ts';
import { rulesOf } from '../../../../core/models/model.ts';
import { setOptions, switchesOf, useExplore } from '../../../../store/explore.ts';
import { useShortcuts } from '../../../commands/commands.ts';
import { Check } from '../../../widgets/Check.tsx';
import { Fold } from '../../../widgets/Fold.tsx';
import { Segmented } from '../../../widgets/Segmented.tsx';
import { ShapeSwitch } from '../../../widgets/ShapeSwitch.tsx';
import { NEXT_LAYOUT, TOGGLE_PLOT, TOGGLE_SHAPE } from '../commands.ts';

const LAYOUTS = [
  ['down', 'Down'],
  ['right', 'Right'],
  ['radial', 'Round'],
] as const;
const BRANCHES = [
  [false, 'Square'],
  [true, 'Slanted'],
] as const;

export function DrawingOptions({ indexed }: { indexed: IndexedTree }): ReactNode {
  const options = useExplore((state) => state.options);
  const { log, dates } = switchesOf(indexed, options);
  useShortcuts([TOGGLE_SHAPE, TOGGLE_PLOT, NEXT_LAYOUT]);
  return (
    <Fold title="Drawing options" startsOpen={options.shape}>
      <Segmented
        label="Direction of time"
        value={options.layout}
        choices={LAYOUTS}
        onChange={(layout) => setOptions({ layout })}
      />
      <Segmented
        label="Branches"
        value={options.slanted}
        choices={BRANCHES}
        onChange={(slanted) => setOptions({ slanted })}
      />
      <ShapeSwitch shape={options.shape} onChange={(shape) => setOptions({ shape })} />
      <Check checked={options.future} onChange={(future) => setOptions({ future })}>
        Show the future in grey
      </Check>
      <Check checked={options.backwards} onChange={(backwards) => setOptions({ backwards })}>
        Play backwards, as lineages merge
      </Check>
      {!rulesOf(indexed.model).ties && (
        <Check checked={options.byNode} onChange={(byNode) => setOptions({ byNode })}>
          Grow a whole node at a time
        </Check>
      )}
      {!dates && (
        <Check checked={log} onChange={(log) => setOptions({ axis: log ? 'log' : 'linear' })}>
          Logarithmic time axis
        </Check>
      )}
      {!MATCHING[indexed.model].inGaps && (
        <Check checked={options.plot} onChange={TOGGLE_PLOT.run}>
          {TOGGLE_PLOT.label}
        </Check>
      )}
    </Fold>
  );
}
