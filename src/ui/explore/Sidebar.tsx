import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Specimen } from '../../core/specimen.ts';
import { useExplore } from '../../store/explore.ts';
import { samplingOf, switchModel } from '../../store/sampling.ts';
import { CommandButton } from '../controls/CommandButton.tsx';
import { useShortcuts } from '../controls/commands.ts';
import { MODEL_HINT, ModelSwitch } from '../controls/ModelSwitch.tsx';
import { FilePanel } from '../open/FilePanel.tsx';
import { BUILD_BY_HAND, NEW_TREE } from './commands.ts';
import { DrawingOptions } from './DrawingOptions.tsx';
import { MatchingField } from './MatchingField.tsx';
import { SeedAndBias } from './SeedAndBias.tsx';
import { SizeControl } from './SizeControl.tsx';
import { Summary } from './Summary.tsx';
import './sidebar.css';

export function Sidebar({ specimen }: { specimen?: Specimen }): ReactNode {
  const sampling = useExplore(useShallow(samplingOf));
  const editing = useExplore((state) => state.options.edit);
  // An opened file leads. What was typed has its panel below, so that the field stays put under the user's hands.
  const opened = useExplore(({ shown }) => shown?.file !== undefined && !shown.file.text.typed);
  useShortcuts([NEW_TREE, BUILD_BY_HAND]);
  return (
    <div className="sidebar">
      <div className="sidebar-model stack">
        <ModelSwitch model={sampling.model} onChange={switchModel} />
        <p className="hint">{MODEL_HINT[sampling.model]}</p>
      </div>
      {opened && <FilePanel />}
      <SizeControl n={sampling.n} />
      <CommandButton command={NEW_TREE} className="primary sidebar-new" />
      <button type="button" className="button sidebar-hand" aria-pressed={editing} onClick={BUILD_BY_HAND.run}>
        {BUILD_BY_HAND.label}
      </button>
      <SeedAndBias sampling={sampling} />
      {specimen && (
        <>
          <MatchingField specimen={specimen} />
          {!opened && <FilePanel />}
          {!editing && <DrawingOptions specimen={specimen} />}
          <Summary specimen={specimen} />
        </>
      )}
    </div>
  );
}
