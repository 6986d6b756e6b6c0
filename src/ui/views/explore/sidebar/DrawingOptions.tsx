import type { ReactNode } from 'react';
import { DIRECTIONS } from '../../../../core/indexed/directions.ts';
import type { IndexedTree } from '../../../../core/indexed/indexedTree.ts';
import { MATCHING } from '../../../../core/indexed/matching.ts';
import { rulesOf } from '../../../../core/models/model.ts';
import { TIME_DIRECTIONS } from '../../../../drawing/directions/all.ts';
import { fadesOf } from '../../../../drawing/look.ts';
import { explore, useExplore } from '../../../../store/explore.ts';
import { setOptions } from '../../../../store/stage/state.ts';
import { useShortcuts } from '../../../commands/commands.ts';
import { Check } from '../../../widgets/Check.tsx';
import { Fold } from '../../../widgets/Fold.tsx';
import { Segmented } from '../../../widgets/Segmented.tsx';
import { ShapeSwitch, type Placing } from '../../../widgets/ShapeSwitch.tsx';
import { NEXT_LAYOUT, TOGGLE_PLOT, TOGGLE_SHAPE } from '../commands.ts';

const LAYOUTS = DIRECTIONS.map((name) => [name, TIME_DIRECTIONS[name].label] as const);
const BRANCHES = [
  [false, 'Square'],
  [true, 'Slanted'],
] as const;

export function DrawingOptions({ indexed }: { indexed: IndexedTree }): ReactNode {
  const options = useExplore((state) => state.options);
  const { log, dates, depth } = fadesOf(indexed, options);
  const byTime = !depth ? options.axis : indexed.times && 'dates';
  const place = (to: Placing): void =>
    setOptions(explore, { shape: to === 'shape', axis: to === 'depth' ? 'depth' : byTime });
  const tick = (name: 'numbers' | 'future' | 'backwards' | 'byNode' | 'plot', label: string): ReactNode => (
    <Check checked={options[name]} onChange={(on) => setOptions(explore, { [name]: on })}>
      {label}
    </Check>
  );
  useShortcuts([TOGGLE_SHAPE, TOGGLE_PLOT, NEXT_LAYOUT]);
  return (
    <Fold title="Drawing options" startsOpen={options.shape || depth > 0}>
      <Segmented
        label="Direction of time"
        value={options.layout}
        choices={LAYOUTS}
        onChange={(layout) => setOptions(explore, { layout })}
      />
      <Segmented
        label="Branches"
        value={options.slanted}
        choices={BRANCHES}
        onChange={(slanted) => setOptions(explore, { slanted })}
      />
      <ShapeSwitch value={options.shape ? 'shape' : depth ? 'depth' : 'time'} onChange={place} />
      {tick('numbers', 'Number the leaves')}
      {tick('future', 'Show the future in grey')}
      {tick('backwards', 'Play backwards, as lineages merge')}
      {!rulesOf(indexed.model).ties && tick('byNode', 'Grow a whole node at a time')}
      {!dates && !depth && (
        <Check checked={log > 0} onChange={(log) => setOptions(explore, { axis: log ? 'log' : 'linear' })}>
          Logarithmic time axis
        </Check>
      )}
      {!MATCHING[indexed.model].inGaps && tick('plot', TOGGLE_PLOT.label)}
    </Fold>
  );
}
