import { range } from 'd3-array';
import { lazy, Suspense, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { IndexedTree } from '../../../../core/indexed/indexedTree.ts';
import { MAX_LEAVES } from '../../../../core/limits.ts';
import { explore, useExplore } from '../../../../store/explore.ts';
import { resample, samplingOf, switchModel } from '../../../../store/stage/sampling.ts';
import { TYPING } from '../../../../store/typing.ts';
import { WORDING } from '../../../../text/models.ts';
import { CommandButton } from '../../../commands/CommandButton.tsx';
import { useShortcuts } from '../../../commands/commands.ts';
import { Button } from '../../../widgets/Button.tsx';
import { ModelSwitch } from '../../../widgets/ModelSwitch.tsx';
import { SizeSlider } from '../../../widgets/SizeSlider.tsx';
import { BUILD_BY_HAND, NEW_TREE, OTHER_MODEL } from '../commands.ts';
import { DrawingOptions } from './DrawingOptions.tsx';
import { MatchingField } from './MatchingField.tsx';
import { SeedAndBias } from './SeedAndBias.tsx';
import { Summary } from './Summary.tsx';
import styles from '../explore.module.css';

const FilePanel = lazy(() => import('../file/FilePanel.tsx'));

/** Every small size has a notch of its own, and the large ones go by round numbers. */
const SIZES = [
  ...range(1, 21),
  25,
  30,
  40,
  50,
  70,
  ...range(2, 7).flatMap((power) => [1, 2, 5].map((digit) => digit * 10 ** power)),
  MAX_LEAVES,
];

/** `quiet` leaves Play as the page's only primary button. */
export function Sidebar({ indexed, quiet }: { indexed?: IndexedTree; quiet: boolean }): ReactNode {
  const sampling = useExplore(useShallow(samplingOf));
  const editing = useExplore((state) => state.options.ask);
  // An opened file leads. What was typed has its panel below, so that the field stays put under the user's hands.
  const hasFile = useExplore(({ current }) => current?.file !== undefined);
  const opened = useExplore(({ current }) => hasFile && !current!.file?.text.typed && current!.origin !== TYPING);
  useShortcuts([NEW_TREE, OTHER_MODEL, BUILD_BY_HAND]);
  return (
    <div className={styles.sidebar}>
      <div className={`stack ${styles.sidebarModel}`}>
        <ModelSwitch model={sampling.model} onChange={(model) => switchModel(explore, model)} />
        <p className="hint">{WORDING[sampling.model].hint}</p>
      </div>
      <Suspense>{opened && <FilePanel />}</Suspense>
      <SizeSlider
        n={sampling.n}
        notches={SIZES}
        onSlide={(n) => resample(explore, { n }, { gesture: 'size' })}
        onType={(n) => resample(explore, { n })}
      />
      <CommandButton command={NEW_TREE} className={styles.sidebarNew} primary={!quiet} />
      <Button className={styles.sidebarHand} aria-pressed={editing} onClick={() => BUILD_BY_HAND.run()}>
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
