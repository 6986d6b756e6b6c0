import { range } from 'd3-array';
import { lazy, Suspense, useId, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { DIRECTIONS } from '../../../../core/indexed/directions.ts';
import type { IndexedTree } from '../../../../core/indexed/indexedTree.ts';
import { MATCHING } from '../../../../core/indexed/matching.ts';
import { MAX_LEAVES } from '../../../../core/inputError.ts';
import { rulesOf } from '../../../../core/models/model.ts';
import { checkSeed } from '../../../../core/numbers/random.ts';
import { TIME_DIRECTIONS } from '../../../../drawing/directions/all.ts';
import { fadesOf } from '../../../../drawing/look.ts';
import { explore, useExplore } from '../../../../store/explore.ts';
import { resample, samplingOf, switchModel, type Sampling } from '../../../../store/stage/sampling.ts';
import { setOptions } from '../../../../store/stage/state.ts';
import { TYPING } from '../../../../store/typing.ts';
import { WORDING } from '../../../../text/models.ts';
import { readWhole } from '../../../../text/wholeNumber.ts';
import { CommandButton, useShortcuts } from '../../../commands.tsx';
import { Button } from '../../../widgets/Button.tsx';
import { Check } from '../../../widgets/Check.tsx';
import { Fold } from '../../../widgets/Fold.tsx';
import { ModelSwitch, Segmented, ShapeSwitch, type Placing } from '../../../widgets/Segmented.tsx';
import { NotchSlider, SizeSlider } from '../../../widgets/sliders.tsx';
import { CommitField } from '../../../widgets/TextField.tsx';
import { BUILD_BY_HAND, NEW_TREE, NEXT_LAYOUT, OTHER_MODEL, TOGGLE_PLOT, TOGGLE_SHAPE } from '../commands.ts';
import { MatchingField } from './MatchingField.tsx';
import { Summary } from './Summary.tsx';
import layout from '../explore.module.css';
import styles from './sidebar.module.css';

const LAYOUTS = DIRECTIONS.map((name) => [name, TIME_DIRECTIONS[name].label] as const);
const BRANCHES = [
  [false, 'Square'],
  [true, 'Slanted'],
] as const;

function DrawingOptions({ indexed }: { indexed: IndexedTree }): ReactNode {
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

const FilePanel = lazy(() => import('../file/FilePanel.tsx'));

const ROUND_SIZES = range(2, 7).flatMap((power) => [1, 2, 5].map((digit) => digit * 10 ** power));
/** Every small size has a notch of its own, and the large ones go by round numbers. */
const SIZES = [...range(1, 21), 25, 30, 40, 50, 70, ...ROUND_SIZES, MAX_LEAVES];
const BIASES = [0.001, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 1.5, 2, 3, 5, 10, 100, Infinity];

function biasName(bias: number): string {
  if (bias === 1) return 'uniform';
  if (bias === Infinity) return 'binary (Yule)';
  return `${bias < 1 ? 'bushier' : 'more levels'}, ${bias}`;
}

function biasHint(bias: number): string {
  if (bias === 1) return 'Every tree is equally likely.';
  return bias === Infinity
    ? 'Every split is in two, each on a level of its own.'
    : `Each extra level multiplies a tree’s chance by ${bias}.`;
}

function commitSeed(text: string): void {
  const seed = Number(readWhole(text, 'The seed'));
  checkSeed(seed);
  void resample(explore, { seed });
}

function SeedAndBias({ sampling: { seed, bias, labelled = false } }: { sampling: Sampling }): ReactNode {
  const id = useId();
  return (
    <Fold title={`Seed and bias${labelled ? ': labelled' : bias === 1 ? '' : `: ${biasName(bias)}`}`}>
      <div className="row wrap">
        <label htmlFor={id}>Seed</label>
        <CommitField id={id} className="filling" value={String(seed ?? '')} placeholder="none" onCommit={commitSeed} />
      </div>
      <div className={styles.bias}>
        <NotchSlider
          aria-label="Bias"
          aria-valuetext={biasName(bias)}
          notches={BIASES}
          value={bias}
          onChange={(next) => resample(explore, { bias: next, labelled: false }, { gesture: 'bias' })}
        />
        <span>Bushy</span>
        <span>Uniform</span>
        <span>Binary</span>
      </div>
      <Check checked={labelled} onChange={(labelled) => resample(explore, { labelled })}>
        Labelled histories
      </Check>
      <p className="hint">
        {labelled
          ? 'The leaves are named and the order of children does not count. Every such history is equally likely.'
          : biasHint(bias)}
      </p>
    </Fold>
  );
}

/** `quiet` leaves Play as the page's only primary button. */
export function Sidebar({ indexed, quiet }: { indexed?: IndexedTree; quiet: boolean }): ReactNode {
  const sampling = useExplore(useShallow(samplingOf));
  const editing = useExplore((state) => state.options.ask);
  // An opened file leads. What was typed has its panel below, so that the field stays put under the user's hands.
  const hasFile = useExplore(({ current }) => current?.file !== undefined);
  const opened = useExplore(({ current }) => hasFile && !current!.file?.text.typed && current!.origin !== TYPING);
  useShortcuts([NEW_TREE, OTHER_MODEL, BUILD_BY_HAND]);
  return (
    <div className={layout.sidebar}>
      <div className={`stack ${layout.sidebarModel}`}>
        <ModelSwitch model={sampling.model} onChange={(model) => switchModel(explore, model)} />
        <p className="hint">{WORDING[sampling.model].hint}</p>
      </div>
      <Suspense>{opened && <FilePanel />}</Suspense>
      <SizeSlider
        n={sampling.n}
        notches={SIZES}
        onChange={(n) => resample(explore, { n }, { gesture: 'size' })}
        onType={(n) => resample(explore, { n })}
      />
      <CommandButton command={NEW_TREE} className={layout.sidebarNew} primary={!quiet} />
      <Button className={layout.sidebarHand} aria-pressed={editing} onClick={() => BUILD_BY_HAND.run()}>
        {BUILD_BY_HAND.label}
      </Button>
      <SeedAndBias sampling={sampling} />
      {indexed && (
        <>
          <MatchingField indexed={indexed} />
          <Suspense>{!opened && (hasFile || indexed.names) && <FilePanel />}</Suspense>
          <DrawingOptions indexed={indexed} />
          <Summary indexed={indexed} />
        </>
      )}
    </div>
  );
}
